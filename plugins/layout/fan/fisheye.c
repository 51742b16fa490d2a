/* A lens that only magnifies what is under the pointer (Furnas 1986) shows thin slices but cannot
 * pick them: one pixel's move still steps over several. So there are two stages.
 *
 * 1. Picking. The rim is dealt out again, so that each sibling has a few pixels of the pointer's
 *    travel and the wide ones share the rest. Where there are more siblings than pixels, moving
 *    across the ring runs through those of one short piece of the rim, like a vernier.
 * 2. Showing. The picked sibling is put round the pointer at a readable width, and its neighbours
 *    are widened less and less. The siblings on either side share what is left of that side.
 *
 * Far from any thin slice nothing moves. The cost is linear in the number of siblings. */
#include "fisheye.h"

#include <math.h>

/* In pixels of the pointer's travel. A diagonal step is 1.41. */
static const double easy_step = 4, least_step = 1.5, vernier_piece = 2;

/* The lens reaches this many thin slices to each side. */
static const double reach = 8;

/* The thin slices together take at most this much of the travel, and the siblings on one side of
 * the picked one keep at least this much of theirs. */
static const double most_for_thin = 0.75, least_kept = 0.3;

/* Borders between which each sibling has @least or more, and the others are in proportion. */
static double *
deal_out (const double *edges, guint count, double least)
{
  double scale = 1;
  for (guint n_raised = 0, n_before = G_MAXUINT; n_raised != n_before;) {
    double wide = 0;
    n_before = n_raised;
    n_raised = 0;
    for (guint i = 0; i < count; i++) {
      double width = edges[i + 1] - edges[i];
      if (scale * width < least)
        n_raised++;
      else
        wide += width;
    }
    scale = MIN (scale, (1 - n_raised * least) / wide);
  }
  double *dealt = g_new0 (double, count + 1);
  for (guint i = 0; i < count; i++)
    dealt[i + 1] = dealt[i] + MAX (least, scale * (edges[i + 1] - edges[i]));
  return dealt;
}

static double
falloff (double distance)
{
  double rest = MAX (0, 1 - distance * distance);
  return rest * rest;
}

/* Fills [@from, @to] with the siblings from @first to before @last, by their @widths. */
static void
share_side (double *edges, const double *widths, guint first, guint last, double from, double to)
{
  double total = 0, sum = 0;
  for (guint i = first; i < last; i++)
    total += widths[i];
  for (guint i = first; i < last; i++) {
    edges[i] =
        from + (to - from) * (total > 0 ? sum / total : (i - first) / (double) (last - first));
    sum += widths[i];
  }
  edges[last] = to;
}

static double
least_travel (guint count, FisheyePointer pointer)
{
  return MIN (easy_step / pointer.travel, most_for_thin / count);
}

guint
fisheye_distort (double *edges, guint count, FisheyePointer pointer)
{
  double pixel = 1 / pointer.length, at = pointer.along, place = at;
  double least = least_travel (count, pointer);
  if (least * pointer.travel < least_step) {
    double n_pieces = MAX (1, floor (pointer.travel / vernier_piece));
    place = (MIN (floor (at * n_pieces), n_pieces - 1) + pointer.across) / n_pieces;
  }
  g_autofree double *dealt = deal_out (edges, count, least), *widths = g_new0 (double, count);
  guint picked = 0;
  while (picked + 1 < count && dealt[picked + 1] <= place)
    picked++;

  double readable = MIN (READABLE_WIDTH * pixel, 0.6), strength = 0;
  for (guint i = 0; i < count; i++) {
    double distance = MAX (0, MAX (dealt[i] - place, place - dealt[i + 1]));
    double nearness = falloff (distance / (reach * least)), width = edges[i + 1] - edges[i];
    widths[i] = MAX (width, readable * nearness);
    if (width < readable)
      strength = MAX (strength, nearness);
  }

  /* The pointer keeps its place within the picked sibling, but clear of its borders. */
  double width = widths[picked], clearance = MIN (pixel, width / 4);
  double within = (place - dealt[picked]) / (dealt[picked + 1] - dealt[picked]);
  double start = edges[picked] + strength * (at - within * width - edges[picked]);
  if (strength > 0 || at < start || at > start + width)
    start = CLAMP (start, at + clearance - width, at - clearance);
  double earliest = least_kept * MIN (at, edges[picked] + strength * dealt[picked]);
  double latest =
      1 - least_kept * MIN (1 - at, 1 - edges[picked + 1] + strength * (1 - dealt[picked + 1]));
  start = picked == 0 ? 0 : MAX (MIN (start, latest - width), earliest);
  double end = picked + 1 == count ? 1 : MIN (MAX (start + width, at + clearance), latest);
  share_side (edges, widths, 0, picked, 0, start);
  share_side (edges, widths, picked + 1, count, end, 1);
  return picked;
}

gboolean
fisheye_hold (double *edges, guint count, guint index, FisheyePointer pointer)
{
  g_autofree double *dealt = deal_out (edges, count, least_travel (count, pointer));
  double half = MIN (READABLE_WIDTH / pointer.length, 0.3);
  double middle = (dealt[index] + dealt[index + 1]) / 2;
  if (fabs (pointer.along - middle) >= half)
    middle = (edges[index] + edges[index + 1]) / 2;
  if (fabs (pointer.along - middle) >= half)
    return FALSE;
  g_autofree double *widths = g_new0 (double, count);
  for (guint i = 0; i < count; i++)
    widths[i] = edges[i + 1] - edges[i];
  share_side (edges, widths, 0, index, 0,
              index == 0 ? 0 : MAX (middle - half, least_kept * middle));
  share_side (edges, widths, index + 1, count,
              index + 1 == count ? 1 : MIN (middle + half, 1 - least_kept * (1 - middle)), 1);
  return TRUE;
}
