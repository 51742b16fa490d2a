#include "histogram-private.h"

#include "wording.h"

G_DEFINE_TYPE (Histogram, histogram, GTK_TYPE_DRAWING_AREA)

void
histogram_set_column (Histogram *self, SmapColumn *column, SmapRecordSet *rows)
{
  ValueAxis *axis = &self->axis;
  *axis = column ? value_axis_fit (column, rows) : (ValueAxis){ 0 };
  double n_values = axis->max - axis->min + 1;
  self->bar_a_value = axis->type != SMAP_COLUMN_NUMBER && n_values <= MOST_BARS;
  self->n_bars = self->bar_a_value ? (guint) n_values : MOST_BARS;
  /* Bars that hold two whole numbers beside bars that hold one would show a comb. */
  if (axis->type != SMAP_COLUMN_NUMBER && !self->bar_a_value && axis->unit == 0)
    self->n_bars = (guint) round (n_values / ceil (n_values / MOST_BARS));
  if (self->bar_a_value)
    axis->unit = 0;
  memset (self->counts, 0, sizeof self->counts);
  guint n_rows = column ? smap_column_length (column) : 0;
  for (guint row = 0; row < n_rows; row++) {
    double value = smap_column_number (column, row);
    if (isnan (value) || (rows && !smap_record_set_contains (rows, row)))
      continue;
    guint bar = (guint) (value_axis_place (axis, value) * self->n_bars);
    self->counts[MIN (bar, self->n_bars - 1)]++;
  }
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
histogram_set_range (Histogram *self, double low, double high)
{
  self->low = low;
  self->high = high;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
histogram_set_labelled (Histogram *self, gboolean labelled)
{
  self->labelled = labelled;
  gtk_widget_set_size_request (GTK_WIDGET (self), 100, labelled ? 84 : 34);
}

const ValueAxis *
histogram_axis (Histogram *self)
{
  return &self->axis;
}

static double
x_of_place (Histogram *self, double place)
{
  int width = gtk_widget_get_allocated_width (GTK_WIDGET (self));
  return HISTOGRAM_MARGIN + place * (width - 2 * HISTOGRAM_MARGIN);
}

double
histogram_x (Histogram *self, double value)
{
  return x_of_place (self, value_axis_place (&self->axis, value));
}

GdkRGBA
widget_accent_colour (GtkWidget *widget)
{
  GdkRGBA accent = { 0.21, 0.52, 0.89, 1 }, ink;
  GtkStyleContext *style = gtk_widget_get_style_context (widget);
  gtk_style_context_lookup_color (style, "theme_selected_bg_color", &accent);
  gtk_style_context_get_color (style, gtk_style_context_get_state (style), &ink);
  /* A dark theme's is meant to lie behind text, and is too dim to draw with. */
  double lift = ink.green > 0.6 ? 1.5 : 1;
  return (GdkRGBA){ fmin (accent.red * lift, 1), fmin (accent.green * lift, 1),
                    fmin (accent.blue * lift, 1), 1 };
}

static void
draw_bars (Histogram *self, cairo_t *cairo, double base, const GdkRGBA *ink)
{
  guint tallest = 1;
  for (guint i = 0; i < self->n_bars; i++)
    tallest = MAX (tallest, self->counts[i]);
  GdkRGBA accent = widget_accent_colour (GTK_WIDGET (self));
  for (guint i = 0; i < self->n_bars; i++) {
    double value = self->bar_a_value ? self->axis.min + i
                                     : value_axis_value (&self->axis, (i + 0.5) / self->n_bars);
    gboolean inside = value >= self->low && value <= self->high;
    const GdkRGBA *colour = inside ? &accent : ink;
    cairo_set_source_rgba (cairo, colour->red, colour->green, colour->blue, inside ? 0.6 : 0.18);
    double left = round (x_of_place (self, (double) i / self->n_bars));
    double right = round (x_of_place (self, (i + 1.0) / self->n_bars));
    /* Rounding up keeps a lone outlier in sight. */
    double height = ceil ((base - 2) * self->counts[i] / tallest);
    cairo_rectangle (cairo, left, base - height, fmax (right - left - 1, 1), height);
    cairo_fill (cairo);
  }
}

/* Leaves a value out where it would run into one that is written already. */
static void
write_value (Histogram *self, cairo_t *cairo, double value, double top, cairo_region_t *taken)
{
  g_autofree char *text = self->axis.type == SMAP_COLUMN_NUMBER && fabs (value) < 1e15
                              ? word_number (value)
                              : word_value (value, self->axis.type);
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (GTK_WIDGET (self), text);
  g_autoptr (PangoAttrList) small = pango_attr_list_new ();
  pango_attr_list_insert (small, pango_attr_scale_new (PANGO_SCALE_SMALL));
  pango_layout_set_attributes (layout, small);
  int width, room = gtk_widget_get_allocated_width (GTK_WIDGET (self));
  pango_layout_get_pixel_size (layout, &width, NULL);
  int left = (int) fmax (fmin (histogram_x (self, value) - width / 2.0, room - width), 0);
  cairo_rectangle_int_t box = { left - 3, 0, width + 6, 1 };
  if (cairo_region_contains_rectangle (taken, &box) != CAIRO_REGION_OVERLAP_OUT)
    return;
  cairo_region_union_rectangle (taken, &box);
  cairo_move_to (cairo, left, top);
  pango_cairo_show_layout (cairo, layout);
  cairo_new_path (cairo);
}

static gboolean
draw (GtkWidget *widget, cairo_t *cairo)
{
  Histogram *self = WORKBENCH_HISTOGRAM (widget);
  GtkStyleContext *style = gtk_widget_get_style_context (widget);
  GdkRGBA ink;
  gtk_style_context_get_color (style, gtk_style_context_get_state (style), &ink);
  double base = gtk_widget_get_allocated_height (widget) - (self->labelled ? 20 : 0);
  draw_bars (self, cairo, base, &ink);

  gdk_cairo_set_source_rgba (cairo, &ink);
  guint n_edges;
  const double *edges = histogram_edges (self, &n_edges);
  for (guint i = 0; i < n_edges; i++) {
    double x = floor (histogram_x (self, edges[i]));
    cairo_rectangle (cairo, x, 5, 1, base - 3);
    cairo_new_sub_path (cairo);
    cairo_arc (cairo, x + 0.5, 7, 4.5, 0, 2 * G_PI);
    cairo_fill (cairo);
    if (i == self->current && gtk_widget_has_visible_focus (widget))
      gtk_render_focus (style, cairo, x - 7, 0, 15, base);
  }
  if (!self->labelled || self->n_bars == 0)
    return FALSE;
  cairo_region_t *taken = cairo_region_create ();
  for (guint i = 0; i < n_edges; i++)
    write_value (self, cairo, edges[(self->current + i) % n_edges], base + 3, taken);
  cairo_set_source_rgba (cairo, ink.red, ink.green, ink.blue, 0.6);
  write_value (self, cairo, self->axis.min, base + 3, taken);
  write_value (self, cairo, self->axis.max, base + 3, taken);
  write_value (self, cairo, value_axis_round_value (&self->axis, 0.5, 0.08), base + 3, taken);
  cairo_region_destroy (taken);
  return FALSE;
}

static void
finalize (GObject *object)
{
  g_clear_pointer (&WORKBENCH_HISTOGRAM (object)->edges, g_array_unref);
  G_OBJECT_CLASS (histogram_parent_class)->finalize (object);
}

static void
histogram_class_init (HistogramClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  GTK_WIDGET_CLASS (class)->draw = draw;
  histogram_class_handle_edges (GTK_WIDGET_CLASS (class));
}

static void
histogram_init (Histogram *self)
{
  histogram_set_range (self, -INFINITY, INFINITY);
  histogram_set_labelled (self, TRUE);
  gtk_widget_add_events (GTK_WIDGET (self),
                         GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK | GDK_POINTER_MOTION_MASK);
}

GtkWidget *
histogram_new (void)
{
  return g_object_new (histogram_get_type (), "visible", TRUE, NULL);
}
