/* Semantic substrates (Aris and Shneiderman 2007): nodes are grouped into regions by one attribute
 * and placed within them by others, and the reader chooses which links to see.
 *
 * The nodes and links are sorted once. After that a view costs O(n + m) for n nodes and m links. */
#include "drawing.h"
#include "substrate/proposal.h"

typedef struct {
  char *file, *group, *x, *y, *size, *label;
  int max_nodes, max_links, max_merged_links;
} Params;

static const SmapParam params[] = {
  SMAP_FILE (Params, file, "The substrate; without one, one is proposed", .format = "substrate"),
  SMAP_COLUMN (Params, group, "The attribute by which a proposal makes regions"),
  SMAP_COLUMN (Params, x, "The attribute on a proposal's x axis"),
  SMAP_COLUMN (Params, y, "The attribute on a proposal's y axis"),
  SMAP_COLUMN (Params, size, "The attribute by which a proposal sizes nodes"),
  SMAP_COLUMN (Params, label,
               "The attribute that names the nodes; by default a label, title or name"),
  SMAP_INT (
      Params, max_nodes,
      "How many nodes in sight are drawn singly, if their cells have room; 0 for no metanodes",
      .initial = 5000),
  SMAP_INT (Params, max_links, "How many lines are drawn, the heaviest first; 0 for all",
            .initial = 12000),
  SMAP_INT (Params, max_merged_links,
            "The same among the metanodes of a network with more than `max-nodes`",
            .initial = 1500),
};

static const SmapFigure figures[] = {
  { "nodes", SMAP_NEITHER_IS_BETTER,
    "The nodes that the view shows; `nodes:REGION` counts those of one region" },
  { "nodes-in-no-region", SMAP_LOWER_IS_BETTER, "Nodes that meet no region's rule" },
  { "nodes-in-several-regions", SMAP_LOWER_IS_BETTER,
    "Nodes that meet several rules, and lie in the first such region" },
  { "nodes-outside-axis", SMAP_LOWER_IS_BETTER, "Nodes with a value below or above an axis" },
  { "nodes-missing-value", SMAP_LOWER_IS_BETTER,
    "Nodes that lack a value for an axis or their size" },
  { "metanodes", SMAP_NEITHER_IS_BETTER, "Cells that are drawn as one" },
  { "links", SMAP_NEITHER_IS_BETTER,
    "The links between the nodes; `links:FROM-TO` counts those of one pair of regions" },
  { "links-shown", SMAP_NEITHER_IS_BETTER,
    "Those that pass the switches and filters; also as `links-shown:FROM-TO`" },
  { "links-in-no-region", SMAP_LOWER_IS_BETTER, "Links with an end in no region" },
  { "links-to-unknown-nodes", SMAP_LOWER_IS_BETTER,
    "Links with an end that the input has no record of" },
  { "links-undrawn", SMAP_LOWER_IS_BETTER, "Links that are left out to keep to `max-links`" },
  { 0 },
};

static const Grid *
get_grid (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  Grid *grid = smap_job_recall (job, "grid");
  if (grid)
    return grid;
  g_autoptr (NodeData) nodes = node_data_new (data);
  Substrate *substrate =
      p->file ? substrate_read (p->file, error)
              : substrate_propose (nodes, &(Steering){ p->group, p->x, p->y, p->size }, error);
  grid = substrate ? grid_new (substrate, g_steal_pointer (&nodes), data, p->label, error) : NULL;
  if (grid)
    smap_job_remember (job, "grid", grid, (GDestroyNotify) grid_free);
  return grid;
}

static void
report_part (SmapJob *job, const char *figure, const char *part, double value)
{
  g_autofree char *name = g_strconcat (figure, ":", part, NULL);
  smap_job_report (job, name, value);
}

static guint
report_nodes (SmapJob *job, const char *figure, const Placing *placing, SmapRecordSet *nodes)
{
  g_autoptr (SmapRecordSet) shown = shown_among (placing, nodes);
  guint count = shown ? smap_record_set_size (shown) : placing->grid->n_nodes;
  smap_job_report (job, figure, count);
  return count;
}

