/* The labelled treemap (Liu, Cao and Lv 2008, section 3.1.2). A treemap is fit on a density if
 * every leaf has at least its weight over that density as its area, inside the labels and borders
 * of all its ancestors. The best treemap is fit on the least density.
 *
 * The paper bisects on the density and tries every position of every cut, which takes exponential
 * time. Here the search goes by successive approximation. For the padding's area as the last round
 * found it, the least density follows at once, and with it what each tile demands; the boxes are
 * cut in proportion to the demands; and their shapes tell the padding's area anew. A round costs
 * O(g log g) for g groups, since leaves need boxes only in the last. */
#include "cutting.h"

/* After the first rounds the cuts keep their order, so that the areas can settle. */
enum {
  FREE_ROUNDS = 3,
  MOST_ROUNDS = 12
};

static const double least_coverage = 0.3, tolerance = 1e-4;

typedef struct {
  Tile *tiles;
  guint n_tiles;
  double coverage;
  double *padded;   /* the area of each tile's own padding */
  double *demands;  /* its leaves' area, and all the padding in it */
  double *contents; /* the same without its own padding */
  Cut *cuts;
  guint8 *holds_groups;
} Search;

double
padding_around_square (SmapBox padding, double inner)
{
  double side = sqrt (inner);
  return (side + padding.left + padding.right) * (side + padding.top + padding.bottom) - inner;
}

/* For a box that keeps its longer edge and grows or shrinks to hold @inner. */
static double
padding_in_box (SmapBox padding, SmapBox box, double inner)
{
  double across = padding.left + padding.right, down = padding.top + padding.bottom;
  gboolean is_wide = box_width (box) - across >= box_height (box) - down;
  double length = is_wide ? box_width (box) - across : box_height (box) - down;
  length = MAX (length, sqrt (inner));
  return is_wide ? (length + across) * (inner / length + down) - inner
                 : (length + down) * (inner / length + across) - inner;
}

/* Takes just so much of @padding off @box that @area is left. */
static SmapBox
inset_to_area (SmapBox box, SmapBox padding, double area)
{
  double across = padding.left + padding.right, down = padding.top + padding.bottom;
  double spare = box_area (box) - area, rim = across * box_height (box) + down * box_width (box);
  if (!(spare > 0 && rim > 0))
    return box;
  double factor = 2 * spare / (rim + sqrt (MAX (0, rim * rim - 4 * across * down * spare)));
  return (SmapBox){ box.left + factor * padding.left, box.top + factor * padding.top,
                    box.right - factor * padding.right, box.bottom - factor * padding.bottom };
}

/* `scale` is the area for a unit of weight: one over the density. */
static void
find_demands (Search *self)
{
  double area = box_area (self->tiles[0].box), padded = 0;
  for (guint i = 0; i < self->n_tiles; i++)
    padded += self->padded[i];
  double covered =
      self->coverage > 0 ? self->coverage * area : MAX (area - padded, least_coverage * area);
  double thrift = padded > area - covered ? (area - covered) / padded : 1;
  double scale = covered / self->tiles[0].weight;
  for (guint i = 0; i < self->n_tiles; i++)
    self->contents[i] = self->tiles[i].n_children ? 0 : scale * self->tiles[i].weight;
  for (guint i = self->n_tiles; i-- > 0;) {
    self->demands[i] = self->contents[i] + thrift * self->padded[i];
    if (i > 0)
      self->contents[self->tiles[i].parent] += self->demands[i];
  }
}

static void
place_tiles (Search *self, guint round, gboolean is_last)
{
  for (guint i = 0; i < self->n_tiles; i++) {
    Tile *tile = &self->tiles[i];
    /* What a set coverage leaves over stays free at the right. */
    SmapBox padding = i == 0 && self->coverage > 0 ? (SmapBox){ .right = 1 } : tile->padding;
    if (tile->n_children == 0 && i > 0) {
      tile->inner = tile->box;
      continue;
    }
    tile->inner = inset_to_area (tile->box, padding, self->contents[i]);
    Siblings children = { self->tiles + tile->first_child, self->demands + tile->first_child,
                          self->cuts + tile->first_child, tile->n_children };
    if (self->holds_groups[i] && round >= FREE_ROUNDS)
      siblings_cut_again (children, tile->inner);
    else if (self->holds_groups[i] || (is_last && tile->n_children > 0))
      siblings_cut (children, tile->inner);
  }
}

/* Returns by how much the padding's area has changed in all. */
static double
measure_padding (Search *self)
{
  double change = 0;
  for (guint i = 0; i < self->n_tiles; i++) {
    const Tile *tile = &self->tiles[i];
    if (tile->n_children == 0 || !(self->contents[i] > 0))
      continue;
    double padded = padding_in_box (tile->padding, tile->box, self->contents[i]);
    change += fabs (padded - self->padded[i]);
    self->padded[i] = padded;
  }
  return change;
}

void
tile_labelled (GArray *tiles, SmapBox box, double coverage)
{
  guint n_tiles = tiles->len;
  g_autofree double *areas = g_new0 (double, 3 * (gsize) n_tiles);
  g_autofree Cut *cuts = g_new (Cut, n_tiles);
  g_autofree guint8 *holds_groups = g_malloc0 (n_tiles);
  Search self = { (Tile *) tiles->data,        n_tiles, coverage,    areas, areas + n_tiles,
                  areas + 2 * (gsize) n_tiles, cuts,    holds_groups };
  self.tiles[0].box = box;
  for (guint i = 0; i < n_tiles; i++) {
    const Tile *tile = &self.tiles[i];
    if (tile->n_children == 0)
      continue;
    self.padded[i] = padding_around_square (tile->padding,
                                            box_area (box) * (tile->weight / self.tiles[0].weight));
    holds_groups[tile->parent] |= i > 0;
  }
  gboolean is_last = FALSE;
  for (guint round = 0;; round++) {
    find_demands (&self);
    place_tiles (&self, round, is_last);
    if (is_last)
      break;
    is_last = measure_padding (&self) < tolerance * box_area (box) || round + 2 == MOST_ROUNDS;
  }
  if (coverage > 0)
    self.tiles[0].box = self.tiles[0].inner;
}
