/* One of the view's limits: a slider for numbers and dates, or a list of values for any column. */
#include "pages.h"
#include "selection.h"
#include "value-list.h"
#include "widgets/fittings.h"
#include "widgets/range-slider.h"
#include "widgets/stock.h"
#include "widgets/wording.h"

typedef struct {
  Part part;
  GtkWidget *as_list, *open, *body, *slider, *list, *note;
  char *name;
  SmapColumn *column;
  char *signature;     /* of the limit that the widgets show */
  gboolean wants_list; /* for numbers, while the limit is open and so does not say */
} Editor;

static const Limit *
find_limit (const ViewState *state, const char *column, guint *index)
{
  for (*index = 0; *index < state->limits->len; ++*index)
    if (g_str_equal (((Limit *) state->limits->pdata[*index])->column, column))
      return state->limits->pdata[*index];
  return NULL;
}

static void
follow_slider (Editor *self)
{
  g_autoptr (ViewState) state = part_copy_view (&self->part);
  Limit *limit = view_state_limit (state, self->name);
  range_slider_get_range (WORKBENCH_RANGE_SLIDER (self->slider), &limit->min, &limit->max);
  limit->is_date = smap_column_type (self->column) == SMAP_COLUMN_DATE;
  g_autofree char *gesture = g_strconcat ("limit ", self->name, NULL);
  part_set_view (&self->part, state, gesture);
}

static void
follow_list (Editor *self)
{
  g_autoptr (ViewState) state = part_copy_view (&self->part);
  Limit *limit = view_state_limit (state, self->name);
  g_strfreev (limit->values);
  limit->values = value_list_ticked (WORKBENCH_VALUE_LIST (self->list));
  part_set_view (&self->part, state, NULL);
}

static void
open_limit (Editor *self)
{
  g_autoptr (ViewState) state = part_copy_view (&self->part);
  limit_open (view_state_limit (state, self->name));
  part_set_view (&self->part, state, NULL);
}

static void
change_form (Editor *self)
{
  if (self->part.is_deaf)
    return;
  self->wants_list = gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (self->as_list));
  g_clear_pointer (&self->signature, g_free);
  open_limit (self);
}

static void
remove_limit (Editor *self)
{
  g_autoptr (ViewState) state = part_copy_view (&self->part);
  guint index;
  if (find_limit (state, self->name, &index))
    g_ptr_array_remove_index (state->limits, index);
  part_set_view (&self->part, state, NULL);
}

static void
show_slider (Editor *self, const Limit *limit, gboolean wanted)
{
  if (!wanted) {
    g_clear_pointer (&self->slider, gtk_widget_destroy);
    return;
  }
  if (!self->slider) {
    self->slider = widget_append (self->body, range_slider_new (self->name));
    range_slider_set_column (WORKBENCH_RANGE_SLIDER (self->slider), self->column);
    g_signal_connect_swapped (self->slider, "changed", G_CALLBACK (follow_slider), self);
  }
  range_slider_set_range (WORKBENCH_RANGE_SLIDER (self->slider), limit->min, limit->max);
}

static void
show_list (Editor *self, const Limit *limit, gboolean wanted)
{
  if (!wanted) {
    g_clear_pointer (&self->list, gtk_widget_destroy);
    return;
  }
  if (!self->list) {
    self->list = widget_append (self->body, value_list_new (self->column));
    g_signal_connect_swapped (self->list, "changed", G_CALLBACK (follow_list), self);
  }
  value_list_set_ticked (WORKBENCH_VALUE_LIST (self->list), (const char *const *) limit->values);
}

/* What the widgets cannot show, as new text; NULL if there is nothing. */
static char *
remark (Editor *self, const Limit *limit, gboolean bounded)
{
  if (!self->column)
    return g_strdup (session_is_running (self->part.session)
                         ? NULL
                         : "The records have no such column. Remove this filter.");
  if (limit->values && !limit->values[0])
    return g_strdup ("No value is allowed.");
  guint n_missing = 0;
  for (guint row = 0; bounded && row < smap_column_length (self->column); row++)
    n_missing += smap_column_is_missing (self->column, row);
  g_autofree char *count = word_count (n_missing, "record");
  return n_missing ? g_strconcat ("This also hides ", count, " with no value.", NULL) : NULL;
}

static void
refresh (gpointer data)
{
  Editor *self = data;
  guint index;
  const Limit *limit = find_limit (session_view (self->part.session), self->name, &index);
  if (!limit)
    return;
  SmapTable *records = session_records (self->part.session);
  SmapColumn *column = records ? smap_table_find (records, self->name) : NULL;
  if (column != self->column || !column) {
    smap_column_unref (self->column);
    self->column = smap_column_ref (column);
    show_slider (self, limit, FALSE);
    show_list (self, limit, FALSE);
    g_clear_pointer (&self->signature, g_free);
  }
  g_autoptr (GString) signature = g_string_new (NULL);
  limit_sign (limit, signature);
  if (!text_changes (&self->signature, signature->str))
    return;
  gboolean bounded = isfinite (limit->min) || isfinite (limit->max);
  gboolean is_numeric = column && smap_column_type (column) != SMAP_COLUMN_TEXT;
  self->wants_list = limit->values || (self->wants_list && !bounded);
  show_slider (self, limit, is_numeric && (bounded || !self->wants_list));
  show_list (self, limit, column && (self->wants_list || !is_numeric));
  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (self->as_list), self->wants_list);
  gtk_widget_set_visible (self->as_list, is_numeric);
  gtk_widget_set_sensitive (self->open, !limit_is_open (limit));
  g_autofree char *note = remark (self, limit, bounded);
  label_set_or_hide (self->note, note);
}

static void
clear (gpointer data)
{
  Editor *self = data;
  g_free (self->name);
  g_free (self->signature);
  smap_column_unref (self->column);
}

GtkWidget *
limit_editor_new (Session *session, const char *column)
{
  Editor *self = part_new (sizeof *self, session, refresh, clear);
  self->name = g_strdup (column);
  gtk_box_set_spacing (GTK_BOX (self->part.box), 2);
  GtkWidget *top = widget_append (self->part.box, row_box_new (0));
  gtk_label_set_yalign (GTK_LABEL (widget_append_filling (top, heading_label_new (column))), 0.5F);
  g_autofree char *as_list = g_strdup_printf ("List the values of %s", column),
                  *open = g_strdup_printf ("Allow any %s", column),
                  *remove = g_strdup_printf ("Remove the filter on %s", column);
  self->as_list =
      widget_append (top, widget_hold_back (icon_toggle_new ("view-list-symbolic", as_list)));
  g_signal_connect_swapped (self->as_list, "toggled", G_CALLBACK (change_form), self);
  self->open = widget_append (
      top, icon_button_new ("edit-clear-symbolic", open, G_CALLBACK (open_limit), self));
  widget_append (
      top, icon_button_new ("window-close-symbolic", remove, G_CALLBACK (remove_limit), self));
  self->body = widget_append (self->part.box, column_box_new (4));
  self->note = widget_append (self->part.box, widget_hold_back (note_label_new (NULL)));
  return self->part.box;
}
