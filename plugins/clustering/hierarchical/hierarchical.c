/* Agglomerative clustering. Everything starts alone, and the two closest clusters merge until as
 * few are left as were asked for. linkage.h says what closest means.
 *
 * On a self-organising map it is the cells that merge, and only with cells that they touch, as in
 * Skupin 2004. Each item takes the cluster of its cell.
 *
 * Ward 1963; Lance and Williams 1967. Time and memory are the square of the items, except for
 * Ward's method on cells, which is about linear.
 */
#include "common/graph/union-find.h"
#include "common/subjects/subjects.h"
#include "merges.h"

typedef struct {
  int clusters;
  Space space;
  Normalise normalise;
  LinkageMethod linkage;
  int subclusters;
} Params;

static const SmapParam params[] = {
  SUBJECTS_PARAMS (Params),
  SMAP_CHOICE (Params, linkage, "How the distance between two clusters is measured",
               .choices = "ward|average|complete"),
  SMAP_INT (Params, subclusters,
            "How many clusters a second, finer level has; none unless it is more than the first"),
};

/* Makes the merges until @wanted clusters hold items; empty cells do not count. Things that are
 * identical are never left apart. */
static SmapClusters *
cut (const GArray *merges, const Subjects *subjects, guint wanted)
{
  guint n = smap_matrix_n_rows (subjects->rows), n_clusters = 0;
  g_autofree guint *parents = g_new0 (guint, n + 1);
  g_autofree gboolean *has_items = g_new0 (gboolean, n + 1);
  for (guint item = 0; item < subjects->n_items; item++)
    has_items[subjects->of_item[item]] = TRUE;
  for (guint row = 0; row < n; row++) {
    parents[row] = row;
    n_clusters += has_items[row];
  }

  for (guint i = 0; i < merges->len; i++) {
    Merge merge = g_array_index (merges, Merge, i);
    if (n_clusters <= wanted && merge.distance > 0)
      break;
    guint kept = root_of (parents, merge.kept), absorbed = root_of (parents, merge.absorbed);
    n_clusters -= has_items[kept] && has_items[absorbed];
    has_items[kept] |= has_items[absorbed];
    parents[absorbed] = kept;
  }
  for (guint row = 0; row < n; row++)
    parents[row] = root_of (parents, row);
  return subjects_clusters (subjects, parents);
}

static SmapClusters *
cluster (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (Subjects) subjects = subjects_choose (data, p->space, p->normalise, job, error);
  if (!subjects)
    return NULL;
  g_autoptr (Linkage) linkage = subjects->touching && p->linkage == LINKAGE_WARD
                                    ? linkage_new_centres (subjects->rows)
                                    : linkage_new_table (subjects->rows, p->linkage, job, error);
  if (!linkage)
    return NULL;
  g_autoptr (GArray) merges = subjects->touching
                                  ? merge_touching (linkage, subjects->touching, job, error)
                                  : merge_any (linkage, job, error);
  if (!merges)
    return NULL;

  SmapClusters *clusters = cut (merges, subjects, p->clusters);
  if (p->subclusters > p->clusters) {
    g_autoptr (SmapClusters) finer = cut (merges, subjects, p->subclusters);
    smap_clusters_set_finer (clusters, finer);
  } else if (p->subclusters > 0) {
    smap_job_warn (job, "there is no finer level: set 'subclusters' above %d", p->clusters);
  }
  return clusters;
}

SMAP_DEFINE_CLUSTERING (Params, params, cluster, .needs_any = SMAP_FEATURES | SMAP_POSITIONS,
                        .summary = "Merges the closest items, or the closest cells that touch; "
                                   "quadratic, for up to 15,000 items",
                        .reference = "Ward 1963; Lance and Williams 1967; Skupin 2004")