static void
report (const Placing *placing, const Links *links, SmapJob *job)
{
  const Grid *grid = placing->grid;
  guint n_nodes = report_nodes (job, "nodes", placing, NULL);
  guint n_lost = report_nodes (job, "nodes-in-no-region", placing, grid->members->in_none);
  guint n_shared =
      report_nodes (job, "nodes-in-several-regions", placing, grid->members->in_several);
  if (n_lost > 0 && grid->n_regions > 0)
    smap_job_warn (job,
                   "no region takes %u of the %u nodes; to draw them, add a region with no "
                   "`attribute` or `filter`",
                   n_lost, n_nodes);
  if (n_shared > 0)
    smap_job_warn (job, "several regions take %u of the %u nodes; each lies in the first", n_shared,
                   n_nodes);
  report_nodes (job, "nodes-outside-axis", placing, grid->outside);
  report_nodes (job, "nodes-missing-value", placing, grid->missing);
  smap_job_report (job, "metanodes", placing->n_metanodes);
  smap_job_report (job, "links", links->n_links);
  smap_job_report (job, "links-shown", links->n_shown);
  smap_job_report (job, "links-in-no-region", links->n_unplaced);
  smap_job_report (job, "links-to-unknown-nodes", links->n_unknown);
  smap_job_report (job, "links-undrawn", links->n_undrawn);
  g_autofree guint *counts = g_new0 (guint, grid->n_regions + 1);
  for (guint i = 0; i < grid->cells->len; i++)
    counts[g_array_index (grid->cells, Cell, i).region] += placing->heaps[i].n_nodes;
  for (guint i = 0; i < grid->n_regions; i++)
    report_part (job, "nodes", grid_region (grid, i)->id, counts[i]);
  for (guint i = 0; i < grid->pairs->len; i++)
    report_part (job, "links", g_array_index (grid->pairs, Pair, i).id, links->pairs[i].n_links);
  for (guint i = 0; i < grid->pairs->len; i++)
    report_part (job, "links-shown", g_array_index (grid->pairs, Pair, i).id,
                 links->pairs[i].n_shown);
}

/* Takes the key's room off the chart's right. */
static SmapBox
reserve_key (Chart *chart)
{
  SmapBox key = chart->frame;
  double width = key.right - key.left;
  key.left =
      key.right - MIN (CLAMP (0.19 * width, 15 * chart->unit, 24 * chart->unit), 0.35 * width);
  chart->frame.right = key.left - chart->unit;
  return key;
}

static SmapScene *
lay_out (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  const Grid *grid = get_grid (data, p, job, error);
  if (!grid)
    return NULL;
  if (p->file && (p->group || p->x || p->y || p->size))
    smap_job_warn (job,
                   "`group`, `x`, `y` and `size` steer a proposal, and are ignored with a `file`");
  const char *title = grid->substrate->title;
  g_autoptr (SmapDataset) titled =
      title ? smap_dataset_with_note (data, "title", title) : smap_dataset_ref (data);
  SmapScene *scene = smap_scene_new (smap_job_view (job));
  Chart chart = chart_begin (scene, titled, smap_job_view (job));
  SmapBox key = reserve_key (&chart);
  chart_finish (&chart);
  if (grid->n_regions == 0)
    chart_add_notice (&chart, "The substrate has no regions yet");

  g_autoptr (Placing) placing = placing_new (grid, &chart, job, p->max_nodes);
  gboolean is_summary = placing->n_metanodes > 0 && grid->n_placed > (guint) p->max_nodes;
  g_autoptr (Links) links = links_new (placing, is_summary ? p->max_merged_links : p->max_links);
  draw_regions (placing, links);
  draw_links (placing, links);
  draw_nodes (placing);
  draw_names (placing);
  draw_key (placing, links, data, &chart, key);
  report (placing, links, job);
  smap_scene_follow (scene, SMAP_FOLLOWS_CAMERA);
  return scene;
}

static SmapRecordSet *
locate (SmapDataset *data, const char *mark, gconstpointer p, SmapJob *job, GError **error)
{
  const Grid *grid = get_grid (data, p, job, error);
  guint begin, end;
  if (!grid || !grid_find_mark (grid, mark, &begin, &end))
    return NULL;
  SmapRecordSet *nodes = smap_record_set_new (grid->n_nodes);
  const Cell *cells = (const Cell *) grid->cells->data;
  for (guint i = cells[begin].begin; i < cells[end - 1].end; i++)
    smap_record_set_add (nodes, grid->order[i]);
  return nodes;
}

SMAP_DEFINE_LAYOUT (
    Params, params, lay_out, .needs = SMAP_RECORDS, .locate = locate, .figures = figures,
    .summary = "Lays a network out in regions and on axes, by its nodes' attributes",
    .reference = "Aris and Shneiderman 2007")
