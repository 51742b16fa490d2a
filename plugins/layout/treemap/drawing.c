#include "drawing.h"

/* Each time that the camera magnifies by this much more, folded tiles try to unfold. The tiles
 * above them stay where they are. */
static const double unfolding_step = 1.8;

/* An outline that is still to be drawn. */
typedef struct {
  Outline outline;
  double zoom; /* for which it was made */
  char *id, *parent_id;
} Patch;

char *
bundle_label (guint n_members)
{
  g_autofree char *count = format_count (n_members);
  return g_strconcat (count, " more", NULL);
}

static void
describe_bundle (const Policy *policy, const Subject *bundle, double size, SmapMark *mark)
{
  g_autoptr (GArray) members = subject_members (bundle, policy->ranking, policy->tally);
  g_autoptr (GArray) all_rows = g_array_sized_new (FALSE, FALSE, sizeof (guint), members->len);
  for (guint i = 0; i < members->len; i++) {
    guint node = g_array_index (members, Member, i).node, n_rows;
    const guint *rows = tally_rows (policy->tally, node, &n_rows);
    g_array_append_vals (all_rows, rows, n_rows);
  }
  g_autofree char *label = bundle_label (members->len);
  smap_mark_describe (mark, label, size);
  smap_mark_set_records (mark, (const guint *) all_rows->data, all_rows->len);
  if (!isnan (tally_sums (policy->tally, bundle->node).selected))
    smap_mark_set_selected (mark, members_selected (members, policy->tally));
}

/* What the camera has in its frame, in the scene's units, with a margin in shares of that. */
static SmapBox
sight (const Drawing *self, double margin)
{
  SmapScene *scene = self->labeller.scene;
  SmapProjection seen = smap_scene_projection_through (scene, smap_scene_camera (scene));
  SmapBox frame = smap_scene_frame (scene);
  double across = margin * box_width (frame), down = margin * box_height (frame);
  return (SmapBox){ (frame.left - across - seen.offset.x) / seen.scale,
                    (frame.top - down - seen.offset.y) / seen.scale,
                    (frame.right + across - seen.offset.x) / seen.scale,
                    (frame.bottom + down - seen.offset.y) / seen.scale };
}

static SmapBox
intersect (SmapBox a, SmapBox b)
{
  return (SmapBox){ MAX (a.left, b.left), MAX (a.top, b.top), MIN (a.right, b.right),
                    MIN (a.bottom, b.bottom) };
}

static gboolean
is_empty (SmapBox box)
{
  return !(box_width (box) > 0 && box_height (box) > 0);
}

/* With a margin, so that a short pan finds it drawn. */
static gboolean
is_seen (const Drawing *self, SmapBox box)
{
  return !is_empty (intersect (box, sight (self, 0.25)));
}

/* A tile that the frame cuts has its words in the part that can be seen. */
static SmapBox
room_for_words (const Drawing *self, SmapBox box)
{
  SmapBox part = self->labeller.zoom > 1 ? intersect (box, sight (self, 0)) : box;
  return is_empty (part) ? box : part;
}

static SmapStyle
style_of (const Drawing *self, const Tile *tile, const Entry *entry)
{
  SmapStyle style = { .stroke = self->paint->background };
  double side = self->labeller.zoom * MIN (box_width (tile->box), box_height (tile->box));
  if (tile->n_children == 0 && tile->weight > 0) {
    style.fill = paint_leaf (self->paint, &entry->subject);
    style.stroke = smap_colour_with_opacity (style.stroke, 0.85);
    style.stroke_width = MIN (entry->level == 1 ? 1.5 : 0.75, side / 14);
    return style;
  }
  style.fill = paint_group (self->paint, entry);
  style.layer = SMAP_LAYER_AREAS - 1;
  style.stroke_width = entry->level == self->policy->first_level ? MIN (1.5, side / 14) : 0;
  if (self->policy->cascades && entry->level >= self->policy->first_level) {
    style.stroke = smap_colour_with_opacity (smap_colour_mix (style.fill, 0x000000ff, 0.4), 0.7);
    style.stroke_width = MIN (0.6, side / 20);
  }
  if (style.stroke_width == 0 || subject_is_bundle (&entry->subject))
    style.stroke = 0;
  if (subject_is_bundle (&entry->subject))
    style.fill = self->paint->background;
  return style;
}

