/* A record's page on the web. Records are other people's text, so only http and https count. */
#pragma once

#include <gtk/gtk.h>
#include <smap.h>

/* As new text, or NULL if the record has none. It is @template (which may be NULL) with each
 * {column} replaced by the percent-encoded value; else the record's DOI; else its URL. A template
 * that is one {column} and nothing more names a column of URLs. */
char *record_link (SmapTable *records, guint row, const char *template);

/* Why @template gives no links for these records. */
gboolean record_link_check (SmapTable *records, const char *template, GError **error);

/* Opens @url in the user's browser. A failure is shown over @widget's window. */
void link_open (GtkWidget *widget, const char *url);

/* Replaces the browser. */
void link_set_opener (void (*opener) (const char *url));
