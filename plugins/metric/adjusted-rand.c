/* The adjusted Rand index between the clusters and the known classes.
 *
 *   ARI = (R - E) / (1 - E)
 *
 * where R is the share of pairs that both put together or both put apart, and E is what R would be
 * by chance with groups of the same sizes.
 *
 * Hubert and Arabie 1985. Time is in proportion to the occurrences.
 */
#include "common/classes/agreement.h"
#include "common/graph/communities.h"

static const SmapParam params[] = { CLASS_COLUMN_PARAM (ClassParams) };

static const SmapFigure figures[] = {
  { "adjusted-rand", SMAP_HIGHER_IS_BETTER,
    "How far clusters and known classes agree on pairs of items: 0 by chance, 1 on all" },
  { "record-adjusted-rand", SMAP_HIGHER_IS_BETTER,
    "Adjusted Rand over the records, each in the cluster whose items it holds most of" },
  { NULL },
};

static gboolean
adjusted_rand (const Pairing *pairing, double *value, SmapJob *job, GError **error)
{
  /* Equal partitions are numbered alike. If they are all one group, or all singletons, the formula
   * is 0 / 0. */
  *value = 1;
  return memcmp (pairing->clusters, pairing->classes, pairing->length * sizeof (guint)) == 0 ||
         communities_compare (pairing->clusters, pairing->classes, pairing->length,
                              IGRAPH_COMMCMP_ADJUSTED_RAND, value, job, error);
}

static gboolean
measure (SmapDataset *data, const ClassParams *p, SmapJob *job, GError **error)
{
  return report_agreement (data, p->column, "adjusted-rand", adjusted_rand, job, error);
}

SMAP_DEFINE_METRIC (ClassParams, params, measure,
                    .needs = SMAP_RECORDS | SMAP_ITEMS | SMAP_CLUSTERS, .figures = figures,
                    .summary = "Compares clusters with known classes, corrected for chance",
                    .reference = "Hubert and Arabie 1985")
