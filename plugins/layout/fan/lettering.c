#include "lettering.h"
#include "common/chart/chart.h"

/* In ems: the height of a line, the space left at each end of it, and the width of a digit. */
static const double line_height = 1.2, padding = 0.3, digit_width = 0.6;

typedef struct {
  double radius, length; /* of the text's middle, and of its longest line */
  gboolean along_ring;
} Berth;

/* A straight text across the middle of the ring. Its outer corners must stay within the rim, and
 * its inner corners between the sides. */
static Berth
berth_along_ring (SmapWedge wedge, double height)
{
  double sweep = wedge.end_angle - wedge.start_angle;
  if (wedge.inner_radius <= 0)
    return (Berth){ 0, 2 * sqrt (MAX (0, pow (wedge.outer_radius, 2) - pow (height / 2, 2))),
                    TRUE };
  double radius = (wedge.inner_radius + wedge.outer_radius) / 2;
  double length = 2 * sqrt (MAX (0, pow (wedge.outer_radius, 2) - pow (radius + height / 2, 2)));
  if (sweep < G_PI)
    length = MIN (length, 2 * (radius - height / 2) * tan (sweep / 2));
  return (Berth){ radius, length, TRUE };
}

/* From where the slice has become as wide as the text is high. */
static Berth
berth_along_radius (SmapWedge wedge, double height)
{
  double sweep = MIN (wedge.end_angle - wedge.start_angle, G_PI_2);
  double from = MAX (wedge.inner_radius, 0.95 * height / (2 * tan (sweep / 2)));
  return (Berth){ (from + wedge.outer_radius) / 2, MAX (0, wedge.outer_radius - from), FALSE };
}

static Berth
best_berth (SmapWedge wedge, guint n_lines, double size, double wanted)
{
  Berth ring = berth_along_ring (wedge, n_lines * line_height * size);
  Berth radius = berth_along_radius (wedge, n_lines * line_height * size);
  ring.length -= 2 * padding * size;
  radius.length -= 2 * padding * size;
  /* Where both would do, the one that is nearer to level is easier to read. */
  if (wedge.inner_radius > 0 && MIN (ring.length, radius.length) >= wanted)
    return fabs (sin ((wedge.start_angle + wedge.end_angle) / 2)) > 0.5 ? ring : radius;
  return wedge.inner_radius <= 0 || ring.length >= radius.length ? ring : radius;
}

/* @name on two lines, broken at the last space or hyphen that fits; NULL if there is none. */
static char *
wrap (const char *name, double size, double length, double width, gboolean *is_whole)
{
  glong n_letters = g_utf8_strlen (name, -1);
  const char *end =
      g_utf8_offset_to_pointer (name, (glong) ((double) n_letters * MIN (length / width, 0.7)));
  while (end > name && *end != ' ' && end[-1] != '-')
    end = g_utf8_prev_char (end);
  g_autofree char *start = g_strndup (name, end - name);
  const char *rest = end + (*end == ' ');
  g_autofree char *first = fit_label (start, NULL, size, length, NULL);
  g_autofree char *second = first ? fit_label (rest, NULL, size, length, NULL) : NULL;
  *is_whole = second && g_str_equal (first, start) && g_str_equal (second, rest);
  return second ? g_strconcat (first, "\n", second, NULL) : NULL;
}

char *
format_value (double value)
{
  return value >= 100 && value < 1e6 ? format_count (value) : format_short (value);
}

/* The best of: name and value; the name; the name on two lines; part of it. */
static char *
compose (SmapMark *slice, SmapWedge wedge, double size, Berth *berth, gboolean *is_whole)
{
  const char *name = smap_mark_label (slice);
  double width = smap_text_measure (name, NULL, size).width;
  g_autofree char *value = format_value (smap_mark_value (slice));
  double widest = MAX (width, digit_width * size * (double) strlen (value));
  Berth single = best_berth (wedge, 1, size, width), twofold = best_berth (wedge, 2, size, widest);
  g_autofree char *line = fit_label (name, NULL, size, single.length, NULL);
  *is_whole = line && single.length >= width;
  *berth = twofold;
  if (*is_whole && twofold.length >= widest)
    return g_strconcat (line, "\n", value, NULL);
  if (!*is_whole && 2 * twofold.length > 1.3 * single.length) {
    char *wrapped = wrap (name, size, twofold.length, width, is_whole);
    if (wrapped)
      return wrapped;
  }
  *berth = single;
  return g_steal_pointer (&line);
}

void
letter_wedge (SmapScene *scene, SmapMark *slice, SmapWedge room, double size, double pixel)
{
  double smallest = SMALLEST_TEXT * pixel;
  if (best_berth (room, 1, smallest, INFINITY).length < 0.5 * smallest)
    return;
  Berth berth;
  gboolean is_whole;
  g_autofree char *text = compose (slice, room, size, &berth, &is_whole);
  while (!is_whole && size > smallest) {
    size = MAX (0.85 * size, smallest);
    g_free (text);
    text = compose (slice, room, size, &berth, &is_whole);
  }
  if (!text)
    return;
  double middle = (room.start_angle + room.end_angle) / 2;
  SmapStyle style = {
    .fill = ink_on (smap_mark_style (slice)->fill),
    .layer = SMAP_LAYER_LABELS,
    .font_size = size,
    /* Within a quarter turn of level, so never upside down. */
    .angle = berth.radius > 0 ? remainder (middle + (berth.along_ring ? G_PI_2 : 0), G_PI) : 0,
  };
  SmapMark *label =
      smap_scene_add_text (scene, polar (room.centre, berth.radius, middle), text, &style);
  g_autofree char *id = g_strconcat ("/label/", smap_mark_id (slice), NULL);
  smap_mark_identify (label, "label", id, smap_mark_id (slice));
}
