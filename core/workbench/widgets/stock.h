/* GTK's own widgets as the workbench wants them: shown, named, and holding plain text. */
#pragma once

#include <gtk/gtk.h>

/* The name that a screen reader says. */
void widget_set_spoken_name (GtkWidget *widget, const char *name);

/* Adds or removes a style class. */
void widget_set_class (GtkWidget *widget, const char *style, gboolean set);

/* Keeps gtk_widget_show_all() from a widget that is shown only at times, and hides it. */
GtkWidget *widget_hold_back (GtkWidget *widget);

/* Adds @child at the end of @container, and returns it. */
GtkWidget *widget_append (GtkWidget *container, GtkWidget *child);

/* Adds @child at the end of a box, where it takes the spare room. */
GtkWidget *widget_append_filling (GtkWidget *box, GtkWidget *child);
void widget_empty (GtkWidget *container);

GtkWidget *row_box_new (int spacing);
GtkWidget *column_box_new (int spacing);

/* Labels that never widen their parent: on one line with an ellipsis, wrapped, wrapped and dim,
 * bold, and wrapped in the colour of errors. The last is hidden until it has a complaint. */
GtkWidget *line_label_new (const char *text);
GtkWidget *wrapped_label_new (const char *text);
GtkWidget *note_label_new (const char *text);
GtkWidget *heading_label_new (const char *text);
GtkWidget *complaint_label_new (void);

/* Shows a label that has text, and hides one that has none. */
void label_set_or_hide (GtkWidget *label, const char *text);

/* Each calls @clicked with @data as its first argument. @name is also the tooltip. */
GtkWidget *icon_button_new (const char *icon, const char *name, GCallback clicked, gpointer data);
GtkWidget *text_button_new (const char *label, GCallback clicked, gpointer data);

/* An entry that can be narrow. */
GtkWidget *named_entry_new (const char *name, const char *placeholder);

/* Leaves the cursor alone where the text is already so. NULL is empty. */
void entry_show_text (GtkWidget *entry, const char *text);

/* Scrolls @child up and down only. */
GtkWidget *upright_scroller_new (GtkWidget *child);
