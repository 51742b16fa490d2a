#include "comparison.h"

#include "differences.h"
#include "sheet.h"
#include "widgets/stock.h"

enum {
  MOST_TABLE_HEIGHT = 150
};

struct _Comparison {
  GtkBox parent;
  Session *live, *pinned;
  Canvas *pinned_canvas;
  GtkWidget *sides, *pinned_side;
  GtkWidget *live_top, *live_caption, *pinned_caption, *go_back;
  GtkWidget *bottom, *scroller, *table, *no_metrics;
};

G_DEFINE_FINAL_TYPE (Comparison, comparison, GTK_TYPE_BOX)

/* Gives the other session all of the view state but the panes. Its own signal then finds nothing
 * left to copy back. */
static void
share_view (Comparison *self, Session *from)
{
  Session *to = from == self->live ? self->pinned : self->live;
  if (!to)
    return;
  g_autoptr (ViewState) own = view_state_copy (session_view (to)),
                        shared = view_state_copy (session_view (from));
  g_autofree char *before = view_state_signature (own);
  GPtrArray *panes = own->panes;
  own->panes = shared->panes;
  shared->panes = panes;
  g_autofree char *after = view_state_signature (shared);
  if (!g_str_equal (before, after))
    session_set_view (to, shared, NULL);
}

static void
set_caption (GtkWidget *label, const char *name, const char *words)
{
  g_autofree char *text = g_strconcat (name, *words ? " — " : "", words, NULL),
                  *valid = g_utf8_make_valid (text, -1);
  gtk_label_set_text (GTK_LABEL (label), valid);
  gtk_widget_set_tooltip_text (label, valid);
}

static void
update_captions (Comparison *self)
{
  if (!self->pinned)
    return;
  /* The captions tell of the figures, and the live one may be behind its workflow. */
  const Plan *plan = session_plan (self->live);
  const Workflow *then = session_workflow (self->pinned), *now = plan ? plan->workflow : then;
  g_autofree char *before = workflow_differences (then, now),
                  *after = workflow_differences (now, then);
  const GError *failure = session_failure (self->pinned, NULL);
  set_caption (self->pinned_caption, "Pinned", failure ? failure->message : before);
  set_caption (self->live_caption, "Now", *after ? after : "change a step to compare");
  gtk_widget_set_sensitive (self->go_back,
                            !g_str_equal (session_text (self->live), session_text (self->pinned)));
}

static void
update_metrics (Comparison *self)
{
  if (!self->pinned)
    return;
  guint n_rows =
      metric_differences_set (self->table, session_run (self->pinned), session_run (self->live));
  gtk_widget_set_visible (self->scroller, n_rows > 0);
  gtk_widget_set_visible (self->no_metrics, n_rows == 0);
}

static void
go_back (Comparison *self)
{
  session_edit (self->live, session_text (self->pinned), NULL, NULL);
}

static void
follow (Comparison *self, Session *session)
{
  g_object_connect (session, "swapped-signal::view-changed", share_view, self,
                    "swapped-signal::progress", update_captions, self, "swapped-signal::finished",
                    update_metrics, self, NULL);
}

/* A line above a figure. The two are equally high, so that the figures are too. */
static GtkWidget *
add_top (GtkWidget *side, GtkWidget **caption, const char *name)
{
  GtkWidget *top = widget_append (side, row_box_new (6));
  g_object_set (top, "margin-start", 10, "margin-end", 4, NULL);
  *caption = widget_append_filling (top, line_label_new (NULL));
  gtk_widget_set_name (*caption, name);
  return top;
}

static void
pin (Comparison *self)
{
  self->pinned = session_fork (self->live);
  self->pinned_side = widget_append (self->sides, column_box_new (0));
  gtk_box_reorder_child (GTK_BOX (self->sides), self->pinned_side, 0);
  GtkWidget *top = add_top (self->pinned_side, &self->pinned_caption, "pinned-caption");
  self->go_back = widget_append (top, icon_button_new ("document-revert-symbolic",
                                                       "Go Back to the Pinned Workflow",
                                                       G_CALLBACK (go_back), self));
  g_autoptr (GtkSizeGroup) tops = gtk_size_group_new (GTK_SIZE_GROUP_VERTICAL);
  gtk_size_group_add_widget (tops, top);
  gtk_size_group_add_widget (tops, self->live_top);
  g_object_set_data_full (G_OBJECT (self->live_top), "tops", g_object_ref (tops), g_object_unref);

  GtkWidget *canvas = canvas_new (self->pinned);
  gtk_widget_set_name (canvas, "pinned-canvas");
  widget_set_spoken_name (canvas, "Pinned figure");
  self->pinned_canvas = WORKBENCH_CANVAS (canvas);
  widget_append_filling (self->pinned_side, sheet_over (self->pinned_canvas));
  follow (self, self->pinned);
  update_captions (self);
  update_metrics (self);
}

static void
unpin (Comparison *self)
{
  g_signal_handlers_disconnect_by_data (self->pinned, self);
  self->pinned_canvas = NULL;
  gtk_widget_destroy (self->pinned_side);
  session_close (self->pinned);
  g_clear_object (&self->pinned);
}

void
comparison_set_pinned (Comparison *self, gboolean pinned)
{
  if (self->pinned)
    unpin (self);
  if (pinned)
    pin (self);
  gtk_widget_set_visible (self->live_top, pinned);
  gtk_widget_set_visible (self->bottom, pinned);
}

Canvas *
comparison_pinned_canvas (Comparison *self)
{
  return self->pinned_canvas;
}

static void
destroy (GtkWidget *widget)
{
  Comparison *self = WORKBENCH_COMPARISON (widget);
  if (self->pinned)
    unpin (self);
  if (self->live)
    g_signal_handlers_disconnect_by_data (self->live, self);
  g_clear_object (&self->live);
  GTK_WIDGET_CLASS (comparison_parent_class)->destroy (widget);
}

static void
comparison_class_init (ComparisonClass *class)
{
  GTK_WIDGET_CLASS (class)->destroy = destroy;
}

static void
comparison_init (Comparison *self)
{
  self->sides = widget_append_filling (GTK_WIDGET (self), row_box_new (2));
  gtk_box_set_homogeneous (GTK_BOX (self->sides), TRUE);
  self->bottom = widget_append (GTK_WIDGET (self), widget_hold_back (column_box_new (0)));
  gtk_widget_show (widget_append (self->bottom, gtk_separator_new (GTK_ORIENTATION_HORIZONTAL)));
  self->table = metric_differences_new ();
  self->scroller = widget_append (
      self->bottom, g_object_new (GTK_TYPE_SCROLLED_WINDOW, "propagate-natural-height", TRUE,
                                  "max-content-height", MOST_TABLE_HEIGHT, NULL));
  widget_append (self->scroller, self->table);
  self->no_metrics = widget_append (
      self->bottom, note_label_new ("Neither run has a metric. Add a metric step, and pin again."));
  g_object_set (self->no_metrics, "margin", 8, NULL);
}

GtkWidget *
comparison_new (Canvas *live)
{
  Comparison *self = g_object_new (comparison_get_type (), "orientation", GTK_ORIENTATION_VERTICAL,
                                   "visible", TRUE, NULL);
  self->live = g_object_ref (canvas_session (live));
  GtkWidget *side = widget_append (self->sides, column_box_new (0));
  self->live_top = widget_hold_back (add_top (side, &self->live_caption, "live-caption"));
  widget_append_filling (side, sheet_over (live));
  follow (self, self->live);
  return GTK_WIDGET (self);
}
