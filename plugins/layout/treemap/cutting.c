/* Steps 3 and 4 of the labelled treemap (Liu, Cao and Lv 2008, section 3.1.2): split the sorted
 * siblings into two parts of about equal weight, and the box across its longer edge.
 *
 * The most even split is often not the best: it turns two equal siblings in a square into two
 * strips. So a short list tries every nearly even split, down to its single boxes, and takes the
 * one with the least sum of aspect ratios. O(n log n), times a constant for the search. */
#include "cutting.h"

enum {
  LONGEST_SEARCHED = 9
};

/* Besides the two splits nearest to a half, those that leave each part this much are tried. */
static const double least_share = 0.3;

typedef struct {
  Siblings siblings;
  const double *tails; /* the demand from each sibling on; summed from the small end, to be exact */
  guint n_cuts;
  gboolean repeats;
} Cutter;

/* The least sum of aspect ratios for @count siblings in a box of aspect ratio @ratio. */
static double
search (const double *tails, guint count, double ratio, guint *best_place)
{
  ratio = ratio < 1 ? 1 / ratio : ratio;
  if (count == 1)
    return ratio;
  double best = INFINITY, total = tails[0] - tails[count], half = tails[0] - total / 2;
  for (guint place = 1; place < count; place++) {
    double after = (tails[place] - tails[count]) / total, before = 1 - after;
    if (before < least_share && place + 1 < count && tails[place + 1] > half)
      continue;
    if (after < least_share && place > 1 && tails[place - 1] < half)
      break;
    double cost = search (tails, place, ratio * before, NULL);
    if (cost + (count - place) < best)
      cost += search (tails + place, count - place, ratio * after, NULL);
    else
      continue;
    if (cost < best && best_place)
      *best_place = place;
    best = MIN (best, cost);
  }
  return best;
}

static guint
most_even_place (const double *tails, guint count)
{
  double half = (tails[0] + tails[count]) / 2;
  guint low = 1, high = count - 1;
  while (low < high) {
    guint middle = (low + high) / 2;
    if ((tails[middle] + tails[middle + 1]) / 2 > half)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static Cut
choose_cut (const double *tails, guint count, SmapBox box)
{
  Cut cut = { most_even_place (tails, count), box_width (box) >= box_height (box) };
  if (count > 2 && count <= LONGEST_SEARCHED)
    search (tails, count, box_width (box) / box_height (box), &cut.place);
  return cut;
}

static void
cut_box (Cutter *self, guint first, guint count, SmapBox box)
{
  while (count > 1) {
    const double *tails = self->tails + first;
    Cut *cut = &self->siblings.cuts[self->n_cuts++];
    if (!self->repeats)
      *cut = choose_cut (tails, count, box);
    double total = tails[0] - tails[count];
    double after = total > 0 ? (tails[cut->place] - tails[count]) / total : 0.5;
    SmapBox before = box;
    if (cut->is_wide)
      before.right = box.left = box.right - after * box_width (box);
    else
      before.bottom = box.top = box.bottom - after * box_height (box);
    cut_box (self, first, cut->place, before);
    first += cut->place;
    count -= cut->place;
  }
  self->siblings.tiles[first].box = box;
}

static void
share_box (Siblings siblings, SmapBox box, gboolean repeats)
{
  g_autofree double *tails = g_new0 (double, siblings.count + 1);
  for (guint i = siblings.count; i-- > 0;)
    tails[i] = tails[i + 1] + siblings.demands[i];
  cut_box (&(Cutter){ siblings, tails, 0, repeats }, 0, siblings.count, box);
}

void
siblings_cut (Siblings siblings, SmapBox box)
{
  share_box (siblings, box, FALSE);
}

void
siblings_cut_again (Siblings siblings, SmapBox box)
{
  share_box (siblings, box, TRUE);
}
