/* Rows of widgets, each bound to one field of the draft. */
#pragma once

#include "draft.h"

#include <gtk/gtk.h>

typedef enum {
  SUBJECT_X_AXIS = AXIS_X, /* of the selected region */
  SUBJECT_Y_AXIS = AXIS_Y,
  SUBJECT_REGION,
  SUBJECT_SUBSTRATE,
} Subject;

typedef struct {
  Draft *draft;
  Subject subject;
  GtkWidget *grid;
  const char *prefix; /* of its widgets' spoken names, such as "X " */
  int n_rows;
} Form;

typedef struct Field Field;

typedef struct {
  /* Returns whether the row applies, and so is seen. */
  gboolean (*show) (const Field *field, gpointer value);
  void (*apply) (const Field *field, gpointer value);
} FieldKind;

struct Field {
  FieldKind kind;
  gsize offset; /* of the value in the subject */
  GtkWidget *widget, *label;
  Draft *draft;
  Subject subject;
};

/* Its grid is the caller's to add somewhere. */
Form form_new (Draft *draft, Subject subject, const char *prefix);

/* The kind's `apply` is called when @source, or with NULL the widget, sends @signal. With no
 * @signal the row only shows. With no @label the widget has the whole width. */
void form_add (Form *self, const char *label, GtkWidget *widget, gpointer source,
               const char *signal, FieldKind kind, gsize offset);

/* Whether the user is changing this very field, whose text must then be left alone. */
gboolean field_is_origin (const Field *self);

/* Parts of the commonest kinds. Empty text is NULL, and a choice is an enum. */
gboolean field_show_text (const Field *field, gpointer text);
void field_apply_text (const Field *field, gpointer text);
gboolean field_show_number (const Field *field, gpointer number);
void field_apply_number (const Field *field, gpointer number);
gboolean field_show_choice (const Field *field, gpointer choice);
void field_apply_choice (const Field *field, gpointer choice);

GtkWidget *narrow_entry_new (const char *placeholder);
GtkWidget *narrow_spinner_new (double min, double max, double step);

/* It stays narrow whatever it lists, and the wheel scrolls the form. @names may be NULL. */
GtkWidget *narrow_combo_new (const char *const *names, gboolean has_entry);

void colour_button_show (GtkWidget *button, SmapColour colour);
SmapColour colour_button_read (GtkWidget *button);

/* The designer's pages, and their parts. */
GtkWidget *region_form_new (Draft *draft);
GtkWidget *axis_form_new (Draft *draft, guint direction);
GtkWidget *appearance_form_new (Draft *draft);
GtkWidget *links_form_new (Draft *draft);
GtkWidget *substrate_form_new (Draft *draft);
