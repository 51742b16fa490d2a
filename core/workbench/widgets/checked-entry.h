/* A labelled entry that says what is wrong with its text as it is typed. Sound text is applied by
 * Return or by leaving the entry, and Escape puts back the text that was last applied.
 *
 * Signal, with no arguments and only for the reader's doing: "applied". */
#pragma once

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (CheckedEntry, checked_entry, WORKBENCH, CHECKED_ENTRY, GtkBox)

/* It is not asked about empty text, which is always sound. */
typedef gboolean (*EntryCheck) (const char *text, gpointer data, GError **error);

GtkWidget *checked_entry_new (const char *name, const char *example, EntryCheck check,
                              gpointer data);

/* Leaves what is being typed alone, unless @text is news. NULL is empty. */
void checked_entry_set_text (CheckedEntry *self, const char *text);
const char *checked_entry_text (CheckedEntry *self);

/* Makes its label as wide as the others of @labels. */
void checked_entry_align (CheckedEntry *self, GtkSizeGroup *labels);
