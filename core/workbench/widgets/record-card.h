/* All the fields of one record as plain text that can be selected, under its title and a button
 * that opens its page. Put it in a scrolled window. */
#pragma once

#include <gtk/gtk.h>
#include <smap.h>

G_DECLARE_FINAL_TYPE (RecordCard, record_card, WORKBENCH, RECORD_CARD, GtkBox)

GtkWidget *record_card_new (void);

/* With NULL @records the card is blank. @link is the view's template, or NULL. */
void record_card_set (RecordCard *self, SmapTable *records, guint row, const char *link);

/* Adds a button beside the one that opens the page. */
void record_card_add_action (RecordCard *self, GtkWidget *button);
