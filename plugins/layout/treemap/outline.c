/* Level of detail (Liu, Cao and Lv 2008, section 3.1.3). A node whose area is too small stays a
 * leaf, and siblings that are too small to pick are bundled into one. Both are judged by the area
 * that the weight would have without padding, so the outline is known before any tiling.
 * O(children of the unfolded nodes). */
#include "outline.h"

/* Areas, in squares of the text's size. */
static const double least_unfolded = 36, least_alone = 2.2, least_headed = 24;

/* No bundle takes more of the whole, so that zooming into one always shows more. */
static const double largest_bundle = 0.125;

/* A group stays folded if bundles would take most of it, or so many levels lie above it. */
static const double least_share_alone = 0.5;
static const guint most_levels = 3;

static const double most_padding = 0.3;

typedef struct {
  Outline outline;
  const Policy *policy;
  const Hierarchy *hierarchy;
  double scale; /* squares of the text's size for a unit of weight */
  double least_unfolded;
} Unfolding;

typedef struct {
  Subject subject;
  double weight;
} Part;

static int
heavier_first (gconstpointer a, gconstpointer b)
{
  double x = ((const Part *) a)->weight, y = ((const Part *) b)->weight;
  return (x < y) - (x > y);
}

static void
except (Subject *bundle, guint rank)
{
  if (!bundle->exceptions)
    bundle->exceptions = g_array_new (FALSE, FALSE, sizeof (guint));
  g_array_append_val (bundle->exceptions, rank);
}

/* The small members from @first on, up to @limit in weight. Those between them that are not small,
 * or that @whole leaves out, are its exceptions. Returns the index after its last member. */
static guint
bundle_from (const GArray *members, guint first, const Subject *whole, double small, double limit,
             Part *part)
{
  const Member *all = (const Member *) members->data;
  guint last = first, n_passed = 0;
  *part = (Part){ { whole->node, all[first].rank }, all[first].size };
  for (guint i = first + 1; i < members->len && part->weight < limit; i++)
    if (all[i].size < small) {
      part->weight += all[i].size;
      last = i;
    }
  part->subject.end = all[last].rank + 1;
  const GArray *left_out = whole->exceptions;
  for (guint i = first + 1; i <= last; i++) {
    for (; left_out && n_passed < left_out->len &&
           g_array_index (left_out, guint, n_passed) < all[i].rank;
         n_passed++)
      if (g_array_index (left_out, guint, n_passed) > all[first].rank)
        except (&part->subject, g_array_index (left_out, guint, n_passed));
    if (all[i].size >= small)
      except (&part->subject, all[i].rank);
  }
  if (last == first)
    part->subject = (Subject){ all[first].node };
  return last + 1;
}

/* Returns the weight of the parts that stand alone because they are large enough. */
static double
divide (const Unfolding *self, const Subject *whole, GArray *parts)
{
  const Policy *policy = self->policy;
  g_autoptr (GArray) members = subject_members (whole, policy->ranking, policy->tally);
  double small = policy->detail == DETAIL_ALL ? 0 : least_alone / self->scale;
  double limit = largest_bundle * g_array_index (self->outline.tiles, Tile, 0).weight;
  double alone = 0;
  for (guint i = 0, bundled_until = 0; i < members->len; i++) {
    const Member *member = &g_array_index (members, Member, i);
    Part part = { { member->node }, member->size };
    if (member->size >= small)
      alone += member->size;
    else if (i >= bundled_until)
      bundled_until = bundle_from (members, i, whole, small, limit, &part);
    else
      continue;
    g_array_append_val (parts, part);
  }
  g_array_sort (parts, heavier_first);
  return alone;
}

static gboolean
may_unfold (const Unfolding *self, guint index)
{
  const Entry *entry = &g_array_index (self->outline.entries, Entry, index);
  guint node = entry->subject.node;
  if (hierarchy_row (self->hierarchy, node) != NO_NODE)
    return FALSE;
  if (subject_is_bundle (&entry->subject))
    return index == 0;
  if (entry->level == 0)
    return TRUE;
  if (entry->level >= self->policy->last_level ||
      (self->policy->detail == DETAIL_GROUPS &&
       hierarchy_depth (self->hierarchy, node) >= hierarchy_n_levels (self->hierarchy)))
    return FALSE;
  if (self->policy->detail == DETAIL_ALL || entry->level < self->policy->first_level)
    return TRUE;
  guint top_level =
      MAX (g_array_index (self->outline.entries, Entry, 0).level, self->policy->first_level - 1);
  return (entry->level < top_level + most_levels || self->policy->has_depth) &&
         self->scale * g_array_index (self->outline.tiles, Tile, index).weight >=
             self->least_unfolded;
}

