/* Normalised mutual information between the clusters C and the known classes K.
 *
 *   NMI = 2 I(C; K) / (H(C) + H(K))
 *
 * It is 1 when they are the same partition and 0 when they are independent. It is not corrected for
 * chance, so it favours many small clusters.
 *
 * Danon, Diaz-Guilera, Duch and Arenas 2005. Time is in proportion to the occurrences.
 */
#include "common/classes/agreement.h"
#include "common/graph/communities.h"

static const SmapParam params[] = { CLASS_COLUMN_PARAM (ClassParams) };

static const SmapFigure figures[] = {
  { "nmi", SMAP_HIGHER_IS_BETTER,
    "The information that the items' clusters and known classes share, from 0 to 1" },
  { "record-nmi", SMAP_HIGHER_IS_BETTER,
    "NMI over the records, each in the cluster whose items it holds most of" },
  { NULL },
};

static gboolean
nmi (const Pairing *pairing, double *value, SmapJob *job, GError **error)
{
  return communities_compare (pairing->clusters, pairing->classes, pairing->length,
                              IGRAPH_COMMCMP_NMI, value, job, error);
}

static gboolean
measure (SmapDataset *data, const ClassParams *p, SmapJob *job, GError **error)
{
  return report_agreement (data, p->column, "nmi", nmi, job, error);
}

SMAP_DEFINE_METRIC (
    ClassParams, params, measure, .needs = SMAP_RECORDS | SMAP_ITEMS | SMAP_CLUSTERS,
    .figures = figures,
    .summary = "Compares clusters with known classes by normalised mutual information",
    .reference = "Danon, Díaz-Guilera, Duch and Arenas 2005")
