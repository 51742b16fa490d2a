/* The controls: `all`, and `FROM-TO` for each pair of regions; `REGION.ATTRIBUTE` for each axis,
 * with the switch `REGION.ATTRIBUTE.in`. */
#include "links.h"

static void
read_switches (Links *self, const Placing *placing)
{
  const Grid *grid = placing->grid;
  SmapView *view = placing->view;
  gboolean all_start_on = TRUE;
  for (guint i = 0; i < grid->pairs->len; i++)
    all_start_on &= g_array_index (grid->pairs, Pair, i).starts_on;
  SmapControl all = { SMAP_CONTROL_SWITCH, "all", "Links", "All that are not set below",
                      .on = smap_view_switch (view, "all", all_start_on) };
  smap_scene_add_control (placing->scene, &all);
  for (guint i = 0; i < grid->pairs->len; i++) {
    const Pair *pair = &g_array_index (grid->pairs, Pair, i);
    self->pairs[i].is_on =
        smap_view_switch (view, pair->id, smap_view_switch (view, "all", pair->starts_on));
    g_autofree char *count = format_count (pair->n_links);
    g_autofree char *label =
        g_strdup_printf ("%s %s %s (%s)", grid_region (grid, pair->from)->label,
                         grid->is_directed ? "→" : "–", grid_region (grid, pair->to)->label, count);
    SmapControl control = { SMAP_CONTROL_SWITCH, pair->id, "Links", label, pair->colour,
                            self->pairs[i].is_on };
    smap_scene_add_control (placing->scene, &control);
  }
}

static char *
name_filter (const Region *region, guint direction)
{
  const char *other = region->axes[!direction].attribute;
  g_autofree char *slug = substrate_slug (region->axes[direction].attribute);
  g_autofree char *other_slug = substrate_slug (other ? other : "");
  const char *name = *slug && !g_str_equal (slug, other_slug) ? slug
                     : direction == AXIS_X                    ? "x"
                                                              : "y";
  return g_strconcat (region->id, ".", name, NULL);
}

static void
read_filter (Links *self, const Placing *placing, guint index, guint direction)
{
  const Grid *grid = placing->grid;
  const Region *region = grid_region (grid, index);
  const Axis *axis = region->axes + direction;
  const Ruler *ruler = grid->tracks[index][direction]->ruler;
  g_autofree char *id = name_filter (region, direction), *in_id = g_strconcat (id, ".in", NULL);
  g_autofree char *group = g_strconcat ("Links of ", region->label, NULL);
  Filter filter = { index, grid->tracks[index][direction], -INFINITY, INFINITY,
                    grid->is_directed && smap_view_switch (placing->view, in_id, FALSE) };
  smap_view_range (placing->view, id, &filter.low, &filter.high);
  if (isfinite (filter.low) || isfinite (filter.high))
    g_array_append_val (self->filters, filter);
  SmapControl range = { SMAP_CONTROL_RANGE,
                        id,
                        group,
                        axis->label ? axis->label : axis->attribute,
                        region->colour,
                        .min = ruler->min,
                        .max = ruler->max,
                        .low = CLAMP (filter.low, ruler->min, ruler->max),
                        .high = CLAMP (filter.high, ruler->min, ruler->max),
                        .type = ruler->type,
                        .names = (const char *const *) ruler->names };
  smap_scene_add_control (placing->scene, &range);
  SmapControl incoming = { SMAP_CONTROL_SWITCH, in_id, group, "Incoming, not outgoing",
                           .on = filter.is_incoming };
  if (grid->is_directed)
    smap_scene_add_control (placing->scene, &incoming);
}

void
links_read_controls (Links *self, const Placing *placing)
{
  const Grid *grid = placing->grid;
  if (grid->pairs->len == 0)
    return;
  read_switches (self, placing);
  for (guint i = 0; i < grid->n_regions; i++)
    for (guint direction = 0; direction < N_AXES; direction++)
      if (grid->tracks[i][direction])
        read_filter (self, placing, i, direction);
}

guint8 *
links_bar_nodes (const Links *self, const Grid *grid)
{
  guint8 *barred = g_new0 (guint8, grid->n_nodes + 1);
  for (guint i = 0; i < self->filters->len; i++) {
    Filter filter = g_array_index (self->filters, Filter, i);
    const double *values = filter.track->ruler->values;
    guint8 applies = filter.is_incoming ? FILTERED_AS_TARGET : FILTERED_AS_SOURCE;
    guint8 bars = filter.is_incoming ? BARRED_AS_TARGET : BARRED_AS_SOURCE;
    for (guint node = 0; node < grid->n_nodes; node++)
      if (grid->members->regions[node] == filter.region)
        barred[node] |=
            values[node] >= filter.low && values[node] <= filter.high ? applies : applies | bars;
  }
  return barred;
}
