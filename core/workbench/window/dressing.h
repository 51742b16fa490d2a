/* What the window's own parts need beside the stock widgets. */
#pragma once

#include "widgets/stock.h"

/* Adds the style classes, which have spaces between them, and returns the widget. */
GtkWidget *styled (GtkWidget *widget, const char *classes);

/* label_set_or_hide() for text that need not be valid UTF-8, such as a message with a path in it.
 * The same text again keeps what the reader has selected of it. */
void label_say (GtkWidget *label, const char *text);

/* icon_button_new() with a frame, to stand beside entries and other buttons. */
GtkWidget *framed_icon_button_new (const char *icon, const char *name, GCallback clicked,
                                   gpointer data);

/* Shows @item, and returns it. @activate may be NULL. */
GtkWidget *menu_append (GtkWidget *menu, GtkWidget *item, GCallback activate, gpointer data);

/* Drops @menu down from @button, and destroys it when it is done with. */
void menu_drop_down (GtkWidget *menu, GtkWidget *button);

/* "min-size" gives "Min size". */
char *name_in_words (const char *name);
