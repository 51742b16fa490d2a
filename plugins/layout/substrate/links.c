/* One pass over the links counts, filters and merges them. */
#include "links.h"

/* Besides the ways in which a node is barred. */
enum {
  HIDDEN = 1 << 4,
  SELECTED = 1 << 5,
  UNKNOWN = 1 << 6,
};

static gboolean
is_emphasised (SmapView *view, guint node)
{
  if (smap_view_selection (view))
    return smap_record_set_contains (smap_view_selection (view), node);
  return smap_view_scores (view) && smap_column_number (smap_view_scores (view), node) > 0;
}

static guint8 *
flag_nodes (const Links *self, const Placing *placing)
{
  const Grid *grid = placing->grid;
  guint8 *flags = links_bar_nodes (self, grid);
  SmapRecordSet *filter = smap_view_shown (placing->view);
  for (guint node = 0; node < grid->n_nodes; node++)
    flags[node] |= (filter && !smap_record_set_contains (filter, node) ? HIDDEN : 0) |
                   (is_emphasised (placing->view, node) ? SELECTED : 0) |
                   (smap_record_set_contains (grid->unknown, node) ? UNKNOWN : 0);
  return flags;
}

/* An undirected link within one region passes if either end does. */
static gboolean
is_barred (const Grid *grid, const Link *link, guint8 source, guint8 target)
{
  if (grid->is_directed)
    return (source & BARRED_AS_SOURCE) || (target & BARRED_AS_TARGET);
  const Pair *pair = &g_array_index (grid->pairs, Pair, link->pair);
  return ((pair->from == pair->to ? source & target : source | target) & BARRED_AS_SOURCE) != 0;
}

/* The links of one glyph come together, so a target's latest line is the only one to look at. */
static void
merge (GArray *lines, guint *latest, Line line)
{
  Line *known = latest[line.target] ? &g_array_index (lines, Line, latest[line.target] - 1) : NULL;
  if (known && known->source == line.source) {
    known->n_links++;
    known->is_selected |= line.is_selected;
    return;
  }
  g_array_append_val (lines, line);
  latest[line.target] = lines->len;
}

static void
sift (Links *self, const Placing *placing)
{
  const Grid *grid = placing->grid;
  g_autofree guint8 *flags = flag_nodes (self, placing);
  g_autofree guint *latest = g_new0 (guint, grid->n_nodes + grid->cells->len + 1);
  for (guint i = 0; i < grid->links->len; i++) {
    const Link *link = &g_array_index (grid->links, Link, i);
    guint8 source = flags[link->source], target = flags[link->target], either = source | target;
    if (either & HIDDEN)
      continue;
    self->n_links++;
    self->n_unknown += (either & UNKNOWN) != 0;
    if (link->pair == NO_PAIR) {
      self->n_unplaced++;
      continue;
    }
    PairState *state = self->pairs + link->pair;
    state->n_links++;
    if (!state->is_on || is_barred (grid, link, source, target))
      continue;
    state->n_shown++;
    self->n_shown++;
    merge (self->lines, latest,
           (Line){ placing->glyphs[link->source], placing->glyphs[link->target], link->pair, 1,
                   (either & SELECTED) != 0,
                   (source & FILTERED_AS_SOURCE) || (target & FILTERED_AS_TARGET) });
  }
}

static void
drop_unseen (Links *self, const Placing *placing)
{
  Line *lines = (Line *) self->lines->data;
  guint n_kept = 0;
  for (guint i = 0; i < self->lines->len; i++) {
    SmapPoint a = placing->centres[lines[i].source], b = placing->centres[lines[i].target];
    SmapBox bounds = { MIN (a.x, b.x), MIN (a.y, b.y), MAX (a.x, b.x), MAX (a.y, b.y) };
    lines[i].ends_in_sight = boxes_meet (box_about (a, 0), placing->seen) ||
                             boxes_meet (box_about (b, 0), placing->seen);
    if (boxes_meet (bounds, placing->near))
      lines[n_kept++] = lines[i];
  }
  g_array_set_size (self->lines, n_kept);
}

/* In 16 bits. The last five shuffle equals, so that no region's links lie on top, or are the ones
 * to be left out. */
static guint
importance (const Line *line)
{
  guint shuffle = (line->source * 40503U + line->target) * 2654435761U >> 27;
  return line->is_selected << 15 | line->ends_in_sight << 14 | line->is_filtered << 13 |
         MIN (line->n_links, 255) << 5 | shuffle;
}

/* By counting, since a sweep may leave a hundred thousand. */
static void
sort_lines (Links *self)
{
  g_autoptr (GArray) unsorted = g_array_copy (self->lines);
  const Line *lines = (const Line *) unsorted->data;
  g_autofree guint *starts = g_new0 (guint, G_MAXUINT16 + 2);
  for (guint i = 0; i < unsorted->len; i++)
    starts[importance (lines + i) + 1]++;
  for (guint key = 1; key <= G_MAXUINT16; key++)
    starts[key] += starts[key - 1];
  for (guint i = 0; i < unsorted->len; i++)
    g_array_index (self->lines, Line, starts[importance (lines + i)]++) = lines[i];
}

Links *
links_new (const Placing *placing, guint max_links)
{
  Links *self = g_new (Links, 1);
  *self = (Links){ g_new0 (PairState, placing->grid->pairs->len + 1),
                   g_array_new (FALSE, FALSE, sizeof (Filter)),
                   g_array_new (FALSE, FALSE, sizeof (Line)) };
  links_read_controls (self, placing);
  sift (self, placing);
  drop_unseen (self, placing);
  sort_lines (self);
  guint excess = max_links && self->lines->len > max_links ? self->lines->len - max_links : 0;
  for (guint i = 0; i < excess; i++)
    self->n_undrawn += g_array_index (self->lines, Line, i).n_links;
  if (excess > 0)
    g_array_remove_range (self->lines, 0, excess);
  return self;
}

void
links_free (Links *self)
{
  g_free (self->pairs);
  g_array_unref (self->filters);
  g_array_unref (self->lines);
  g_free (self);
}
