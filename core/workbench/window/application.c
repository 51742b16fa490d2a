#include "application.h"

#include "cli/console.h"
#include "config.h"
#include "shortcuts.h"
#include "theme.h"
#include "workbench-resources.h"

#define APPLICATION_ID "org.smap.Smap"

static void
new_window (GSimpleAction *action, GVariant *unused, gpointer self)
{
  workbench_open (self, NULL, NULL, NULL);
}

static void
quit (GSimpleAction *action, GVariant *unused, gpointer self)
{
  for (GList *window = gtk_application_get_windows (self); window; window = window->next)
    gtk_window_close (window->data);
}

static void
about (GSimpleAction *action, GVariant *unused, gpointer self)
{
  gtk_show_about_dialog (gtk_application_get_active_window (self), "program-name", "Smap",
                         "version", SMAP_VERSION, "logo-icon-name", APPLICATION_ID, "comments",
                         "Maps of papers and grants", "license-type", GTK_LICENSE_GPL_3_0, NULL);
}

static void
show_shortcuts (GSimpleAction *action, GVariant *unused, gpointer self)
{
  shortcuts_show (gtk_application_get_active_window (self));
}

static const GActionEntry actions[] = {
  { "shortcuts", show_shortcuts },
  { "new", new_window },
  { "quit", quit },
  { "about", about },
};

GtkApplication *
workbench_new (void)
{
  /* Naming the resources makes the linker take them from the static library. */
  workbench_get_resource ();
  GtkApplication *self = gtk_application_new (APPLICATION_ID, G_APPLICATION_NON_UNIQUE);
  g_object_set_data_full (G_OBJECT (self), "registry", registry_new (console_warn),
                          (GDestroyNotify) registry_free);
  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  return self;
}

gboolean
workbench_start (GtkApplication *self, GError **error)
{
  gdk_set_program_class (APPLICATION_ID);
  g_set_prgname (APPLICATION_ID);
  if (!gtk_init_check (NULL, NULL)) {
    smap_fail (error, SMAP_ERROR_FAILED,
               "there is no display for the workbench; start it from a desktop or through "
               "`ssh -X`, or use `smap run`");
    return FALSE;
  }
  if (!g_application_register (G_APPLICATION (self), NULL, error))
    return FALSE;
  gtk_window_set_default_icon_name (APPLICATION_ID);
  theme_install (self);
  shortcuts_install (self);
  return TRUE;
}

Registry *
workbench_registry (GtkApplication *self)
{
  return g_object_get_data (G_OBJECT (self), "registry");
}

GtkWindow *
workbench_show (GtkApplication *self, const Opening *opening, GError **error)
{
  GtkWindow *window = window_new (self);
  if (!window_open (window, opening, error)) {
    gtk_widget_destroy (GTK_WIDGET (window));
    return NULL;
  }
  gtk_window_present (window);
  return window;
}

GtkWindow *
workbench_open (GtkApplication *self, const char *workflow, const char *const *inputs,
                GError **error)
{
  g_autoptr (Opening) opening = opening_new (workflow, inputs, error);
  return opening ? workbench_show (self, opening, error) : NULL;
}
