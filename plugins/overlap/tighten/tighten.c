/* Making room for labels parts items that belong together. This shuffles them, each within its own
 * cluster's ground, until linked labels are side by side again. It also clears a space in each
 * cluster for its name. The cost is linear in the items and the sweeps. */
#include "annealing.h"
#include "common/atlas/names.h"
#include "common/spacing/inflation.h"
#include "common/spacing/removal.h"
#include "order/comparators.h"

enum {
  MOST_PARTNERS = 10
};

static const SmapSize gap = { 0.75, 0.02 }; /* between labels, in ems */
static const double label_anchoring = 0.007, name_anchoring = 1.5;

typedef struct {
  int iterations;
  gboolean names;
  gboolean separate;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, iterations, "How often each label tries to move", .initial = 250, .min = 1,
            .max = 100000),
  SMAP_BOOLEAN (Params, names, "Leave room for the clusters' names", .initial = TRUE),
  SMAP_BOOLEAN (Params, separate,
                "End by removing the last overlaps; false leaves that to a later step",
                .initial = TRUE),
};

/* Each item votes for its strongest links, so that a hub counts for no more than any other. */
static SmapMatrix *
find_partners (SmapNetwork *network)
{
  guint n_items = smap_network_n_nodes (network);
  g_autoptr (SmapMatrix) adjacency = smap_network_to_adjacency (network);
  g_autoptr (SmapNetwork) votes = smap_network_new (n_items, TRUE);
  g_autofree guint *order = g_new (guint, n_items + 1);
  for (guint item = 0; item < n_items; item++) {
    SmapRow row = smap_matrix_row (adjacency, item);
    for (guint i = 0; i < row.length; i++)
      order[i] = i;
    g_qsort_with_data (order, (int) row.length, sizeof (guint), compare_heavier_first,
                       (gpointer) row.values);
    for (guint i = 0; i < MIN (row.length, MOST_PARTNERS); i++)
      smap_network_add (votes, item, row.columns[order[i]], 0.75);
  }
  return smap_network_to_adjacency (votes);
}

static Body
body_at (SmapPoint centre, SmapSize size, double em, guint cluster)
{
  centre = (SmapPoint){ centre.x / em, centre.y / em };
  return (Body){ centre,
                 centre,
                 { (size.width / em + gap.width) / 2, (size.height / em + gap.height) / 2 },
                 label_anchoring,
                 cluster,
                 FALSE };
}

static void
add_names (GArray *bodies, SmapClusters *clusters, double em)
{
  for (guint cluster = 0; cluster < smap_clusters_count (clusters); cluster++) {
    guint size = smap_clusters_size (clusters, cluster);
    if (heading_parts (size) == 0)
      continue;
    g_autofree char *text = cluster_heading (clusters, cluster, heading_parts (size), TRUE);
    Body name =
        body_at ((SmapPoint){ 0 },
                 smap_text_measure (text, NAME_FONT, heading_font_size (em, size)), em, cluster);
    name.anchoring = name_anchoring;
    name.is_name = TRUE;
    g_array_append_val (bodies, name);
  }
}

static SmapPositions *
tighten (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapLabels *labels = smap_dataset_labels (data);
  SmapClusters *clusters = smap_dataset_clusters (data);
  guint n_items = smap_labels_length (labels);
  double em = median_font_size (labels);
  g_autoptr (GArray) bodies = g_array_new (FALSE, FALSE, sizeof (Body));
  for (guint item = 0; item < n_items; item++) {
    Body body = body_at (smap_positions_points (smap_dataset_positions (data))[item],
                         smap_labels_boxes (labels)[item], em,
                         clusters ? smap_clusters_membership (clusters)[item] : 0);
    g_array_append_val (bodies, body);
  }
  if (clusters && p->names)
    add_names (bodies, clusters, em);
  g_autoptr (SmapMatrix) partners = find_partners (smap_dataset_network (data));
  if (!anneal ((Body *) bodies->data, bodies->len, partners, clusters, p->iterations, job, error))
    return NULL;

  g_autofree SmapPoint *points = g_new (SmapPoint, n_items + 1);
  for (guint item = 0; item < n_items; item++) {
    SmapPoint centre = g_array_index (bodies, Body, item).centre;
    points[item] = (SmapPoint){ centre.x * em, centre.y * em };
  }
  Placement placement = { points, smap_labels_boxes (smap_dataset_labels (data)), n_items };
  return !p->separate || removal_finish (placement_inflate, &placement, job, error)
             ? smap_positions_new (points, n_items)
             : NULL;
}

SMAP_DEFINE_OVERLAP (Params, params, tighten, .needs = SMAP_POSITIONS | SMAP_LABELS | SMAP_NETWORK,
                     .summary = "Pulls linked labels together within their clusters",
                     .reference = "Kirkpatrick, Gelatt and Vecchi 1983")
