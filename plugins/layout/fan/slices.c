/* The incremental layout (section 4.1): only open nodes have their children laid out. */
#include "slices.h"

static void
clear_slice (gpointer data)
{
  g_free (((Slice *) data)->id);
}

static void
add_children (Fan *self, guint index)
{
  const Hierarchy *tree = tally_hierarchy (self->tally);
  Slice parent = *fan_slice (self, index);
  gboolean is_ordered = hierarchy_level_is_ordered (tree, parent.depth + 1);
  g_autoptr (GArray) children =
      tally_children (self->tally, parent.node, is_ordered ? CHILDREN_IN_ORDER : CHILDREN_BY_SIZE);
  fan_slice (self, index)->first_child = self->slices->len;
  fan_slice (self, index)->n_children = children->len;
  for (guint i = 0; i < children->len; i++) {
    Child child = g_array_index (children, Child, i);
    Slice slice = { child.node, parent.depth + 1, index, .size = child.size,
                    .is_zoomed = parent.is_zoomed };
    if (hierarchy_n_children (tree, child.node) > 0)
      slice.id = hierarchy_child_id (tree, parent.id, child.node);
    g_array_append_val (self->slices, slice);
  }
}

static void
mark_path (Fan *self, guint index)
{
  fan_slice (self, index)->is_focus = fan_slice (self, index)->is_on_path = TRUE;
  for (guint above = fan_slice (self, index)->parent; above != NO_SLICE;
       above = fan_slice (self, above)->parent) {
    fan_slice (self, above)->is_focus = FALSE;
    fan_slice (self, above)->is_on_path = TRUE;
  }
}

Fan *
fan_new (const Tally *tally, SmapView *view, guint zoomed_node, guint base_levels)
{
  const Hierarchy *tree = tally_hierarchy (tally);
  Fan *self = g_new (Fan, 1);
  *self = (Fan){ tally, g_array_new (FALSE, FALSE, sizeof (Slice)), NO_SLICE, .picked = NO_SLICE };
  g_array_set_clear_func (self->slices, clear_slice);
  Slice root = { HIERARCHY_ROOT, .parent = NO_SLICE, .id = hierarchy_id (tree, HIERARCHY_ROOT),
                 .size = tally_sums (tally, HIERARCHY_ROOT).size };
  g_array_append_val (self->slices, root);

  guint zoomed_depth = hierarchy_depth (tree, zoomed_node);
  g_autofree guint *way = g_new (guint, zoomed_depth + 1);
  for (guint depth = zoomed_depth + 1, node = zoomed_node; depth-- > 0;
       node = hierarchy_parent (tree, node))
    way[depth] = node;

  for (guint i = 0; i < self->slices->len; i++) {
    Slice *slice = fan_slice (self, i);
    gboolean is_on_way =
        zoomed_depth > 0 && slice->depth <= zoomed_depth && way[slice->depth] == slice->node;
    if (is_on_way && slice->node == zoomed_node) {
      self->zoomed = i;
      slice->is_zoomed = TRUE;
      mark_path (self, i);
    }
    if (!slice->id)
      continue;
    slice->is_expandable = !is_on_way && base_levels > 0 && slice->depth + 1 >= base_levels;
    if (slice->is_expandable && !smap_view_is_expanded (view, slice->id))
      continue;
    if (slice->is_expandable)
      mark_path (self, i);
    add_children (self, i);
  }
  return self;
}

void
fan_free (Fan *self)
{
  g_array_unref (self->slices);
  g_free (self);
}
