#include "range-slider.h"

#include "engine/view-state.h"
#include "histogram.h"
#include "range-track.h"
#include "stock.h"
#include "values/values.h"
#include "wording.h"

struct _RangeSlider {
  GtkBox parent;
  GtkWidget *histogram, *entries[2];
  RangeTrack *track;
  char **names;
  gboolean typed[2]; /* so the entry holds what the reader has not yet committed */

  gboolean has_next;
  ValueAxis next_axis; /* what came during a drag */
  char **next_names;
};

G_DEFINE_TYPE (RangeSlider, range_slider, GTK_TYPE_BOX)

static char *
word_bound (RangeSlider *self, int end)
{
  const ValueAxis *axis = &self->track->axis;
  double value = self->track->ends[end];
  if (self->names) {
    value = round (CLAMP (value, axis->min, axis->max));
    return g_strdup (value >= 0 && value < g_strv_length (self->names) ? self->names[(guint) value]
                                                                       : "");
  }
  if (isfinite (value))
    return word_value (value, axis->type);
  value = end ? axis->max : axis->min;
  return axis->type == SMAP_COLUMN_NUMBER && value != floor (value)
             ? word_number (value)
             : word_value (value, axis->type);
}

static void
show_bounds (RangeSlider *self)
{
  for (int end = 0; end < 2; end++) {
    if (self->typed[end])
      continue;
    g_autofree char *text = word_bound (self, end);
    entry_show_text (self->entries[end], text);
    widget_set_class (self->entries[end], GTK_STYLE_CLASS_ERROR, FALSE);
    gtk_widget_set_tooltip_text (self->entries[end], self->names ? text : NULL);
    self->typed[end] = FALSE;
  }
  histogram_set_range (WORKBENCH_HISTOGRAM (self->histogram), self->track->ends[0],
                       self->track->ends[1]);
  gtk_widget_queue_draw (GTK_WIDGET (self->track));
}

static void
track_changed (RangeSlider *self)
{
  self->typed[0] = self->typed[1] = FALSE;
  show_bounds (self);
  g_signal_emit_by_name (self, "changed");
}

static void
take_next_axis (RangeSlider *self)
{
  if (!self->has_next || self->track->grip != HOLDS_NOTHING)
    return;
  self->has_next = FALSE;
  self->track->axis = self->next_axis;
  g_strfreev (self->names);
  self->names = g_steal_pointer (&self->next_names);
  show_bounds (self);
}

static void
set_axis (RangeSlider *self, ValueAxis axis, const char *const *names)
{
  self->has_next = TRUE;
  self->next_axis = axis;
  g_strfreev (self->next_names);
  self->next_names = g_strdupv ((char **) names);
  take_next_axis (self);
}

void
range_slider_set_column (RangeSlider *self, SmapColumn *column)
{
  Histogram *histogram = WORKBENCH_HISTOGRAM (self->histogram);
  histogram_set_column (histogram, column, NULL);
  gtk_widget_show (self->histogram);
  set_axis (self, *histogram_axis (histogram), NULL);
}

void
range_slider_set_extent (RangeSlider *self, double min, double max, SmapColumnType type,
                         const char *const *names)
{
  gtk_widget_hide (self->histogram);
  ValueAxis axis = { min, max, type };
  /* With no values to go by, an extent of many powers of ten is taken to be skewed. */
  if (type != SMAP_COLUMN_DATE && !names && min >= 0 && max > 1e5 && max > 1e3 * min)
    axis.unit = fmax (min, max / 1e4);
  if (type != SMAP_COLUMN_DATE && !names && min > 0 && max > 1e3 * min)
    axis.unit = min;
  set_axis (self, axis, names);
}

void
range_slider_set_range (RangeSlider *self, double low, double high)
{
  RangeTrack *track = self->track;
  if (track->grip != HOLDS_NOTHING)
    return;
  track->ends[0] = low <= track->axis.min ? -INFINITY : low;
  track->ends[1] = high >= track->axis.max ? INFINITY : high;
  show_bounds (self);
}

void
range_slider_get_range (RangeSlider *self, double *low, double *high)
{
  *low = self->track->ends[0];
  *high = self->track->ends[1];
}

GtkWidget *
range_slider_track (RangeSlider *self)
{
  return GTK_WIDGET (self->track);
}

double
range_slider_x (RangeSlider *self, double value)
{
  return range_track_x (self->track, value);
}

static gboolean
parse_name (char **names, const char *text, double *value)
{
  g_autofree char *wanted = g_utf8_casefold (text, -1);
  *value = -1;
  for (int i = (int) g_strv_length (names) - 1; i >= 0; i--) {
    g_autofree char *name = g_utf8_casefold (names[i], -1);
    *value = g_str_has_prefix (name, wanted) ? i : *value;
    if (g_str_equal (name, wanted))
      break;
  }
  return *value >= 0;
}

