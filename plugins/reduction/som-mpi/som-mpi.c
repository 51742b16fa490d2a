/* The batch SOM of `som`, over the ranks of an MPI job, with the same result to the last bit.
 *
 * The search for best units is nearly all of the work, so the items are dealt to the ranks for
 * that. They then exchange the matches, 12 bytes an item, and each makes the same new codebook.
 * That is far less to send than the codebook's sums, and no rounding depends on the number of
 * ranks. */
#include "checkpoints.h"
#include "ranks.h"

#include "common/som/fit.h"

typedef struct {
  SOM_FIELDS;
  char *checkpoints;
  double patience;
} Params;

static const SmapParam params[] = {
  SOM_PARAMS (Params),
  SMAP_STRING (Params, checkpoints,
               "The absolute path of the folder in which rank 0 keeps each epoch until the map is "
               "done; by default ~/.cache/smap"),
  SMAP_DOUBLE (Params, patience, "The seconds after which a silent rank counts as lost",
               .initial = 3600, .min = 0.1),
};

static const SmapFigure figures[] = { SOM_FIGURES, { 0 } };

/* Part of each checkpoint's name. Raise it whenever a round would give other matches. */
#define CHECKPOINT_VERSION 1

typedef struct {
  SomCrew crew;
  Ranks ranks;
  const char *folder;
  guint32 n_kept; /* the rounds that an earlier attempt finished */
  SmapJob *job;
  GError *error; /* of a recall, which the next share reports */
} Team;

/* Of all that the matches depend on. */
static char *
digest_of (SmapMatrix *features, const Params *p, SmapJob *job)
{
  g_autoptr (GChecksum) sum = g_checksum_new (G_CHECKSUM_MD5);
  g_autofree char *settings = g_strdup_printf (
      "%d %d %d %u %d %d %a %u %u %u %" G_GUINT64_FORMAT, CHECKPOINT_VERSION, p->width, p->height,
      p->grid, p->epochs, p->settling, p->radius, p->search, p->normalise,
      smap_matrix_n_columns (features), smap_job_random (job, 0).state);
  g_checksum_update (sum, (const guchar *) settings, -1);
  for (guint i = 0; i < smap_matrix_n_rows (features); i++) {
    SmapRow row = smap_matrix_row (features, i);
    g_checksum_update (sum, (const guchar *) &row.length, sizeof row.length);
    g_checksum_update (sum, (const guchar *) row.columns, (gssize) (row.length * sizeof (guint)));
    g_checksum_update (sum, (const guchar *) row.values, (gssize) (row.length * sizeof (float)));
  }
  return g_strdup (g_checksum_get_string (sum));
}

/* Checks that all ranks have the same work, and tells them how much of it is done. */
static gboolean
agree (Team *team, const char *digest, GError **error)
{
  for (GBytes *kept;
       team->ranks.rank == 0 && (kept = checkpoint_read (team->folder, team->n_kept));) {
    g_bytes_unref (kept);
    team->n_kept++;
  }
  /* A bit in which two digests differ ends up set in both of the first two words. */
  guint32 words[] = { g_str_hash (digest), ~g_str_hash (digest), team->n_kept };
  if (!ranks_merge (&team->ranks, words, G_N_ELEMENTS (words), team->job, error))
    return FALSE;
  team->n_kept = words[2];
  if (team->ranks.rank == 0 && team->n_kept > 1)
    smap_job_warn (team->job, "resuming after epoch %u, from %s", team->n_kept - 1, team->folder);
  if (words[0] & words[1])
    smap_fail (error, SMAP_ERROR_USAGE,
               "the ranks have different items or settings; give all the same input and workflow");
  return !(words[0] & words[1]);
}

static gboolean
merge (Team *team, SomMatch *matches, guint n_matches, GError **error)
{
  G_STATIC_ASSERT (sizeof *matches == 3 * sizeof (guint32));
  return ranks_merge (&team->ranks, matches, 3 * (gsize) n_matches, team->job, error);
}

static gboolean
recall (SomCrew *crew, guint round, SomMatch *matches, guint n_matches)
{
  Team *team = (Team *) crew;
  if (round >= team->n_kept)
    return FALSE;
  g_autoptr (GBytes) kept = crew->rank == 0 ? checkpoint_read (team->folder, round) : NULL;
  if (crew->rank == 0 && (!kept || g_bytes_get_size (kept) != n_matches * sizeof *matches)) {
    smap_fail (&team->error, SMAP_ERROR_FAILED, "%s has changed during the run; start again",
               team->folder);
    return FALSE;
  }
  if (kept && n_matches > 0)
    memcpy (matches, g_bytes_get_data (kept, NULL), g_bytes_get_size (kept));
  return merge (team, matches, n_matches, &team->error);
}

static gboolean
share (SomCrew *crew, guint round, SomMatch *matches, guint n_matches, SmapJob *job, GError **error)
{
  Team *team = (Team *) crew;
  if (team->error) {
    g_propagate_error (error, g_steal_pointer (&team->error));
    return FALSE;
  }
  return merge (team, matches, n_matches, error) &&
         (crew->rank > 0 || checkpoint_write (team->folder, round, matches, n_matches, error));
}

static SmapPositions *
reduce (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  /* A relative path would have to be relative to the workflow, which a plugin does not know. */
  if (p->checkpoints && !g_path_is_absolute (p->checkpoints))
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "'checkpoints' is the relative path '%s'; write it in full, from /",
                      p->checkpoints);
  g_autofree char *digest = digest_of (smap_dataset_features (data), p, job);
  g_autofree char *cache = g_build_filename (g_get_user_cache_dir (), "smap", NULL);
  g_autofree char *folder =
      g_strdup_printf ("%s/som-%s", p->checkpoints ? p->checkpoints : cache, digest);
  Ranks ranks = ranks_join (p->patience);
  Team team = { { ranks.rank, ranks.size, recall, share }, ranks, folder, .job = job };
  g_autoptr (SmapPositions) positions =
      agree (&team, digest, error) ? som_fit (data, SOM_SETTINGS_OF (p), 0, &team.crew, job, error)
                                   : NULL;
  g_clear_error (&team.error);
  if (!positions)
    return NULL;
  ranks_leave (&team.ranks);
  if (ranks.rank > 0)
    return smap_fail (error, SMAP_ERROR_HANDED_OVER, "rank 0 goes on alone");
  checkpoints_remove (folder);
  return g_steal_pointer (&positions);
}

SMAP_DEFINE_REDUCTION (Params, params, reduce, .needs = SMAP_FEATURES, .figures = figures,
                       .summary = "Trains the same map as som, over the ranks of mpirun or srun",
                       .reference = "Kohonen 2001; Skupin 2004")
