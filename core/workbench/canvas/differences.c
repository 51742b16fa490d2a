#include "differences.h"

#include "widgets/stock.h"
#include "widgets/wording.h"

static gboolean
have_same_plugin (const Workflow *a, const Workflow *b, const char *id)
{
  const Step *first = workflow_find_step (a, id), *second = workflow_find_step (b, id);
  return first && second && g_str_equal (first->plugin, second->plugin);
}

static void
list_steps (const Workflow *own, const Workflow *other, GPtrArray *parts)
{
  for (guint i = 0; i < own->steps->len; i++) {
    const Step *step = own->steps->pdata[i], *twin = workflow_find_step (other, step->id);
    if (!have_same_plugin (own, other, step->id))
      g_ptr_array_add (parts, g_strdup_printf ("%s: %s", step->id, step->plugin));
    else if (g_strcmp0 (step->from, twin->from) != 0)
      g_ptr_array_add (parts, g_strdup_printf ("%s from %s", step->id,
                                               step->from ? step->from : "the step above"));
  }
  for (guint i = 0; i < other->steps->len; i++) {
    const char *id = ((Step *) other->steps->pdata[i])->id;
    if (!workflow_find_step (own, id))
      g_ptr_array_add (parts, g_strconcat ("no ", id, NULL));
  }
  for (guint i = 0; parts->len == 0 && i < own->steps->len; i++) {
    const char *id = ((Step *) own->steps->pdata[i])->id;
    if (!g_str_equal (id, ((Step *) other->steps->pdata[i])->id))
      g_ptr_array_add (parts, g_strdup_printf ("%s as step %u", id, i + 1));
  }
}

static void
list_settings (const Workflow *own, const Workflow *other, GPtrArray *parts)
{
  for (guint i = 0; i < own->settings->len; i++) {
    const Setting *setting = own->settings->pdata[i],
                  *twin = workflow_find_setting (other, setting->step, setting->name);
    if (setting == workflow_find_setting (own, setting->step, setting->name) &&
        !(twin && g_strcmp0 (twin->value, setting->value) == 0))
      g_ptr_array_add (
          parts, g_strdup_printf ("%s.%s = %s", setting->step, setting->name, setting->value));
  }
  for (guint i = 0; i < other->settings->len; i++) {
    const Setting *setting = other->settings->pdata[i];
    if (setting == workflow_find_setting (other, setting->step, setting->name) &&
        !workflow_find_setting (own, setting->step, setting->name) &&
        have_same_plugin (own, other, setting->step))
      g_ptr_array_add (parts, g_strdup_printf ("%s.%s by default", setting->step, setting->name));
  }
}

static char *
name_inputs (const Workflow *workflow, gboolean in_full)
{
  GString *text = g_string_new (workflow->inputs->len ? NULL : "the sample");
  for (guint i = 0; i < workflow->inputs->len; i++) {
    const char *path = ((Input *) workflow->inputs->pdata[i])->path;
    g_autofree char *name = in_full ? g_strdup (path) : g_filename_display_basename (path);
    g_string_append_printf (text, "%s%s", i ? " and " : "", name);
  }
  return g_string_free (text, FALSE);
}

char *
workflow_differences (const Workflow *own, const Workflow *other)
{
  g_autoptr (GPtrArray) parts = g_ptr_array_new_with_free_func (g_free);
  list_steps (own, other, parts);
  list_settings (own, other, parts);
  if (own->seed != other->seed)
    g_ptr_array_add (parts, g_strdup_printf ("seed %" G_GUINT64_FORMAT, own->seed));
  if (g_strcmp0 (own->filter, other->filter) != 0)
    g_ptr_array_add (parts, g_strconcat (own->filter ? "where " : "no filter", own->filter, NULL));
  g_autofree char *own_inputs = name_inputs (own, TRUE), *other_inputs = name_inputs (other, TRUE);
  if (!g_str_equal (own_inputs, other_inputs))
    g_ptr_array_add (parts, name_inputs (own, FALSE));
  g_ptr_array_add (parts, NULL);
  return g_strjoinv (", ", (char **) parts->pdata);
}

