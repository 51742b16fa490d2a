#include "executors.h"
#include "values/values.h"

enum {
  MOST_ROUNDS = 3,      /* in which a run may be lost before it counts as failed */
  MOST_SILENCES = 20,   /* of squeue in a row, since a busy controller does not always answer */
  SHORTEST_PAUSE = 250, /* between looks at the queue, in milliseconds */
  LONGEST_PAUSE = 15000,
};

/* A task that has no outcome yet. */
typedef struct {
  const Task *task;
  char *job;   /* "ARRAY_INDEX" of its last submission, or NULL */
  char *state; /* that Slurm last gave for it, or NULL */
  guint n_submissions;
} Wanted;

typedef struct {
  const Batch *batch;
  Tally *tally;
  char *name; /* of every job of this folder */
  guint n_jobs;
  char **options;
  GArray *wanted;
} Slurm;

static void
clear_wanted (gpointer data)
{
  g_free (((Wanted *) data)->job);
  g_free (((Wanted *) data)->state);
}

/* What the command prints. */
static char *
ask (const char *const *command, GError **error)
{
  g_autofree char *output = NULL, *complaint = NULL;
  g_autoptr (GError) problem = NULL;
  int status;
  if (!g_spawn_sync (NULL, (char **) command, NULL, G_SPAWN_SEARCH_PATH, unblock_signals, NULL,
                     &output, &complaint, &status, &problem))
    return smap_fail (error, SMAP_ERROR_FAILED, "cannot start %s (%s); %s", command[0],
                      problem->message, "run this where Slurm is, or leave out --executor");
  if (status != 0)
    return smap_fail (error, SMAP_ERROR_FAILED, "%s failed: %s", command[0],
                      g_strdelimit (g_strstrip (*complaint ? complaint : output), "\n", ' '));
  return g_steal_pointer (&output);
}

static guint
longest_array (GError **error)
{
  g_autofree char *settings = ask ((const char *[]){ "scontrol", "show", "config", NULL }, error);
  const char *line = settings ? strstr (settings, "\nMaxArraySize") : NULL;
  const char *value = line ? strchr (line, '=') : NULL;
  guint size = value ? g_ascii_strtoull (value + 1, NULL, 10) : 0;
  if (settings && size == 0)
    smap_fail (error, SMAP_ERROR_FAILED, "this Slurm allows no job arrays (MaxArraySize); %s",
               "run `smap compare --jobs N` within one job");
  return size;
}

static gboolean
is_among (const char *state, const char *states)
{
  g_auto (GStrv) words = split_at_blanks (states);
  return state && g_strv_contains ((const char *const *) words, state);
}

/* The elements of an array that are cancelled before they start have one line, with no index. */
static const char *
state_of (GHashTable *states, const char *job)
{
  g_autofree char *unstarted = g_strdup_printf ("%.*s_N/A", (int) strcspn (job, "_"), job);
  return g_hash_table_lookup (states, g_hash_table_contains (states, job) ? job : unstarted);
}

/* Notes each job's state, and returns how many are still to end; negative if squeue fails. */
static int
look_at_queue (Slurm *self, GError **error)
{
  g_autofree char *queue =
      ask ((const char *[]){ "squeue", "--noheader", "--array", "--all", "--states=all",
                             "--format=%F_%K %T", "--name", self->name, NULL },
           error);
  g_auto (GStrv) words = split_at_blanks (queue);
  g_autoptr (GHashTable) states = g_hash_table_new (g_str_hash, g_str_equal);
  int n_active = 0;
  for (char **word = words; word[0] && word[1]; word += 2) {
    g_hash_table_insert (states, word[0], word[1]);
    n_active += !is_among (word[1], "BOOT_FAIL CANCELLED COMPLETED DEADLINE FAILED NODE_FAIL "
                                    "OUT_OF_MEMORY PREEMPTED REVOKED TIMEOUT");
  }
  for (guint i = 0; i < self->wanted->len; i++) {
    Wanted *wanted = &g_array_index (self->wanted, Wanted, i);
    const char *state = wanted->job ? state_of (states, wanted->job) : NULL;
    if (state) {
      g_free (wanted->state);
      wanted->state = g_strdup (state);
    }
  }
  return queue ? n_active : -1;
}

