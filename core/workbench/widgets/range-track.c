#include "range-track.h"

#include "histogram.h"

#define RADIUS 7
#define KEY_STEP 0.02

G_DEFINE_TYPE (RangeTrack, range_track, GTK_TYPE_DRAWING_AREA)

static double
length_of (RangeTrack *self)
{
  return fmax (gtk_widget_get_allocated_width (GTK_WIDGET (self)) - 2 * HISTOGRAM_MARGIN, 1);
}

static double
place_of (RangeTrack *self, double value)
{
  return value_axis_place (&self->axis, value);
}

double
range_track_x (RangeTrack *self, double value)
{
  return HISTOGRAM_MARGIN + place_of (self, value) * length_of (self);
}

void
range_track_move (RangeTrack *self, double low, double high)
{
  low = low <= self->axis.min ? -INFINITY : low;
  high = high >= self->axis.max ? INFINITY : high;
  if (low == self->ends[0] && high == self->ends[1])
    return;
  self->ends[0] = low;
  self->ends[1] = high;
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "changed");
}

static void
move_handle (RangeTrack *self, double value)
{
  if (self->current == 0)
    range_track_move (self, fmin (value, self->ends[1]), self->ends[1]);
  else
    range_track_move (self, self->ends[0], fmax (value, self->ends[0]));
}

static double
value_at (RangeTrack *self, double place)
{
  return value_axis_round_value (&self->axis, place, 1.5 / length_of (self));
}

/* Moves both handles from @places. A span of whole numbers keeps its length exactly. */
static void
slide (RangeTrack *self, const double *places, double distance)
{
  const ValueAxis *axis = &self->axis;
  distance = CLAMP (distance, -places[0], 1 - places[1]);
  if (axis->type == SMAP_COLUMN_NUMBER || axis->unit > 0) {
    double low = value_at (self, places[0] + distance);
    range_track_move (self, low, fmax (low, value_at (self, places[1] + distance + 1e-12)));
    return;
  }
  double shift = round (distance * (axis->max - axis->min));
  range_track_move (self, round (value_axis_value (axis, places[0])) + shift,
                    round (value_axis_value (axis, places[1])) + shift);
}

static gboolean
press (GtkWidget *widget, GdkEventButton *event)
{
  RangeTrack *self = WORKBENCH_RANGE_TRACK (widget);
  if (event->button != GDK_BUTTON_PRIMARY || event->type != GDK_BUTTON_PRESS)
    return GDK_EVENT_PROPAGATE;
  gtk_widget_grab_focus (widget);
  double x = event->x;
  double left = range_track_x (self, self->ends[0]), right = range_track_x (self, self->ends[1]);
  gboolean on_handle = fmin (fabs (x - left), fabs (x - right)) <= RADIUS + 1;
  gboolean can_slide = isfinite (self->ends[0]) || isfinite (self->ends[1]);
  self->current = x > (left + right) / 2;
  self->grip = on_handle && right - left < 2                      ? HOLDS_EITHER
               : !on_handle && can_slide && x > left && x < right ? HOLDS_MIDDLE
                                                                  : HOLDS_HANDLE;
  if (!on_handle && self->grip == HOLDS_HANDLE)
    move_handle (self, value_at (self, (x - HISTOGRAM_MARGIN) / length_of (self)));
  self->grip_x = x;
  for (int end = 0; end < 2; end++)
    self->grip_places[end] = place_of (self, self->ends[end]);
  if (!on_handle && self->grip == HOLDS_HANDLE)
    self->grip_places[self->current] = (x - HISTOGRAM_MARGIN) / length_of (self);
  gtk_widget_queue_draw (widget);
  return GDK_EVENT_STOP;
}

static gboolean
move (GtkWidget *widget, GdkEventMotion *event)
{
  RangeTrack *self = WORKBENCH_RANGE_TRACK (widget);
  double distance = (event->x - self->grip_x) / length_of (self);
  /* Of two handles in one place, the drag takes the one that can go its way. */
  if (self->grip == HOLDS_EITHER && distance != 0) {
    self->current = distance > 0;
    self->grip = HOLDS_HANDLE;
  }
  if (self->grip == HOLDS_MIDDLE)
    slide (self, self->grip_places, distance);
  else if (self->grip == HOLDS_HANDLE)
    move_handle (self, value_at (self, self->grip_places[self->current] + distance));
  return GDK_EVENT_PROPAGATE;
}

static void
let_go (RangeTrack *self)
{
  if (self->grip == HOLDS_NOTHING)
    return;
  self->grip = HOLDS_NOTHING;
  g_signal_emit_by_name (self, "released");
}

