/* Distortion: stress against the number of links on the shortest path, whatever their weights.
 *
 * SMAP proposal, section 4.6. Each sampled item costs a breadth-first search of the network.
 */
#include "common/quality/sample.h"
#include "common/quality/stress.h"

typedef struct {
  int sample;
} Params;

static const SmapParam params[] = { SAMPLE_PARAM (Params) };

static const SmapFigure figures[] = {
  { "distortion", SMAP_LOWER_IS_BETTER,
    "Stress against the number of links between two items; from a sample on large maps" },
  { "distortion-per-pair", SMAP_LOWER_IS_BETTER,
    "Distortion over the number of pairs that a path joins, from 0 to 1" },
  { NULL },
};

static gboolean
measure (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  return report_stress (data, IDEAL_HOPS, p->sample, "distortion", job, error);
}

SMAP_DEFINE_METRIC (Params, params, measure, .needs = SMAP_NETWORK | SMAP_POSITIONS,
                    .figures = figures,
                    .summary = "Measures how far distances on the map are from those in links")