enum {
  METRIC,
  STEP,
  PINNED,
  PRESENT,
  CHANGE,
  VERDICT,
  N_COLUMNS
};

GtkWidget *
metric_differences_new (void)
{
  static const char *const titles[N_COLUMNS] = { "Metric", "Step", "Pinned", "Now", "Change", "" };
  g_autoptr (GtkListStore) rows =
      gtk_list_store_new (N_COLUMNS, G_TYPE_STRING, G_TYPE_STRING, G_TYPE_STRING, G_TYPE_STRING,
                          G_TYPE_STRING, G_TYPE_STRING);
  GtkWidget *table = g_object_new (GTK_TYPE_TREE_VIEW, "model", rows, "name", "differences",
                                   "visible", TRUE, NULL);
  widget_set_spoken_name (table, "Differences in the metrics");
  for (int i = 0; i < N_COLUMNS; i++) {
    gboolean is_number = i >= PINNED && i <= CHANGE;
    GtkCellRenderer *cell =
        g_object_new (GTK_TYPE_CELL_RENDERER_TEXT, "xalign", (double) is_number, "xpad", 6, NULL);
    GtkTreeViewColumn *column =
        gtk_tree_view_column_new_with_attributes (titles[i], cell, "text", i, NULL);
    gtk_tree_view_column_set_alignment (column, (float) is_number);
    gtk_tree_view_append_column (GTK_TREE_VIEW (table), column);
  }
  return table;
}

/* NULL if @run has no such figure of such a step. */
static const Remark *
find_twin (const Run *run, const Remark *model)
{
  for (guint i = 0; run && i < run->figures->len; i++) {
    const Remark *figure = &g_array_index (run->figures, Remark, i);
    if (g_str_equal (figure->text, model->text) && g_str_equal (figure->step->id, model->step->id))
      return figure;
  }
  return NULL;
}

static const char *
judge (const Remark *figure, double change)
{
  const GArray *declared = figure->step->manifest->figures;
  for (guint i = 0; fabs (change) > 0 && i < declared->len; i++) {
    const SmapFigure *each = &g_array_index (declared, SmapFigure, i);
    if (g_strcmp0 (each->name, figure->text) == 0 && each->better != SMAP_NEITHER_IS_BETTER)
      return (change > 0) == (each->better == SMAP_HIGHER_IS_BETTER) ? "better" : "worse";
  }
  return "";
}

static char *
word_figure (const Remark *figure)
{
  return figure && !isnan (figure->value) ? word_number (figure->value) : g_strdup ("–");
}

static void
add_row (GtkListStore *rows, Remark either, const Run *then, const Run *now, int *n_changed)
{
  const Remark *pinned = find_twin (then, &either), *present = find_twin (now, &either);
  double change = pinned && present ? present->value - pinned->value : NAN;
  g_autofree char *before = word_figure (pinned), *after = word_figure (present),
                  *size = word_number (fabs (change));
  g_autofree char *signed_size = g_strconcat (change > 0 ? "+" : change < 0 ? "−" : "", size, NULL);
  /* What has changed comes first. */
  int place = fabs (change) > 0 ? (*n_changed)++ : -1;
  gtk_list_store_insert_with_values (rows, NULL, place, METRIC, either.text, STEP, either.step->id,
                                     PINNED, before, PRESENT, after, CHANGE, signed_size, VERDICT,
                                     judge (&either, change), -1);
}

guint
metric_differences_set (GtkWidget *table, const Run *pinned, const Run *present)
{
  GtkListStore *rows = GTK_LIST_STORE (gtk_tree_view_get_model (GTK_TREE_VIEW (table)));
  gtk_list_store_clear (rows);
  int n_changed = 0;
  for (guint i = 0; present && i < present->figures->len; i++)
    add_row (rows, g_array_index (present->figures, Remark, i), pinned, present, &n_changed);
  for (guint i = 0; pinned && i < pinned->figures->len; i++) {
    const Remark *figure = &g_array_index (pinned->figures, Remark, i);
    if (!find_twin (present, figure))
      add_row (rows, *figure, pinned, present, &n_changed);
  }
  return gtk_tree_model_iter_n_children (GTK_TREE_MODEL (rows), NULL);
}
