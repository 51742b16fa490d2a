/* The squarified treemap (Bruls, Huizing and van Wijk 2000): siblings join a row along the shorter
 * edge of what is left, for as long as that improves the row's worst aspect ratio. O(n). */
#include "tiles.h"

static double
worst_ratio (double largest, double smallest, double row_area, double edge)
{
  double square = (row_area / edge) * (row_area / edge);
  return MAX (largest / square, square / smallest);
}

/* Takes the share @share of @box for a row of @count tiles that weigh @weight. */
static void
lay_row (Tile *tiles, guint count, double weight, double share, SmapBox *box)
{
  SmapBox row = *box;
  gboolean is_upright = box_width (row) >= box_height (row);
  if (is_upright)
    row.right = box->left = row.left + share * box_width (row);
  else
    row.bottom = box->top = row.top + share * box_height (row);
  double length = is_upright ? box_height (row) : box_width (row);
  for (guint i = 0; i < count; i++) {
    tiles[i].box = row;
    if (is_upright)
      tiles[i].box.bottom = row.top += length * tiles[i].weight / weight;
    else
      tiles[i].box.right = row.left += length * tiles[i].weight / weight;
  }
}

static void
squarify (Tile *tiles, guint count, SmapBox box)
{
  g_autofree double *tails = g_new0 (double, count + 1);
  for (guint i = count; i-- > 0;)
    tails[i] = tails[i + 1] + tiles[i].weight;
  for (guint first = 0, end; first < count; first = end) {
    double scale = box_area (box) / tails[first], edge = MIN (box_width (box), box_height (box));
    double weight = 0, worst = INFINITY;
    for (end = first; end < count; end++) {
      double ratio = worst_ratio (scale * tiles[first].weight, scale * tiles[end].weight,
                                  scale * (weight + tiles[end].weight), edge);
      if (ratio > worst)
        break;
      worst = ratio;
      weight += tiles[end].weight;
    }
    lay_row (tiles + first, end - first, weight, MIN (1, weight / tails[first]), &box);
  }
}

void
tile_squarified (GArray *tiles, SmapBox box)
{
  Tile *all = (Tile *) tiles->data;
  all[0].box = box;
  for (Tile *tile = all; tile < all + tiles->len; tile++) {
    SmapBox outer = tile->box, padding = tile->padding;
    tile->inner = (SmapBox){ outer.left + padding.left, outer.top + padding.top,
                             outer.right - padding.right, outer.bottom - padding.bottom };
    if (box_width (tile->inner) <= 0 || box_height (tile->inner) <= 0)
      tile->inner = (SmapBox){ outer.right, outer.bottom, outer.right, outer.bottom };
    squarify (all + tile->first_child, tile->n_children, tile->inner);
  }
}
