#include "theme.h"

#include "document/preferences.h"

#define DARK "gtk-application-prefer-dark-theme"

static void
follow_desktop (GSettings *desktop)
{
  g_autoptr (GKeyFile) keys = preferences_read ();
  g_autofree char *scheme = g_settings_get_string (desktop, "color-scheme");
  g_object_set (gtk_settings_get_default (), DARK,
                preferences_flag (keys, "dark", g_str_equal (scheme, "prefer-dark")), NULL);
}

/* GTK 3 does not read GNOME's preference itself. NULL on a desktop that has none. */
static GSettings *
open_desktop_settings (void)
{
  GSettingsSchemaSource *source = g_settings_schema_source_get_default ();
  g_autoptr (GSettingsSchema) schema =
      source ? g_settings_schema_source_lookup (source, "org.gnome.desktop.interface", TRUE) : NULL;
  return schema && g_settings_schema_has_key (schema, "color-scheme")
             ? g_settings_new_full (schema, NULL, NULL)
             : NULL;
}

static void
choose (GSimpleAction *action, GVariant *state, gpointer unused)
{
  g_autoptr (GKeyFile) keys = preferences_read ();
  g_key_file_set_boolean (keys, STATE_GROUP, "dark", g_variant_get_boolean (state));
  preferences_write (keys);
  g_object_set (gtk_settings_get_default (), DARK, g_variant_get_boolean (state), NULL);
}

static gboolean
is_dark (void)
{
  gboolean dark;
  g_object_get (gtk_settings_get_default (), DARK, &dark, NULL);
  return dark;
}

static void
show_state (GSimpleAction *action)
{
  g_simple_action_set_state (action, g_variant_new_boolean (is_dark ()));
}

void
theme_install (GtkApplication *application)
{
  g_autoptr (GtkCssProvider) style = gtk_css_provider_new ();
  gtk_css_provider_load_from_resource (style, "/org/smap/Smap/style.css");
  gtk_style_context_add_provider_for_screen (gdk_screen_get_default (), GTK_STYLE_PROVIDER (style),
                                             GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  GSettings *desktop = open_desktop_settings ();
  g_autofree char *scheme = NULL;
  if (desktop) {
    g_object_set_data_full (G_OBJECT (application), "desktop", desktop, g_object_unref);
    g_signal_connect (desktop, "changed::color-scheme", G_CALLBACK (follow_desktop), NULL);
    scheme = g_settings_get_string (desktop, "color-scheme");
  }
  g_autoptr (GKeyFile) keys = preferences_read ();
  gboolean dark =
      preferences_flag (keys, "dark", is_dark () || g_strcmp0 (scheme, "prefer-dark") == 0);
  g_object_set (gtk_settings_get_default (), DARK, dark, NULL);
  g_autoptr (GSimpleAction) action =
      g_simple_action_new_stateful ("dark", NULL, g_variant_new_boolean (dark));
  g_signal_connect (action, "change-state", G_CALLBACK (choose), NULL);
  g_signal_connect_object (gtk_settings_get_default (), "notify::" DARK, G_CALLBACK (show_state),
                           action, G_CONNECT_SWAPPED);
  g_action_map_add_action (G_ACTION_MAP (application), G_ACTION (action));
}
