#include "lettering.h"
#include "common/chart/lettering.h"

/* The height of a line's letters in ems, and the steepest slope that a label follows. */
static const double letter_height = 1.05, steepest = 1.3;

typedef struct {
  SmapPoint centre;
  double angle;
  double room; /* at right angles to the text */
} Berth;

/* Both borders at @x, by interpolation. The search starts from the point @index. */
static void
borders_at (Band band, guint index, double x, double *top, double *bottom)
{
  while (index > 0 && band.x[index] > x)
    index--;
  while (index + 2 < band.n_points && band.x[index + 1] < x)
    index++;
  index = MIN (index, band.n_points - 2);
  double share = (x - band.x[index]) / (band.x[index + 1] - band.x[index]);
  *top = band.top[index] + share * (band.top[index + 1] - band.top[index]);
  *bottom = band.bottom[index] + share * (band.bottom[index + 1] - band.bottom[index]);
}

/* The room for a text of @length about @x, which is near the point @index. */
static Berth
berth_at (Band band, guint index, double x, double length, gboolean sloping)
{
  double left = x - length / 2, right = x + length / 2, tops[2], bottoms[2];
  borders_at (band, index, left, &tops[0], &bottoms[0]);
  borders_at (band, index, right, &tops[1], &bottoms[1]);
  double slope = sloping ? (tops[1] + bottoms[1] - tops[0] - bottoms[0]) / (2 * length) : 0;
  slope = CLAMP (slope, -steepest, steepest);
  double top = MAX (tops[0] + slope * length / 2, tops[1] - slope * length / 2);
  double bottom = MIN (bottoms[0] + slope * length / 2, bottoms[1] - slope * length / 2);
  while (index > 0 && band.x[index] > left)
    index--;
  for (guint i = index + 1; i < band.n_points && band.x[i] < right; i++) {
    top = MAX (top, band.top[i] - slope * (band.x[i] - x));
    bottom = MIN (bottom, band.bottom[i] - slope * (band.x[i] - x));
  }
  return (Berth){ { x, (top + bottom) / 2 }, atan (slope), (bottom - top) / hypot (1, slope) };
}

static gboolean
is_free (Band band, double x, double length)
{
  for (guint i = 0; i < band.taken->len; i++) {
    SmapBox box = g_array_index (band.taken, SmapBox, i);
    if (x + 0.499 * length > box.left && x - 0.499 * length < box.right)
      return FALSE;
  }
  return TRUE;
}

static Berth
roomiest_berth (Band band, double length, gboolean sloping)
{
  Berth best = { 0 };
  double most = 0;
  double first = band.x[0] + length / 2, last = band.x[band.n_points - 1] - length / 2;
  for (guint i = 0; i < band.n_points && first <= last; i++) {
    double x =
        i + 1 < band.n_points && band.n_points <= 4 ? (band.x[i] + band.x[i + 1]) / 2 : band.x[i];
    Berth berth = berth_at (band, i, CLAMP (x, first, last), length, sloping);
    /* In a band of even thickness the middle is best. */
    double merit = berth.room *
                   (1 - 0.01 * fabs (2 * berth.centre.x - first - last) / (last - first + length));
    if (merit > most && is_free (band, berth.centre.x, length)) {
      best = berth;
      most = merit;
    }
  }
  return best;
}

SmapMark *
letter_band (SmapScene *scene, Band band, const char *name, SmapStyle style, double pixel)
{
  double thickest = 0, smallest = SMALLEST_TEXT * pixel;
  for (guint i = 0; i < band.n_points; i++)
    thickest = MAX (thickest, band.bottom[i] - band.top[i]);
  if (thickest < letter_height * smallest)
    return NULL;
  g_autofree char *line = g_strdelimit (g_strdup (name), "\n\r\t", ' ');
  double ems = smap_text_measure (line, style.font, 1).width;
  /* The whole name, ever smaller; then ever less of it. */
  double size = CLAMP (0.45 * thickest, smallest, MAX (style.font_size, smallest)),
         length = ems * size;
  while (ems > 0 && length >= MIN (ems, 6) * smallest * 0.999) {
    for (int sloping = 0; sloping <= 1; sloping++) {
      Berth berth = roomiest_berth (band, length + 0.6 * size, sloping);
      if (berth.room < letter_height * size)
        continue;
      g_autofree char *text = fit_label (line, style.font, size, length * 1.001, NULL);
      style.font_size = size;
      style.angle = berth.angle;
      style.layer = SMAP_LAYER_LABELS;
      return text ? smap_scene_add_text (scene, berth.centre, text, &style) : NULL;
    }
    length = size > smallest ? ems * MAX (0.87 * size, smallest) : 0.8 * length;
    size = MAX (0.87 * size, smallest);
  }
  return NULL;
}