static void
draw_tile (const Drawing *self, const Tile *tile, const Entry *entry, const char *id,
           const char *parent_id)
{
  const Policy *policy = self->policy;
  SmapStyle style = style_of (self, tile, entry);
  SmapMark *mark = smap_scene_add_box (self->labeller.scene, tile->box, &style);
  smap_mark_identify (mark, "datum", id, parent_id);
  if (subject_is_bundle (&entry->subject))
    describe_bundle (policy, &entry->subject, tile->weight, mark);
  else
    tally_describe (policy->tally, entry->subject.node, mark);
  gboolean is_record =
      hierarchy_row (tally_hierarchy (policy->tally), entry->subject.node) != NO_NODE;
  gboolean is_leaf = tile->n_children == 0 && tile->weight > 0;
  SmapBehaviour behaviour = is_record ? SMAP_MARK_OPENS : entry->level > 0 ? SMAP_MARK_ZOOMS : 0;
  smap_mark_set_behaviour (
      mark, behaviour | (is_leaf ? SMAP_MARK_SHOWS_SHARE | SMAP_MARK_SHOWS_MATCH : 0), NULL);
  if (self->labeller.zoom > 1 && !is_seen (self, tile->box))
    return;
  SmapBox header = { tile->box.left, tile->box.top, tile->box.right, tile->inner.top };
  if (is_leaf)
    label_leaf (&self->labeller, mark, room_for_words (self, tile->box), policy->unit);
  else if (entry->has_header)
    label_header (&self->labeller, mark, room_for_words (self, header),
                  header_font_size (policy, entry->level), entry->level == policy->first_level);
}

static void
lay_tiles (const Drawing *self, Outline *outline, SmapBox box, double coverage)
{
  if (self->is_squarified || outline->tiles->len == 1)
    tile_squarified (outline->tiles, box);
  else
    tile_labelled (outline->tiles, box, coverage);
  if (self->policy->cascades)
    cascade_tiles (outline->tiles);
}

/* Whether the camera is near enough for a leaf to unfold. If so, it is added to @patches. */
static gboolean
unfold_leaf (const Drawing *self, const Tile *tile, const Entry *entry, Patch patch,
             GArray *patches)
{
  if (tile->n_children > 0 || self->labeller.zoom < patch.zoom * unfolding_step ||
      !is_seen (self, tile->box))
    return FALSE;
  while ((patch.zoom *= unfolding_step) <= self->labeller.zoom) {
    patch.outline =
        outline_new (self->policy, &entry->subject, entry->level, box_area (tile->box), patch.zoom);
    if (patch.outline.tiles->len > 1) {
      lay_tiles (self, &patch.outline, tile->box, 0);
      patch.id = g_strdup (patch.id);
      patch.parent_id = g_strdup (patch.parent_id);
      g_array_append_val (patches, patch);
      return TRUE;
    }
    outline_clear (&patch.outline);
  }
  return FALSE;
}

static void
draw_patch (const Drawing *self, Patch patch, GArray *patches)
{
  const Hierarchy *tree = tally_hierarchy (self->policy->tally);
  const Tile *tiles = (const Tile *) patch.outline.tiles->data;
  const Entry *entries = (const Entry *) patch.outline.entries->data;
  g_autofree char *top_node_id = hierarchy_id (tree, entries[0].subject.node);
  g_autofree char **ids = g_new0 (char *, patch.outline.tiles->len);
  ids[0] = g_strdup (patch.id);
  for (guint i = 0; i < patch.outline.tiles->len; i++) {
    const Subject *subject = &entries[i].subject;
    /* The parent of a bundle's members is the bundle, but their ids do not go through it. */
    const char *node_id = tiles[i].parent == 0 ? top_node_id : ids[tiles[i].parent];
    if (i > 0)
      ids[i] = subject_is_bundle (subject) ? subject_bundle_id (subject, node_id)
                                           : hierarchy_child_id (tree, node_id, subject->node);
    Patch nearer = { .zoom = patch.zoom, ids[i], i > 0 ? ids[tiles[i].parent] : patch.parent_id };
    if (i == 0 || !unfold_leaf (self, &tiles[i], &entries[i], nearer, patches))
      draw_tile (self, &tiles[i], &entries[i], nearer.id, nearer.parent_id);
    /* Only a group's id is needed again, and the next leaf's can take this one's memory. */
    if (tiles[i].n_children == 0)
      g_clear_pointer (&ids[i], g_free);
  }
  for (guint i = 0; i < patch.outline.tiles->len; i++)
    g_free (ids[i]);
}

static void
clear_patch (gpointer data)
{
  Patch *patch = data;
  outline_clear (&patch->outline);
  g_free (patch->id);
  g_free (patch->parent_id);
}

void
draw_treemap (const Drawing *self, Outline *outline, SmapBox frame, const char *id,
              const char *parent_id)
{
  g_autoptr (GArray) patches = g_array_new (FALSE, FALSE, sizeof (Patch));
  g_array_set_clear_func (patches, clear_patch);
  lay_tiles (self, outline, frame, self->policy->coverage);
  draw_patch (self, (Patch){ *outline, 1, (char *) id, (char *) parent_id }, patches);
  for (guint i = 0; i < patches->len; i++)
    draw_patch (self, g_array_index (patches, Patch, i), patches);
}
