/* Stress: the squared relative error of the distances on the map, at their best scale. The formula
 * is in common/quality/stress.h, and the ideal distances in common/distances/ideal.h.
 *
 * Kamada and Kawai 1989; SMAP proposal, section 4.6. Each sampled item costs a pass over the items,
 * and for paths a search of the network.
 */
#include "common/quality/stress.h"
#include "common/quality/sample.h"

typedef struct {
  IdealKind distances;
  int sample;
} Params;

static const SmapParam params[] = {
  SMAP_CHOICE (Params, distances,
               "The ideal distances: shortest paths, numbers of links, or the negative logarithm "
               "of the similarity",
               .choices = IDEAL_KIND_NAMES, .initial = IDEAL_SIMILARITY),
  SAMPLE_PARAM (Params),
};

static const SmapFigure figures[] = {
  { "stress", SMAP_LOWER_IS_BETTER,
    "The sum over pairs of the squared relative error of their distance, at the best scale; from "
    "a sample on large maps" },
  { "stress-per-pair", SMAP_LOWER_IS_BETTER,
    "Stress over the number of pairs, from 0 to 1, so that maps of different sizes compare" },
  { NULL },
};

static gboolean
measure (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  return report_stress (data, p->distances, p->sample, "stress", job, error);
}

SMAP_DEFINE_METRIC (Params, params, measure, .needs = SMAP_NETWORK | SMAP_POSITIONS,
                    .figures = figures,
                    .summary = "Measures how far distances on the map are from the ideal ones",
                    .reference = "Kamada and Kawai 1989")
