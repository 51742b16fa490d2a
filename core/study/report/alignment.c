#include "alignment.h"

#include <complex.h>

SmapPoint
turn_point (Turn turn, SmapPoint point)
{
  double complex turned = point.x + I * (turn.is_mirrored ? -point.y : point.y);
  turned *= cexp (I * turn.angle);
  return (SmapPoint){ creal (turned), cimag (turned) };
}

static double complex
place_of (SmapTable *table, guint row)
{
  SmapPoint point = { smap_column_number (smap_table_find (table, "x"), row),
                      smap_column_number (smap_table_find (table, "y"), row) };
  return point.x + I * point.y;
}

/* With points as complex numbers about their means, the best rotation of a onto b is the argument
 * of the sum of conj (a) b; for the mirror image it is that of a b. */
Turn
alignment_find (Sketched map, Sketched target)
{
  SmapTable *own, *other;
  g_autoptr (GArray) rows = shared_rows (map, target, &own, &other);
  double complex a_mean = 0, b_mean = 0, plain = 0, mirrored = 0;
  double n = 0, a_squares = 0, b_squares = 0;
  for (guint i = 0; rows && i < rows->len; i += 2) {
    double complex a = place_of (own, g_array_index (rows, guint, i));
    double complex b = place_of (other, g_array_index (rows, guint, i + 1));
    if (isnan (creal (a + b)))
      continue;
    double complex a_step = a - a_mean, b_step = b - b_mean;
    a_mean += a_step / ++n;
    b_mean += b_step / n;
    plain += conj (a_step) * (b - b_mean);
    mirrored += a_step * (b - b_mean);
    a_squares += creal (conj (a_step) * (a - a_mean));
    b_squares += creal (conj (b_step) * (b - b_mean));
  }
  if (n < 3 || !(a_squares > 0 && b_squares > 0))
    return (Turn){ .fit = NAN };
  gboolean is_mirrored = cabs (mirrored) > cabs (plain);
  double complex best = is_mirrored ? mirrored : plain;
  return (Turn){ is_mirrored, carg (best), cabs (best) / a_squares * cabs (best) / b_squares };
}