/* "250,000", "2.5M". A comma anywhere else may be meant as a decimal point, and is refused. */
static gboolean
parse_amount (const char *text, double *value)
{
  g_autoptr (GString) digits = g_string_new (text);
  if (g_regex_match_simple ("^-?\\d{1,3}(,\\d{3})+(?![\\d,])", text, 0, 0))
    g_string_replace (digits, ",", "", 0);
  const char *suffixes = "KMB";
  const char *suffix = strchr (suffixes, g_ascii_toupper (digits->str[digits->len - 1]));
  if (suffix)
    g_string_append_printf (g_string_truncate (digits, digits->len - 1), "e%d",
                            3 * (int) (suffix - suffixes + 1));
  return smap_parse_number (digits->str, value);
}

/* A bare year stands for its first day, or as an upper bound for its last. */
static gboolean
parse_date (const char *text, int end, double *value)
{
  g_autofree char *full = g_strconcat (text,
                                       strlen (text) != 4 ? ""
                                       : end              ? "-12-31"
                                                          : "-01-01",
                                       NULL);
  gboolean is_date = FALSE;
  return value_parse (full, value, &is_date) && is_date;
}

static void
commit (RangeSlider *self, GtkWidget *entry)
{
  int end = entry == self->entries[1];
  if (!self->typed[end])
    return;
  g_autofree char *text = g_strstrip (g_strdup (gtk_entry_get_text (GTK_ENTRY (entry))));
  gboolean dated = self->track->axis.type == SMAP_COLUMN_DATE;
  double value = end ? INFINITY : -INFINITY;
  if (*text && !(self->names ? parse_name (self->names, text, &value)
                 : dated     ? parse_date (text, end, &value)
                             : parse_amount (text, &value))) {
    widget_set_class (entry, GTK_STYLE_CLASS_ERROR, TRUE);
    gtk_widget_set_tooltip_text (entry, self->names ? "Type one of the slider's values"
                                        : dated     ? "Type a year, or a date such as 2020-01-31"
                                                    : "Type a number, such as 0.5, 250000 or 2.5M");
    return;
  }
  self->typed[end] = FALSE;
  /* A bound that passes the other opens it. */
  double low = end ? self->track->ends[0] : value, high = end ? value : self->track->ends[1];
  range_track_move (self->track, end && low > high ? -INFINITY : low,
                    !end && low > high ? INFINITY : high);
  show_bounds (self);
}

static gboolean
entry_left (RangeSlider *self, GdkEvent *event, GtkWidget *entry)
{
  if (!gtk_widget_in_destruction (entry) && gtk_widget_get_mapped (entry))
    commit (self, entry);
  return GDK_EVENT_PROPAGATE;
}

static void
entry_changed (RangeSlider *self, GtkWidget *entry)
{
  self->typed[entry == self->entries[1]] = TRUE;
}

static void
finalize (GObject *object)
{
  g_strfreev (WORKBENCH_RANGE_SLIDER (object)->names);
  g_strfreev (WORKBENCH_RANGE_SLIDER (object)->next_names);
  G_OBJECT_CLASS (range_slider_parent_class)->finalize (object);
}

static void
destroy (GtkWidget *widget)
{
  RangeSlider *self = WORKBENCH_RANGE_SLIDER (widget);
  self->has_next = self->typed[0] = self->typed[1] = FALSE;
  GTK_WIDGET_CLASS (range_slider_parent_class)->destroy (widget);
}

static void
range_slider_class_init (RangeSliderClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  GTK_WIDGET_CLASS (class)->destroy = destroy;
  g_signal_new ("changed", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
range_slider_init (RangeSlider *self)
{
}

GtkWidget *
range_slider_new (const char *name)
{
  GtkWidget *box = g_object_new (range_slider_get_type (), "orientation", GTK_ORIENTATION_VERTICAL,
                                 "visible", TRUE, NULL);
  RangeSlider *self = WORKBENCH_RANGE_SLIDER (box);
  self->histogram = widget_append (box, widget_hold_back (histogram_new ()));
  histogram_set_labelled (WORKBENCH_HISTOGRAM (self->histogram), FALSE);
  self->track = WORKBENCH_RANGE_TRACK (widget_append (box, range_track_new ()));
  g_autofree char *track_name = g_strconcat (name, " range", NULL);
  widget_set_spoken_name (GTK_WIDGET (self->track), track_name);
  g_signal_connect_swapped (self->track, "changed", G_CALLBACK (track_changed), self);
  g_signal_connect_swapped (self->track, "released", G_CALLBACK (take_next_axis), self);

  GtkWidget *bounds = widget_append (box, row_box_new (6));
  gtk_widget_set_margin_top (bounds, 2);
  for (int end = 0; end < 2; end++) {
    g_autofree char *entry_name = g_strconcat (name, end ? " to" : " from", NULL);
    if (end)
      widget_set_class (widget_append (bounds, gtk_label_new ("to")), "dim-label", TRUE);
    GtkWidget *entry = widget_append_filling (bounds, named_entry_new (entry_name, NULL));
    gtk_entry_set_alignment (GTK_ENTRY (entry), (float) end);
    g_signal_connect_swapped (entry, "changed", G_CALLBACK (entry_changed), self);
    g_signal_connect_swapped (entry, "activate", G_CALLBACK (commit), self);
    g_signal_connect_swapped (entry, "focus-out-event", G_CALLBACK (entry_left), self);
    self->entries[end] = entry;
  }
  return box;
}
