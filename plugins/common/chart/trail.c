#include "trail.h"

void
chart_add_trail_beyond (Chart *self, const Tally *tally, guint focus, const char *part, double size)
{
  const Hierarchy *tree = tally_hierarchy (tally);
  guint n_crumbs = hierarchy_depth (tree, focus) + 1;
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);
  g_autofree ChartCrumb *crumbs = g_new (ChartCrumb, n_crumbs + 1);
  crumbs[n_crumbs] = (ChartCrumb){ part, NULL };
  for (guint i = n_crumbs, node = focus; i-- > 0; node = hierarchy_parent (tree, node)) {
    char *label = hierarchy_label (tree, node), *id = hierarchy_id (tree, node);
    g_ptr_array_add (texts, label);
    g_ptr_array_add (texts, id);
    crumbs[i] = (ChartCrumb){ label, id };
  }
  chart_add_breadcrumbs (self, crumbs, n_crumbs + (part != NULL), size, tally_whole_size (tally));
}

void
chart_add_trail (Chart *self, const Tally *tally, guint focus)
{
  chart_add_trail_beyond (self, tally, focus, NULL, tally_sums (tally, focus).size);
}

const char *
size_name (const Hierarchy *tree)
{
  if (hierarchy_size_column (tree))
    return smap_column_name (hierarchy_size_column (tree));
  return hierarchy_is_tree (tree) ? "leaves" : "records";
}
