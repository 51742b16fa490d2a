#include "sizes.h"

static const double missing_radius = 0.2; /* page units */

void
sizes_free (Sizes *self)
{
  g_free (self->radii);
  g_free (self->order);
  g_free (self->tints);
  g_free (self->tint_title);
  g_free (self);
}

static int
larger_first (gconstpointer a, gconstpointer b, gpointer radii)
{
  double first = ((const double *) radii)[*(const guint *) a],
         second = ((const double *) radii)[*(const guint *) b];
  return (first < second) - (first > second);
}

static gboolean
find_tints (Sizes *self, const Theme *theme, SmapJob *job, GError **error)
{
  const ThemeParams *p = theme->params;
  g_autoptr (Amounts) second =
      p->colour
          ? amounts_new (theme->data, (Measure){ MEASURE_MEAN, p->colour, p->subset }, job, error)
          : NULL;
  if (p->colour && !second)
    return FALSE;
  if (second && theme->clusters)
    amounts_merge (second, theme->clusters);
  self->tints = amounts_values (second ? second : theme->amounts);
  self->tint_title = second ? g_strdup (second->title) : NULL;
  self->scale = scale_fit (p->scale, self->tints, theme->length, second ? 0 : p->maximum,
                           !second && theme->amounts->is_share);
  return TRUE;
}

Sizes *
sizes_new (const Theme *theme, double coverage, double most, SmapJob *job, GError **error)
{
  g_autoptr (Sizes) self = g_new0 (Sizes, 1);
  if (!find_tints (self, theme, job, error))
    return NULL;
  double total = 0;
  for (guint i = 0; i < theme->length; i++) {
    total += fmax (fabs (theme->values[i]), 0);
    self->greatest_value = fmax (self->greatest_value, fabs (theme->values[i]));
  }
  /* With a maximum, sizes must not depend on the values, or two maps would not compare. */
  if (theme->params->maximum > 0) {
    self->greatest_value = theme->params->maximum;
    total = 0.4 * theme->length * theme->params->maximum;
  }
  Page page = theme->legend.page;
  double area =
      coverage * (page.frame.right - page.frame.left) * (page.frame.bottom - page.frame.top);
  self->greatest_radius =
      theme->unit * fmin (sqrt (area * self->greatest_value / total / G_PI) / page.unit, most);
  self->radii = g_new0 (double, theme->length + 1);
  self->order = g_new (guint, theme->length + 1);
  for (guint i = 0; i < theme->length; i++) {
    self->radii[i] =
        fmax (self->greatest_radius * sqrt (fabs (theme->values[i]) / self->greatest_value), 0);
    self->order[i] = i;
  }
  g_qsort_with_data (self->order, (int) theme->length, sizeof (guint), larger_first, self->radii);
  return g_steal_pointer (&self);
}

SmapStyle
sizes_style (const Sizes *self, const Theme *theme, guint index, double opacity)
{
  SmapColour fill = isnan (theme->values[index]) ? MISSING_COLOUR
                                                 : scale_colour (&self->scale, self->tints[index]);
  return (SmapStyle){ .fill = smap_colour_with_opacity (fill, opacity),
                      .stroke = theme->values[index] < 0 ? 0x1f5fbfff : 0x5a2a20b0,
                      .stroke_width =
                          (theme->values[index] < 0 ? 0.16 : 0.05) * theme->legend.page.unit,
                      .layer = SMAP_LAYER_POINTS + 10 };
}

SmapMark *
sizes_add_disc (const Sizes *self, const Theme *theme, guint index, SmapPoint centre,
                double opacity)
{
  SmapStyle style = sizes_style (self, theme, index, opacity);
  return smap_scene_add_circle (
      theme->scene, centre,
      isnan (theme->values[index]) ? missing_radius * theme->unit : self->radii[index], &style);
}

void
sizes_add_legend (const Sizes *self, Theme *theme)
{
  Legend *legend = &theme->legend;
  double unit = legend->page.unit, full_radius = self->greatest_radius / theme->unit * unit;
  double widest = MIN (full_radius, 4.5 * unit);
  double value = self->greatest_value > 0
                     ? round_number_below (self->greatest_value * pow (widest / full_radius, 2))
                     : 0;
  for (int i = 0; i < 3 && value > 0; i++) {
    double radius = full_radius * sqrt (value / self->greatest_value),
           height = MAX (2 * radius + 0.4 * unit, 1.5 * unit);
    SmapStyle style = legend_style (legend, 0xf2f2f0ff);
    SmapMark *key = smap_scene_add_circle (
        theme->scene, (SmapPoint){ legend->page.legend.left + widest, legend->y + height / 2 },
        radius, &style);
    smap_mark_identify (key, legend->role, NULL, NULL);
    g_autofree char *text = format_amount (value, value, theme->amounts->is_share);
    legend_add_beside (legend, 2 * widest + 0.7 * unit, height, text);
    value = round_number_below (0.4 * value);
  }
  gboolean any_negative = FALSE;
  Scale scale = self->scale;
  for (guint i = 0; i < theme->length; i++) {
    any_negative |= theme->values[i] < 0;
    scale.any_missing |= isnan (theme->values[i]) != 0;
  }
  if (any_negative)
    legend_add_note (legend, "A blue outline marks a negative value.");
  legend->y += unit;
  if (self->tint_title)
    legend_add_heading (legend, self->tint_title);
  scale_add_legend (&scale, legend);
}
