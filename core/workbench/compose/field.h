/* One labelled value of a form, with the editor that fits its kind. Every value is text, as in the
 * workflow. What is typed is checked at once, and takes effect on Enter or when the focus leaves.
 */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

typedef struct Field Field;
struct Field {
  /* The maker's. The texts are interned, and @step is NULL for a value of the whole workflow. */
  Session *session;
  const char *step, *name, *help, *initial;
  SmapParamKind kind;
  gboolean is_required;
  double min, max;
  const char *const *choices;
  const char *format;
  /* New text, or NULL where the workflow leaves the default. */
  char *(*read) (const Field *self);
  gboolean (*check) (const Field *self, const char *value, GError **error);
  gboolean (*write) (const Field *self, const char *value, GError **error);

  /* Its own. */
  GtkWidget *row, *label, *reset, *problem;
  GtkWidget *editor;
  void (*show) (Field *self, const char *value);
  char *shown;
  gboolean is_showing;
};

/* The row owns a copy of @model. */
GtkWidget *field_new (const Field *model);

/* Makes a row show the workflow's value. Any other widget is left alone. */
void field_refresh (GtkWidget *row, gpointer unused);

/* For the editors. Each sets `editor` and `show`, and returns the widget that goes in the row. */
GtkWidget *field_add_number (Field *self);
GtkWidget *field_add_switch (Field *self);
GtkWidget *field_add_choice (Field *self);
GtkWidget *field_add_colour (Field *self);
GtkWidget *field_add_text (Field *self);

/* Says under the editor what is wrong with @value, if anything is. */
gboolean field_check (Field *self, const char *value);
void field_commit (Field *self, const char *value);

/* The records that reach the field's step, or NULL. */
SmapTable *field_records (const Field *self);
