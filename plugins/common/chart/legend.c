/* Legends that lie along the foot of a chart. */
#include "chart.h"

static SmapStyle
small_print (const Chart *self)
{
  return (SmapStyle){ .fill = INK, .font_size = MAX (0.95 * self->unit, SMALLEST_TEXT) };
}

/* Returns where the legend goes on. */
static double
add_heading (const Chart *self, const char *heading, double y)
{
  if (!heading || !*heading)
    return self->frame.left;
  SmapStyle style = small_print (self);
  style.font = "Lato Bold";
  SmapMark *mark = chart_add_text (self, "legend", (SmapPoint){ self->frame.left, y }, heading,
                                   0.35 * (self->frame.right - self->frame.left), style);
  return smap_mark_bounds (mark).right + self->unit;
}

static void
add_swatch (const Chart *self, SmapPoint at, ChartSwatch swatch, double width)
{
  double side = 0.9 * self->unit;
  chart_add_patch (self, "legend", (SmapBox){ at.x, at.y - side / 2, at.x + side, at.y + side / 2 },
                   swatch.colour);
  at.x += 1.25 * self->unit;
  SmapStyle style = small_print (self);
  g_autofree char *label = fit_label (swatch.label, NULL, style.font_size, width + 0.5, NULL);
  chart_add_text (self, "legend", at, label ? label : swatch.label, width + 1, style);
}

void
chart_add_ramp (Chart *self, const char *heading, const SmapColour *colours, guint n_colours,
                const ChartTick *ticks, guint n_ticks, SmapColour missing)
{
  double unit = self->unit, y = self->frame.bottom - 1.65 * unit;
  double left = add_heading (self, heading, y) + 0.5 * unit;
  double length = CLAMP (self->frame.right - left - (missing ? 7.5 : 2) * unit, unit, 28 * unit);
  for (guint i = 0; i < n_colours; i++) {
    /* Each reaches under the next, or smoothing would leave a pale seam. */
    SmapBox patch = { left + length * i / n_colours, y - 0.4 * unit,
                      left + length * MIN (i + 2, n_colours) / n_colours, y + 0.4 * unit };
    chart_add_patch (self, "legend", patch, colours[i]);
  }
  SmapStyle style = small_print (self);
  style.fill = FAINT_INK;
  double taken = -INFINITY;
  for (guint i = 0; i < n_ticks; i++) {
    double x = left + length * ticks[i].place;
    double width = smap_text_measure (ticks[i].label, NULL, style.font_size).width;
    if (x - width / 2 < taken)
      continue;
    chart_add_patch (self, "legend", (SmapBox){ x - 0.5, y + 0.4 * unit, x + 0.5, y + 0.6 * unit },
                     FAINT_INK);
    chart_add_text (self, "legend", (SmapPoint){ x - width / 2, y + 1.15 * unit }, ticks[i].label,
                    width + 1, style);
    taken = x + width / 2 + 0.5 * unit;
  }
  if (missing)
    add_swatch (self, (SmapPoint){ left + length + 1.8 * unit, y },
                (ChartSwatch){ missing, "no data" }, 5 * unit);
  self->frame.bottom -= 2.4 * unit;
}

void
chart_add_categories (Chart *self, const char *heading, const ChartSwatch *swatches,
                      guint n_swatches)
{
  double unit = self->unit, pitch = 1.4 * unit, right = self->frame.right;
  SmapStyle style = small_print (self);
  guint most_rows = self->frame.bottom - self->frame.top > 45 * unit ? 3 : 2, row = 0, n_placed = 0;
  double left = heading && *heading
                    ? self->frame.left + unit +
                          MIN (smap_text_measure (heading, "Lato Bold", style.font_size).width,
                               0.35 * (right - self->frame.left))
                    : self->frame.left;
  double x = left, widest = MIN (22 * unit, (right - left) / 2 - 2.3 * unit);
  /* The rows are counted before any is drawn, since the legend grows upwards. */
  g_autofree SmapBox *places = g_new (SmapBox, n_swatches + 1);
  for (; n_placed < n_swatches; n_placed++) {
    double width =
        MIN (smap_text_measure (swatches[n_placed].label, NULL, style.font_size).width, widest);
    if (x + 1.25 * unit + width > right && row + 1 < most_rows) {
      row++;
      x = left;
    }
    double spare = row + 1 == most_rows && n_placed + 1 < n_swatches ? 6 * unit : 0;
    if (x + 1.25 * unit + width + spare > right)
      break;
    places[n_placed] = (SmapBox){ .left = x, .top = row * pitch, .right = x + width };
    x += width + 2.3 * unit;
  }
  self->frame.bottom -= (row + 1) * pitch + 0.2 * unit;
  double y = self->frame.bottom + 0.2 * unit + pitch / 2;
  add_heading (self, heading, y);
  for (guint i = 0; i < n_placed; i++)
    add_swatch (self, (SmapPoint){ places[i].left, y + places[i].top }, swatches[i],
                places[i].right - places[i].left);
  if (n_placed < n_swatches) {
    g_autofree char *rest = g_strdup_printf ("%u more", n_swatches - n_placed);
    style.fill = FAINT_INK;
    chart_add_text (self, "legend", (SmapPoint){ x, y + row * pitch }, rest, right - x, style);
  }
}
