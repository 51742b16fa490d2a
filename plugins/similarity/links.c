/* The input's own links. Direction is ignored, and links between the same two records add up. Terms
 * and topics are linked through their records: with O the items' occurrences and A the records'
 * links, the strengths are O A Oᵀ.
 *
 * For documents and nodes it costs a sort of the links. */
#include "common/neighbours/neighbours.h"
#include "common/neighbours/rows.h"

typedef struct {
  int neighbours;
  double threshold;
} Params;

static const SmapParam params[] = {
  PRUNING_PARAMS (Params, 0),
};

static int
compare_ends (gconstpointer a, gconstpointer b)
{
  const SmapLink *first = a, *second = b;
  if (first->source != second->source)
    return first->source < second->source ? -1 : 1;
  return (first->target > second->target) - (first->target < second->target);
}

/* One link for each pair of different records, from the earlier to the later, in that order. */
static SmapNetwork *
simplify (SmapNetwork *network, SmapJob *job)
{
  guint n_links, n_loops = 0, n_weightless = 0;
  const SmapLink *links = smap_network_links (network, &n_links);
  g_autoptr (GArray) usable = g_array_sized_new (FALSE, FALSE, sizeof (SmapLink), n_links);
  for (const SmapLink *link = links; n_links > 0 && link < links + n_links; link++) {
    SmapLink forward = { MIN (link->source, link->target), MAX (link->source, link->target),
                         link->weight };
    if (link->source == link->target)
      n_loops++;
    else if (link->weight > 0)
      g_array_append_val (usable, forward);
    else
      n_weightless++;
  }
  if (n_loops > 0)
    smap_job_warn (job, "left out %u of %u links, which join a record to itself", n_loops, n_links);
  if (n_weightless > 0)
    smap_job_warn (job, "left out %u of %u links, whose weight is not positive", n_weightless,
                   n_links);

  g_array_sort (usable, compare_ends);
  SmapNetwork *simple = smap_network_new (smap_network_n_nodes (network), FALSE);
  for (guint i = 0; i < usable->len;) {
    SmapLink sum = g_array_index (usable, SmapLink, i++);
    while (i < usable->len && compare_ends (&sum, &g_array_index (usable, SmapLink, i)) == 0)
      sum.weight += g_array_index (usable, SmapLink, i++).weight;
    smap_network_add (simple, sum.source, sum.target, sum.weight);
  }
  return simple;
}

static gboolean
items_are_the_records (SmapMatrix *occurrences)
{
  for (guint item = 0; item < smap_matrix_n_rows (occurrences); item++) {
    SmapRow row = smap_matrix_row (occurrences, item);
    if (row.length != 1 || row.columns[0] != item || row.values[0] != 1)
      return FALSE;
  }
  return smap_matrix_n_rows (occurrences) == smap_matrix_n_columns (occurrences);
}

/* Pruning works in single precision. The links that it keeps get their exact weights back. */
static SmapNetwork *
prune (SmapNetwork *simple, Pruning pruning, SmapJob *job)
{
  g_autoptr (SmapMatrix) adjacency = smap_network_to_adjacency (simple);
  g_autoptr (SmapMatrix) neighbours = prune_neighbours (adjacency, pruning);
  g_autoptr (SmapNetwork) rounded = link_neighbours (neighbours, job);
  guint n_links, n_kept;
  const SmapLink *links = smap_network_links (simple, &n_links);
  const SmapLink *kept = smap_network_links (rounded, &n_kept);
  SmapNetwork *exact = smap_network_new (smap_network_n_nodes (simple), FALSE);
  for (guint i = 0, k = 0; i < n_links && k < n_kept; i++)
    if (compare_ends (&links[i], &kept[k]) == 0) {
      smap_network_add (exact, links[i].source, links[i].target, links[i].weight);
      k++;
    }
  return exact;
}

static SmapNetwork *
link_items (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  if (!smap_dataset_links (data))
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the input has no links of its own; load a network file or a table with the "
                      "columns 'source' and 'target', or use a similarity such as 'cosine'");
  if (!smap_job_continue (job, 0, error))
    return NULL;
  g_autoptr (SmapNetwork) simple = simplify (smap_dataset_links (data), job);
  SmapMatrix *occurrences = smap_items_occurrences (smap_dataset_items (data));
  Pruning pruning = { p->neighbours, p->threshold };
  if (items_are_the_records (occurrences))
    return prune (simple, pruning, job);

  g_autoptr (SmapMatrix) adjacency = smap_network_to_adjacency (simple);
  g_autoptr (SmapMatrix) reached = rows_combined (occurrences, adjacency);
  NeighbourSearch search = { .rows = reached, .partners = occurrences, .pruning = pruning };
  return link_strongest (&search, job, error);
}

SMAP_DEFINE_SIMILARITY (Params, params, link_items, .needs = SMAP_RECORDS | SMAP_ITEMS,
                        .summary = "Uses the links that the input itself has")
