/* Takes the items in order, and moves each down until it is clear of those before it. */
#include <smap.h>

typedef struct {
  double gap;
} Params;

static const SmapParam params[] = {
  SMAP_DOUBLE (Params, gap, "The room under a label that had to move", .initial = 1, .min = 0.01),
};

static SmapPositions *
separate (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapPositions *before = smap_dataset_positions (data);
  const SmapSize *boxes = smap_labels_boxes (smap_dataset_labels (data));
  guint n_items = smap_positions_length (before);
  g_autofree SmapPoint *at = g_memdup2 (smap_positions_points (before), n_items * sizeof *at);
  for (guint a = 0; a < n_items; a++) {
    if (!smap_job_continue (job, (double) a / n_items, error))
      return NULL;
    for (guint b = 0; b < a;) {
      double clear = (boxes[a].height + boxes[b].height) / 2;
      gboolean overlaps = fabs (at[a].x - at[b].x) < (boxes[a].width + boxes[b].width) / 2 &&
                          fabs (at[a].y - at[b].y) < clear;
      if (overlaps)
        at[a].y = at[b].y + clear + p->gap;
      b = overlaps ? 0 : b + 1;
    }
  }
  return smap_positions_new (at, n_items);
}

SMAP_DEFINE_OVERLAP (Params, params, separate, .needs = SMAP_LABELS,
                     .summary = "Moves each label down until it is clear")
