#include "application.h"

#include "cli/console.h"
#include "config.h"
#include "workbench-resources.h"

#define APPLICATION_ID "org.smap.Smap"

static const struct {
  const char *action, *keys[3];
} accelerators[] = {
  { "app.new", { "<Primary>n" } },
  { "app.quit", { "<Primary>q" } },
  { "win.open", { "<Primary>o" } },
  { "win.save", { "<Primary>s" } },
  { "win.save-as", { "<Primary><Shift>s" } },
  { "win.export", { "<Primary>e" } },
  { "win.export-result", { "<Primary><Shift>e" } },
  { "win.copy-command", { "<Primary><Shift>c" } },
  { "win.close", { "<Primary>w" } },
  { "win.undo", { "<Primary>z" } },
  { "win.redo", { "<Primary><Shift>z", "<Primary>y" } },
  { "win.run", { "<Primary>r", "F5" } },
  { "win.cancel", { "<Primary>period" } },
  { "win.show-steps", { "F9" } },
  { "win.show-panes", { "<Primary>F9" } },
  { "win.pane::details", { "<Alt>1" } },
  { "win.pane::search", { "<Primary>f", "<Alt>2" } },
  { "win.pane::filters", { "<Alt>3" } },
  { "win.pane::groups", { "<Alt>4" } },
  { "win.pane::metrics", { "<Alt>5" } },
  { "win.pane::visited", { "<Alt>6" } },
  { "win.pane::bookmarks", { "<Alt>7" } },
  { "win.pane::shoebox", { "<Alt>8" } },
  { "win.pane::settings", { "<Alt>9" } },
  { "win.menu", { "F10" } },
};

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

static const GActionEntry actions[] = {
  { "new", new_window },
  { "quit", quit },
  { "about", about },
};

static void
load_style (void)
{
  g_autoptr (GtkCssProvider) style = gtk_css_provider_new ();
  gtk_css_provider_load_from_resource (style, "/org/smap/Smap/style.css");
  gtk_style_context_add_provider_for_screen (gdk_screen_get_default (), GTK_STYLE_PROVIDER (style),
                                             GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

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
  load_style ();
  for (guint i = 0; i < G_N_ELEMENTS (accelerators); i++)
    gtk_application_set_accels_for_action (self, accelerators[i].action, accelerators[i].keys);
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
