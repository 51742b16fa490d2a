/* The edges of a histogram, under the pointer and the keyboard. */
#include "histogram-private.h"

#define REACH 7
#define KEY_STEP 0.02

void
histogram_set_edges (Histogram *self, const double *edges, guint n_edges)
{
  if (self->dragging)
    return;
  G_GNUC_UNUSED g_autoptr (GArray) before = self->edges;
  self->edges = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (double)), edges, n_edges);
  self->current = self->current < n_edges ? self->current : 0;
  gtk_widget_set_can_focus (GTK_WIDGET (self), TRUE);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
histogram_hide_edges (Histogram *self)
{
  g_clear_pointer (&self->edges, g_array_unref);
  self->dragging = FALSE;
  gtk_widget_set_can_focus (GTK_WIDGET (self), FALSE);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

const double *
histogram_edges (Histogram *self, guint *n_edges)
{
  *n_edges = self->edges ? self->edges->len : 0;
  return *n_edges ? &g_array_index (self->edges, double, 0) : NULL;
}

gboolean
histogram_is_dragging (Histogram *self)
{
  return self->dragging;
}

static void
announce (Histogram *self)
{
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "edges-changed");
}

static double
edge_or (Histogram *self, guint index, double otherwise)
{
  return index < self->edges->len ? g_array_index (self->edges, double, index) : otherwise;
}

static double
value_at (Histogram *self, double x)
{
  double length =
      fmax (gtk_widget_get_allocated_width (GTK_WIDGET (self)) - 2 * HISTOGRAM_MARGIN, 1);
  return value_axis_round_value (&self->axis, (x - HISTOGRAM_MARGIN) / length, 1.5 / length);
}

static gboolean
find_edge (Histogram *self, double x, guint *found)
{
  double least = REACH;
  for (guint i = 0; i < self->edges->len; i++) {
    double distance = fabs (histogram_x (self, edge_or (self, i, 0)) - x);
    if (distance < least) {
      least = distance;
      *found = i;
    }
  }
  return least < REACH;
}

/* An edge stays strictly between its neighbours. */
static void
move_edge (Histogram *self, double value)
{
  if (value == edge_or (self, self->current, value) ||
      value <= edge_or (self, self->current - 1, -INFINITY) ||
      value >= edge_or (self, self->current + 1, INFINITY))
    return;
  g_array_index (self->edges, double, self->current) = value;
  announce (self);
}

static void
add_edge (Histogram *self, double value)
{
  guint index = 0;
  while (edge_or (self, index, INFINITY) < value)
    index++;
  if (edge_or (self, index, INFINITY) == value)
    return;
  g_array_insert_val (self->edges, index, value);
  self->current = index;
  announce (self);
}

static void
remove_edge (Histogram *self)
{
  if (self->current >= self->edges->len)
    return;
  g_array_remove_index (self->edges, self->current);
  self->current -= self->current > 0;
  announce (self);
}

static gboolean
press (GtkWidget *widget, GdkEventButton *event)
{
  Histogram *self = WORKBENCH_HISTOGRAM (widget);
  if (!self->edges)
    return GDK_EVENT_PROPAGATE;
  gtk_widget_grab_focus (widget);
  gboolean near = find_edge (self, event->x, &self->current);
  if (event->button == GDK_BUTTON_SECONDARY && near && event->type == GDK_BUTTON_PRESS)
    remove_edge (self);
  else if (event->button == GDK_BUTTON_PRIMARY && near)
    self->dragging = TRUE;
  else if (event->button == GDK_BUTTON_PRIMARY && event->type == GDK_2BUTTON_PRESS)
    add_edge (self, value_at (self, event->x));
  gtk_widget_queue_draw (widget);
  return GDK_EVENT_STOP;
}

static gboolean
move (GtkWidget *widget, GdkEventMotion *event)
{
  Histogram *self = WORKBENCH_HISTOGRAM (widget);
  guint index;
  if (self->dragging)
    move_edge (self, value_at (self, event->x));
  gboolean on_edge = self->dragging || (self->edges && find_edge (self, event->x, &index));
  g_autoptr (GdkCursor) cursor =
      on_edge ? gdk_cursor_new_from_name (gtk_widget_get_display (widget), "col-resize") : NULL;
  gdk_window_set_cursor (gtk_widget_get_window (widget), cursor);
  return GDK_EVENT_PROPAGATE;
}

static gboolean
release (GtkWidget *widget, GdkEventButton *event)
{
  WORKBENCH_HISTOGRAM (widget)->dragging = FALSE;
  return GDK_EVENT_PROPAGATE;
}

static gboolean
press_key (GtkWidget *widget, GdkEventKey *event)
{
  Histogram *self = WORKBENCH_HISTOGRAM (widget);
  const ValueAxis *axis = &self->axis;
  if (!self->edges)
    return GDK_EVENT_PROPAGATE;
  double edge = edge_or (self, self->current, axis->min);
  double halfway = (value_axis_place (axis, edge) +
                    value_axis_place (axis, edge_or (self, self->current + 1, axis->max))) /
                   2;
  switch (event->keyval) {
  case GDK_KEY_Left:
  case GDK_KEY_Right:
    move_edge (self,
               value_axis_step (axis, edge, event->keyval == GDK_KEY_Left ? -KEY_STEP : KEY_STEP));
    break;
  case GDK_KEY_Page_Up:
    self->current -= self->current > 0;
    break;
  case GDK_KEY_Page_Down:
    self->current += self->current + 1 < self->edges->len;
    break;
  case GDK_KEY_Insert:
    add_edge (self, value_axis_round_value (axis, halfway, KEY_STEP));
    break;
  case GDK_KEY_Delete:
    remove_edge (self);
    break;
  default:
    return GDK_EVENT_PROPAGATE;
  }
  gtk_widget_queue_draw (widget);
  return GDK_EVENT_STOP;
}

void
histogram_class_handle_edges (GtkWidgetClass *class)
{
  class->button_press_event = press;
  class->motion_notify_event = move;
  class->button_release_event = release;
  class->key_press_event = press_key;
  g_signal_new ("edges-changed", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}
