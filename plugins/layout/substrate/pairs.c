/* Sorts the links by the regions of their ends, and gives each such pair a colour and a switch. */
#include "grid.h"

#include "common/chart/hues.h"

enum {
  FEW_LINKS = 1500,  /* that can be shown together and still be read */
  MOST_COLOURS = 16, /* that can be told apart */
};

static int
compare_sources (gconstpointer a, gconstpointer b, gpointer data)
{
  const guint *ranks = data;
  guint first = ranks[((const Link *) a)->source], second = ranks[((const Link *) b)->source];
  return (first > second) - (first < second);
}

static void
sort_links (Grid *self)
{
  g_autofree guint *ranks = g_new0 (guint, self->n_nodes + 1);
  for (guint i = 0; i < self->n_placed; i++)
    ranks[self->order[i]] = i;
  guint n_links;
  const SmapLink *links = smap_network_links (self->nodes->links, &n_links);
  self->links = g_array_sized_new (FALSE, FALSE, sizeof (Link), n_links);
  for (guint i = 0; i < n_links; i++) {
    Link link = { links[i].source, links[i].target };
    if (!self->is_directed && ranks[link.source] > ranks[link.target])
      link = (Link){ link.target, link.source };
    g_array_append_val (self->links, link);
  }
  g_array_sort_with_data (self->links, compare_sources, ranks);
}

/* Links between regions tell more than those within one, and many tell more than few. */
static int
most_telling_first (gconstpointer a, gconstpointer b)
{
  const Pair *first = *(Pair *const *) a, *second = *(Pair *const *) b;
  int order = (first->from == first->to) - (second->from == second->to);
  return order ? order : (first->n_links < second->n_links) - (first->n_links > second->n_links);
}

static const LinkStyle *
find_style (const Grid *self, const Pair *pair)
{
  const char *from = grid_region (self, pair->from)->id, *to = grid_region (self, pair->to)->id;
  const LinkStyle *style = substrate_find_link_style (self->substrate, from, to);
  return style || self->is_directed ? style : substrate_find_link_style (self->substrate, to, from);
}

static void
style_pairs (Grid *self)
{
  g_autoptr (GPtrArray) ranked = g_ptr_array_new ();
  for (guint i = 0; i < self->pairs->len; i++)
    g_ptr_array_add (ranked, &g_array_index (self->pairs, Pair, i));
  g_ptr_array_sort (ranked, most_telling_first);
  for (guint rank = 0, n_on = 0; rank < ranked->len; rank++) {
    Pair *pair = ranked->pdata[rank];
    /* The first hues are those of the regions. */
    guint hue = self->n_regions + rank;
    pair->colour = ranked->len > MOST_COLOURS || pair->from == pair->to
                       ? grid_region (self, pair->from)->colour
                       : smap_colour_new (hue < 10 ? 0.58 : 0.42, 0.16, category_hue (hue));
    /* Among many links, one region's own would look like an oversight of the others'. */
    gboolean has_room =
        pair->from == pair->to ? self->links->len <= FEW_LINKS : n_on + pair->n_links <= FEW_LINKS;
    pair->starts_on = rank == 0 || has_room;
    n_on += pair->starts_on ? pair->n_links : 0;
    const LinkStyle *style = find_style (self, pair);
    if (style && style->colour)
      pair->colour = style->colour;
    if (style && style->shown != LINKS_UNDECIDED)
      pair->starts_on = style->shown == LINKS_ON;
  }
}

static void
clear_pair (gpointer pair)
{
  g_free (((Pair *) pair)->id);
}

void
grid_find_pairs (Grid *self)
{
  sort_links (self);
  guint n = self->n_regions;
  g_autofree guint *counts = g_new0 (guint, n * n + 1), *indexes = g_new0 (guint, n * n + 1);
  Link *links = (Link *) self->links->data;
  for (guint i = 0; i < self->links->len; i++) {
    guint from = self->members->regions[links[i].source],
          to = self->members->regions[links[i].target];
    links[i].pair = from == NO_REGION || to == NO_REGION ? n * n : from * n + to;
    counts[links[i].pair]++;
  }
  self->pairs = g_array_new (FALSE, FALSE, sizeof (Pair));
  g_array_set_clear_func (self->pairs, clear_pair);
  for (guint from = 0; from < n; from++)
    for (guint to = 0; to < n; to++) {
      if (counts[from * n + to] == 0)
        continue;
      Pair pair = { from, to, counts[from * n + to],
                    g_strconcat (grid_region (self, from)->id, "-", grid_region (self, to)->id,
                                 NULL) };
      indexes[from * n + to] = self->pairs->len;
      g_array_append_val (self->pairs, pair);
    }
  indexes[n * n] = NO_PAIR;
  for (guint i = 0; i < self->links->len; i++)
    links[i].pair = indexes[links[i].pair];
  style_pairs (self);
}