/* Counts the tasks that have a result; with @failures, those that failed too. Until its job is
 * over, it is not known whether Slurm ended a run. */
static void
collect (Slurm *self, gboolean failures)
{
  for (guint i = 0; i < self->wanted->len;) {
    const Task *task = g_array_index (self->wanted, Wanted, i).task;
    g_autoptr (Outcome) outcome = outcome_read (self->batch, task);
    if (failures ? outcome != NULL : outcome_has_result (outcome)) {
      tally_count (self->tally, task, outcome);
      g_array_remove_index (self->wanted, i);
    } else {
      i++;
    }
  }
}

static gboolean
is_cancelled (const Slurm *self)
{
  return g_cancellable_is_cancelled (self->tally->listener.cancellable);
}

static gboolean
wait_for_queue (Slurm *self, GError **error)
{
  gint64 start = g_get_monotonic_time ();
  for (guint n_silences = 0; !is_cancelled (self);) {
    int n_active = look_at_queue (self, n_silences == MOST_SILENCES ? error : NULL);
    collect (self, FALSE);
    n_silences = n_active < 0 ? n_silences + 1 : 0;
    if (n_active == 0 || n_silences > MOST_SILENCES)
      return n_active == 0;
    /* The longer it has taken, the less often the controller is troubled. */
    gint64 pause = (g_get_monotonic_time () - start) / 1000 / 20;
    for (pause = CLAMP (pause, SHORTEST_PAUSE, LONGEST_PAUSE); pause > 0 && !is_cancelled (self);
         pause -= SHORTEST_PAUSE) {
      tally_show (self->tally);
      g_usleep ((gulong) SHORTEST_PAUSE * 1000);
    }
  }
  return TRUE;
}

static gboolean
submit_array (Slurm *self, const char *batch_path, guint first, guint length, GError **error)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", error);
  g_autofree char *script = g_build_filename (self->batch->folder, WORK_FOLDER, "slurm/job", NULL);
  /* Paths are arguments, never part of the script, so no shell reads them. */
  if (!program || !g_file_set_contents (script,
                                        "#!/bin/sh\nexec \"$1\" compare --supervise "
                                        "\"$(($3 + SLURM_ARRAY_TASK_ID))\" \"$2\"\n",
                                        -1, error))
    return FALSE;
  g_autoptr (GString) logs = g_string_new (self->batch->folder);
  g_string_replace (logs, "%", "%%", 0);
  g_autoptr (GPtrArray) command = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  g_ptr_array_add (command, g_strdup ("sbatch"));
  g_ptr_array_add (command, g_strdup_printf ("--cpus-per-task=%u", self->batch->n_threads));
  g_ptr_array_add (command,
                   g_strconcat ("--output=", logs->str, "/" WORK_FOLDER "/slurm/%A_%a.log", NULL));
  for (char **option = self->options; option && *option; option++)
    g_ptr_array_add (command, g_strdup (*option));
  g_ptr_array_add (command, g_strdup ("--parsable"));
  g_ptr_array_add (command, g_strconcat ("--job-name=", self->name, NULL));
  g_ptr_array_add (command, self->n_jobs
                                ? g_strdup_printf ("--array=0-%u%%%u", length - 1, self->n_jobs)
                                : g_strdup_printf ("--array=0-%u", length - 1));
  g_ptr_array_add (command, g_strdup (script));
  g_ptr_array_add (command, g_strdup (program));
  g_ptr_array_add (command, g_strdup (batch_path));
  g_ptr_array_add (command, g_strdup_printf ("%u", first));
  g_autofree char *answer = ask ((const char *const *) command->pdata, error);
  if (!answer)
    return FALSE;
  answer[strcspn (answer, ";\n")] = '\0';
  for (guint i = 0; i < length; i++) {
    Wanted *wanted = &g_array_index (self->wanted, Wanted, first + i);
    wanted->job = g_strdup_printf ("%s_%u", answer, i);
    wanted->n_submissions++;
  }
  tally_say (self->tally, "submitted %u run%s as Slurm job %s", length, length == 1 ? "" : "s",
             answer);
  return TRUE;
}

/* A site may limit the jobs in its queue. What it refuses after the first array waits for the next
 * round. */