static void
unfold (Unfolding *self, guint index, GArray *parts)
{
  GArray *tiles = self->outline.tiles, *entries = self->outline.entries;
  Entry whole = g_array_index (entries, Entry, index);
  double share_alone =
      divide (self, &whole.subject, parts) / g_array_index (tiles, Tile, index).weight;
  gboolean is_worth_it =
      share_alone >= least_share_alone || whole.level < self->policy->first_level;
  g_array_index (tiles, Tile, index).first_child = tiles->len;
  g_array_index (tiles, Tile, index).n_children = is_worth_it ? parts->len : 0;
  /* The members of a bundle lie at its own level, unless it is the focus. */
  guint level = whole.level + (!subject_is_bundle (&whole.subject) || whole.level == 0);
  for (guint i = 0; i < parts->len; i++) {
    Part *part = &g_array_index (parts, Part, i);
    Tile tile = { .parent = index, .weight = part->weight };
    Entry entry = { part->subject, level };
    if (is_worth_it) {
      g_array_append_val (tiles, tile);
      g_array_append_val (entries, entry);
    } else {
      subject_clear (&part->subject);
    }
  }
  g_array_set_size (parts, 0);
}

double
header_font_size (const Policy *policy, guint level)
{
  return level <= policy->first_level ? 1.1 * policy->unit : MAX (10, 0.92 * policy->unit);
}

/* @thrift, from 1 up, makes headers rarer and borders thinner. Returns the padding's share of the
 * area, if all groups were square. */
static double
pad_groups (Unfolding *self, double zoom, double thrift)
{
  const Policy *policy = self->policy;
  double unit = policy->unit, padded = 0;
  for (guint i = 0; i < self->outline.tiles->len; i++) {
    Tile *tile = &g_array_index (self->outline.tiles, Tile, i);
    Entry *entry = &g_array_index (self->outline.entries, Entry, i);
    if (tile->n_children == 0 || entry->level < policy->first_level ||
        subject_is_bundle (&entry->subject))
      continue;
    gboolean is_top = entry->level == policy->first_level;
    entry->has_header = self->scale * tile->weight >= least_headed * thrift;
    double border = (entry->has_header ? (is_top ? 0.2 : 0.14) : 0.06) * unit / sqrt (thrift);
    double near = policy->cascades ? 2.2 * border : border;
    double far = policy->cascades ? 0.6 * border : border;
    double top = entry->has_header ? 1.4 * header_font_size (policy, entry->level) : near;
    padded += padding_around_square ((SmapBox){ near, top, far, far },
                                     self->scale * tile->weight * unit * unit);
    tile->padding = (SmapBox){ near / zoom, top / zoom, far / zoom, far / zoom };
  }
  return padded / (self->scale * g_array_index (self->outline.tiles, Tile, 0).weight * unit * unit);
}

static double
weigh (const Policy *policy, const Subject *subject)
{
  if (!subject_is_bundle (subject))
    return tally_size (policy->tally, subject->node);
  g_autoptr (GArray) members = subject_members (subject, policy->ranking, policy->tally);
  return members_size (members);
}

static void
unfold_all (Unfolding *self, Tile root, Entry entry)
{
  if (entry.subject.exceptions)
    g_array_ref (entry.subject.exceptions);
  self->outline = (Outline){ g_array_new (FALSE, FALSE, sizeof (Tile)),
                             g_array_new (FALSE, FALSE, sizeof (Entry)) };
  g_array_append_val (self->outline.tiles, root);
  g_array_append_val (self->outline.entries, entry);
  g_autoptr (GArray) parts = g_array_new (FALSE, FALSE, sizeof (Part));
  for (guint i = 0; i < self->outline.tiles->len && root.weight > 0; i++)
    if (may_unfold (self, i))
      unfold (self, i, parts);
}

/* Pads with the least thrift that leaves the leaves their share, and returns that. */
static double
pad_within_means (Unfolding *self, double zoom)
{
  double allowed = self->policy->coverage > 0 ? 1 - self->policy->coverage : most_padding,
         thrift = 1;
  while (pad_groups (self, zoom, thrift) > allowed && thrift < 1e4)
    thrift *= 1.2;
  return thrift;
}

Outline
outline_new (const Policy *policy, const Subject *top, guint level, double area, double zoom)
{
  Tile root = { .weight = weigh (policy, top) };
  Unfolding self = { .policy = policy,
                     tally_hierarchy (policy->tally),
                     area * pow (zoom / policy->unit, 2) / root.weight,
                     least_unfolded };
  unfold_all (&self, root, (Entry){ *top, level });
  double headed = least_headed * pad_within_means (&self, zoom);
  /* A group that has no room for a header shows its name by staying folded. */
  if (headed > least_unfolded && policy->detail != DETAIL_ALL) {
    outline_clear (&self.outline);
    self.least_unfolded = headed;
    unfold_all (&self, root, (Entry){ *top, level });
    pad_within_means (&self, zoom);
  }
  return self.outline;
}

void
outline_clear (Outline *self)
{
  for (guint i = 0; i < self->entries->len; i++)
    subject_clear (&g_array_index (self->entries, Entry, i).subject);
  g_array_unref (self->entries);
  g_array_unref (self->tiles);
}
