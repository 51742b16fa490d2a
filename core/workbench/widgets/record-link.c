#include "record-link.h"

static void (*replacement) (const char *url);

static gboolean
is_web_address (const char *url)
{
  g_autoptr (GUri) parts = g_uri_parse (url, G_URI_FLAGS_ENCODED, NULL);
  const char *host = parts ? g_uri_get_host (parts) : NULL;
  return host && *host &&
         (g_str_equal (g_uri_get_scheme (parts), "http") ||
          g_str_equal (g_uri_get_scheme (parts), "https"));
}

/* Encodes what may not stand in a URL at all, and leaves its structure alone. */
static char *
web_address (const char *text)
{
  g_autofree char *bare = g_strstrip (g_strdup (text));
  g_autofree char *url = g_uri_escape_string (bare, "%:/?#[]@!$&'()*+,;=", FALSE);
  return is_web_address (url) ? g_steal_pointer (&url) : NULL;
}

/* With no @row every value is a stand-in, so that the template alone is judged. */
static char *
fill_template (SmapTable *records, const guint *row, const char *template, GError **error)
{
  g_autoptr (GString) url = g_string_new (NULL);
  for (const char *at = template; *at; at++) {
    const char *close = *at == '{' ? strchr (at, '}') : NULL;
    if (*at == '{' && !close)
      return smap_fail (error, SMAP_ERROR_USAGE, "a { is not closed; write {column}");
    if (!close) {
      g_string_append_c (url, *at);
      continue;
    }
    g_autofree char *name = g_strndup (at + 1, close - at - 1);
    SmapColumn *column = smap_table_require (records, name, error);
    if (!column || (row && smap_column_is_missing (column, *row)))
      return NULL;
    g_autofree char *value = row ? smap_column_format (column, *row) : g_strdup ("http://host");
    if (at == template && !close[1])
      return web_address (value);
    g_string_append_uri_escaped (url, row ? value : "value", NULL, FALSE);
    at = close;
  }
  char *address = web_address (url->str);
  return address ? address
                 : smap_fail (error, SMAP_ERROR_USAGE,
                              "this is no web address; start it with https:// or http://");
}

gboolean
record_link_check (SmapTable *records, const char *template, GError **error)
{
  g_autofree char *url = fill_template (records, NULL, template, error);
  return url != NULL;
}

static const char *
field (SmapTable *records, guint row, const char *name)
{
  SmapColumn *column = smap_table_find (records, name);
  return column ? smap_column_text (column, row) : NULL;
}

char *
record_link (SmapTable *records, guint row, const char *template)
{
  char *url = template ? fill_template (records, &row, template, NULL) : NULL;
  const char *doi = field (records, row, "doi");
  const char *name = doi ? strstr (doi, "10.") : NULL;
  if (!url && name && strchr (name, '/')) {
    g_autofree char *escaped = g_uri_escape_string (name, "/", FALSE);
    url = g_strconcat ("https://doi.org/", escaped, NULL);
  }
  const char *columns[] = { "url", "link", "website", "homepage" };
  for (guint i = 0; i < G_N_ELEMENTS (columns) && !url; i++)
    if (field (records, row, columns[i]))
      url = web_address (field (records, row, columns[i]));
  return url;
}

void
link_open (GtkWidget *widget, const char *url)
{
  if (!is_web_address (url))
    return;
  if (replacement) {
    replacement (url);
    return;
  }
  GtkWidget *top = gtk_widget_get_toplevel (widget);
  GtkWindow *window = GTK_IS_WINDOW (top) ? GTK_WINDOW (top) : NULL;
  g_autoptr (GError) error = NULL;
  if (gtk_show_uri_on_window (window, url, gtk_get_current_event_time (), &error))
    return;
  GtkWidget *dialog =
      gtk_message_dialog_new (window, GTK_DIALOG_DESTROY_WITH_PARENT, GTK_MESSAGE_WARNING,
                              GTK_BUTTONS_CLOSE, "The page could not be opened");
  gtk_message_dialog_format_secondary_text (GTK_MESSAGE_DIALOG (dialog),
                                            "%s. Set a default web browser, or go to %s",
                                            error->message, url);
  g_signal_connect (dialog, "response", G_CALLBACK (gtk_widget_destroy), NULL);
  gtk_widget_show (dialog);
}

void
link_set_opener (void (*opener) (const char *url))
{
  replacement = opener;
}
