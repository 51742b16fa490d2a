#include "new-column.h"

#include "editing/session-edit.h"
#include "part.h"
#include "widgets/fittings.h"
#include "widgets/stock.h"
#include "widgets/wording.h"

#define PLUGIN "transform/derive"

enum {
  PREVIEWED_ROWS = 4
};

typedef struct {
  Part part;
  GtkWidget *name, *expression, *preview, *complaint, *add;
  void (*added) (const char *name, gpointer data);
  gpointer data;
} Form;

SmapColumn *
expression_preview (Session *session, const char *expression, guint n_rows, GError **error)
{
  SmapTable *records = session_records (session);
  if (!records)
    return smap_expression_check (expression, error) ? smap_column_new ("value", SMAP_COLUMN_TEXT)
                                                     : NULL;
  n_rows = MIN (n_rows, smap_table_n_rows (records));
  g_autofree guint *rows = g_new (guint, n_rows + 1);
  for (guint row = 0; row < n_rows; row++)
    rows[row] = row;
  g_autoptr (SmapTable) first = smap_table_take (records, rows, n_rows);
  return smap_expression_evaluate (expression, first, "value", error);
}

/* The last of the workflow's own steps that makes the figure's records. */
static const char *
records_step (Session *session)
{
  const Plan *plan = session_plan (session);
  const PlanStep *step = plan ? plan->steps->pdata[plan->steps->len - 1] : NULL;
  while (step &&
         (step->manifest->stage > SMAP_STAGE_TRANSFORM || !session_find_step (session, step->id)))
    step = step->from;
  return step ? step->id : NULL;
}

static gboolean
add_step (Session *session, const char *name, const char *expression, GError **error)
{
  g_autoptr (GPtrArray) found = registry_find (session_registry (session), PLUGIN, error);
  const char *after = records_step (session);
  if (found && !after)
    smap_fail (error, SMAP_ERROR_USAGE, "the workflow has not run yet; wait for it, or mend it");
  if (!found || !after)
    return FALSE;
  const Manifest *plugin = found->pdata[0];
  g_autofree char *id = workflow_edit_free_id (session_text (session), plugin->name);
  char *text = workflow_edit_add_step (
      session_text (session), id, registry_short_name (session_registry (session), plugin), after);
  workflow_edit_take (&text, workflow_edit_set_parameter (text, id, "name", name));
  workflow_edit_take (&text, workflow_edit_set_parameter (text, id, "expression", expression));
  const GPtrArray *steps = session_workflow (session)->steps;
  for (guint i = 0; i < steps->len; i++) {
    const Step *step = steps->pdata[i];
    if (g_strcmp0 (step->from, after) == 0)
      workflow_edit_take (&text, workflow_edit_set_from (text, step->id, id));
  }
  return session_apply (session, text, NULL, error);
}

static char *
word_preview (SmapColumn *values)
{
  GString *text = g_string_new (NULL);
  for (guint row = 0; row < smap_column_length (values); row++) {
    g_autofree char *value = smap_column_type (values) == SMAP_COLUMN_NUMBER
                                 ? word_number (smap_column_number (values, row))
                                 : word_cell_briefly (values, row);
    g_string_append_printf (text, "%s%s", row ? "; " : "First values: ", *value ? value : "none");
  }
  return g_string_free (text, FALSE);
}

static void
refresh (gpointer data)
{
  Form *self = data;
  SmapTable *records = session_records (self->part.session);
  g_autofree char *name = entry_stripped_text (self->name);
  g_autofree char *expression = entry_stripped_text (self->expression);
  g_autoptr (GError) error = NULL;
  g_autoptr (SmapColumn) values =
      *expression ? expression_preview (self->part.session, expression, PREVIEWED_ROWS, &error)
                  : NULL;
  if (!error && *name && records && smap_table_find (records, name))
    smap_fail (&error, SMAP_ERROR_USAGE, "there is a column of that name; choose another");
  g_autofree char *preview = values ? word_preview (values) : NULL;
  label_set_or_hide (self->preview, preview);
  label_set_or_hide (self->complaint, error ? error->message : NULL);
  gtk_widget_set_sensitive (self->add, *name && values && !error);
}

static void
add_column (Form *self)
{
  refresh (self);
  if (!gtk_widget_get_sensitive (self->add))
    return;
  g_autofree char *name = entry_stripped_text (self->name);
  g_autofree char *expression = entry_stripped_text (self->expression);
  g_autoptr (GError) error = NULL;
  if (!add_step (self->part.session, name, expression, &error)) {
    label_set_or_hide (self->complaint, error->message);
    return;
  }
  self->added (name, self->data);
  entry_show_text (self->name, NULL);
  entry_show_text (self->expression, NULL);
  gtk_popover_popdown (GTK_POPOVER (gtk_widget_get_parent (self->part.box)));
}

static GtkWidget *
add_entry (Form *self, const char *name, const char *example)
{
  widget_append (self->part.box, line_label_new (name));
  g_autofree char *spoken = g_strconcat (name, " of the new column", NULL);
  GtkWidget *entry = widget_append (self->part.box, named_entry_new (spoken, example));
  g_signal_connect_swapped (entry, "changed", G_CALLBACK (part_queue_refresh), self);
  g_signal_connect_swapped (entry, "activate", G_CALLBACK (add_column), self);
  return entry;
}

GtkWidget *
new_column_button_new (Session *session, void (*added) (const char *name, gpointer data),
                       gpointer data)
{
  Form *self = part_new (sizeof *self, session, refresh, NULL);
  self->added = added;
  self->data = data;
  GtkWidget *box = self->part.box;
  gtk_widget_set_size_request (box, 280, -1);
  self->name = add_entry (self, "Name", "such as per_job");
  self->expression = add_entry (self, "Expression", "such as amount / jobs");
  self->preview = widget_append (box, widget_hold_back (note_label_new (NULL)));
  g_object_set (self->preview, "lines", 3, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  self->complaint = widget_append (box, complaint_label_new ());
  self->add = widget_append (box, text_button_new ("Add Column", G_CALLBACK (add_column), self));
  widget_set_class (self->add, GTK_STYLE_CLASS_SUGGESTED_ACTION, TRUE);
  GtkWidget *button = gtk_menu_button_new ();
  menu_button_fill (button, "New Column", box);
  return button;
}