static gboolean
release (GtkWidget *widget, GdkEventButton *event)
{
  if (event->button == GDK_BUTTON_PRIMARY)
    let_go (WORKBENCH_RANGE_TRACK (widget));
  return GDK_EVENT_PROPAGATE;
}

static gboolean
press_key (GtkWidget *widget, GdkEventKey *event)
{
  RangeTrack *self = WORKBENCH_RANGE_TRACK (widget);
  static const struct {
    guint key;
    double distance;
  } keys[] = {
    { GDK_KEY_Left, -KEY_STEP },          { GDK_KEY_Right, KEY_STEP },       { GDK_KEY_Home, -1 },
    { GDK_KEY_Page_Down, -5 * KEY_STEP }, { GDK_KEY_Page_Up, 5 * KEY_STEP }, { GDK_KEY_End, 1 },
  };
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++) {
    if (event->keyval != keys[i].key)
      continue;
    double from = self->ends[self->current];
    double to = value_axis_step (&self->axis, from, keys[i].distance);
    if (event->state & GDK_SHIFT_MASK)
      slide (self, (double[]){ place_of (self, self->ends[0]), place_of (self, self->ends[1]) },
             place_of (self, to) - place_of (self, from));
    else
      move_handle (self, to);
    return GDK_EVENT_STOP;
  }
  return GDK_EVENT_PROPAGATE;
}

/* Each handle is a stop for Tab. */
static gboolean
focus (GtkWidget *widget, GtkDirectionType direction)
{
  RangeTrack *self = WORKBENCH_RANGE_TRACK (widget);
  int last = direction != GTK_DIR_TAB_BACKWARD;
  gboolean within = gtk_widget_is_focus (widget);
  if (within && (self->current == last || direction == GTK_DIR_UP || direction == GTK_DIR_DOWN))
    return FALSE;
  self->current = within ? last : !last;
  gtk_widget_grab_focus (widget);
  gtk_widget_queue_draw (widget);
  return TRUE;
}

static gboolean
draw (GtkWidget *widget, cairo_t *cairo)
{
  RangeTrack *self = WORKBENCH_RANGE_TRACK (widget);
  GtkStyleContext *style = gtk_widget_get_style_context (widget);
  GdkRGBA ink, accent = widget_accent_colour (widget);
  gtk_style_context_get_color (style, gtk_style_context_get_state (style), &ink);
  double y = gtk_widget_get_allocated_height (widget) / 2.0;
  double x[] = { range_track_x (self, self->ends[0]), range_track_x (self, self->ends[1]) };
  cairo_set_source_rgba (cairo, ink.red, ink.green, ink.blue, 0.2);
  cairo_rectangle (cairo, HISTOGRAM_MARGIN, y - 2, length_of (self), 4);
  cairo_fill (cairo);
  gdk_cairo_set_source_rgba (cairo, &accent);
  cairo_rectangle (cairo, x[0], y - 2, x[1] - x[0], 4);
  cairo_fill (cairo);
  for (int end = 0; end < 2; end++) {
    gboolean focused = end == self->current && gtk_widget_has_visible_focus (widget);
    cairo_arc (cairo, x[end], y, RADIUS - 0.5, 0, 2 * G_PI);
    cairo_set_source_rgb (cairo, 0.99, 0.99, 0.99);
    cairo_fill_preserve (cairo);
    gdk_cairo_set_source_rgba (cairo, &accent);
    cairo_set_line_width (cairo, focused ? 4.5 : 1.5);
    cairo_stroke (cairo);
  }
  return FALSE;
}

static void
range_track_class_init (RangeTrackClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  widget->draw = draw;
  widget->button_press_event = press;
  widget->motion_notify_event = move;
  widget->button_release_event = release;
  widget->key_press_event = press_key;
  widget->focus = focus;
  gtk_widget_class_set_accessible_role (widget, ATK_ROLE_SLIDER);
  const char *signals[] = { "changed", "released" };
  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_new (signals[i], G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                  G_TYPE_NONE, 0);
}

static void
range_track_init (RangeTrack *self)
{
  self->ends[0] = -INFINITY;
  self->ends[1] = INFINITY;
  gtk_widget_add_events (GTK_WIDGET (self),
                         GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK | GDK_BUTTON1_MOTION_MASK);
  g_signal_connect (self, "unmap", G_CALLBACK (let_go), NULL);
}

GtkWidget *
range_track_new (void)
{
  return g_object_new (range_track_get_type (), "can-focus", TRUE, "width-request", 100,
                       "height-request", 20, "visible", TRUE, NULL);
}