static gboolean
submit (Slurm *self, guint longest, GError **error)
{
  g_autoptr (GPtrArray) tasks = g_ptr_array_new ();
  for (guint i = 0; i < self->wanted->len; i++) {
    Wanted *wanted = &g_array_index (self->wanted, Wanted, i);
    g_clear_pointer (&wanted->job, g_free);
    g_clear_pointer (&wanted->state, g_free);
    outcome_forget (self->batch, wanted->task);
    g_ptr_array_add (tasks, (gpointer) wanted->task);
  }
  g_autofree char *path = batch_write (self->batch, tasks, NULL, error);
  for (guint first = 0; path && first < tasks->len && !is_cancelled (self); first += longest)
    if (!submit_array (self, path, first, MIN (longest, tasks->len - first), first ? NULL : error))
      return first > 0;
  return path != NULL;
}

/* Why a job that ended without a result is not worth submitting again; else NULL. */
static char *
explain_loss (const Slurm *self, const Wanted *wanted, const Outcome *outcome)
{
  if (is_among (wanted->state, "TIMEOUT DEADLINE"))
    return g_strdup_printf ("Slurm job %s reached its time limit; raise --time", wanted->job);
  if (is_among (wanted->state, "OUT_OF_MEMORY"))
    return g_strdup_printf ("Slurm job %s ran out of memory; raise --mem", wanted->job);
  if (is_among (wanted->state, "CANCELLED"))
    return g_strdup_printf ("Slurm job %s was cancelled", wanted->job);
  if (outcome || wanted->n_submissions < MOST_ROUNDS)
    return NULL;
  g_autofree char *log =
      g_strdup_printf ("%s/" WORK_FOLDER "/slurm/%s.log", self->batch->folder, wanted->job);
  g_auto (GStrv) lines = log_tail (log);
  return g_strdup_printf ("Slurm job %s ended as %s with no result, for the third time: %s",
                          wanted->job, wanted->state ? wanted->state : "unknown",
                          lines[0] ? lines[g_strv_length (lines) - 1]
                                   : "it left no log; can the nodes write in the study's folder?");
}

static gboolean
settle_round (Slurm *self, GError **error)
{
  for (guint i = 0; i < self->wanted->len; i++) {
    const Wanted *wanted = &g_array_index (self->wanted, Wanted, i);
    if (is_among (wanted->state, "NODE_FAIL PREEMPTED"))
      outcome_forget (self->batch, wanted->task);
    g_autoptr (Outcome) outcome = outcome_read (self->batch, wanted->task);
    g_autofree char *reason = wanted->job ? explain_loss (self, wanted, outcome) : NULL;
    if (reason && !outcome_has_result (outcome) &&
        !outcome_write_failure (reason, self->batch, wanted->task, error))
      return FALSE;
  }
  collect (self, TRUE);
  return TRUE;
}

gboolean
slurm_execute (const Batch *batch, const GPtrArray *tasks, guint n_jobs, char **sbatch_options,
               Tally *tally, GError **error)
{
  g_autofree char *digest = g_compute_checksum_for_string (G_CHECKSUM_SHA256, batch->folder, -1);
  g_autofree char *name = g_strdup_printf ("smap-%.10s", digest);
  g_autoptr (GArray) wanted = g_array_new (FALSE, FALSE, sizeof (Wanted));
  g_array_set_clear_func (wanted, clear_wanted);
  for (guint i = 0; i < tasks->len; i++)
    g_array_append_vals (wanted, &(Wanted){ tasks->pdata[i] }, 1);
  Slurm self = { batch, tally, name, n_jobs, sbatch_options, wanted };
  guint longest = longest_array (error);
  int n_left_over = longest ? look_at_queue (&self, error) : -1;
  if (n_left_over > 0)
    tally_say (tally, "waiting for the jobs of this study that are still in Slurm's queue (%d)",
               n_left_over);
  if (n_left_over < 0 || !wait_for_queue (&self, error))
    return FALSE;
  while (wanted->len > 0 && !is_cancelled (&self))
    if (!submit (&self, longest, error) || !wait_for_queue (&self, error) ||
        (!is_cancelled (&self) && !settle_round (&self, error)))
      return FALSE;
  if (wanted->len > 0)
    tally_say (tally, "the jobs go on in Slurm; `scancel --name %s` stops them", name);
  return TRUE;
}
