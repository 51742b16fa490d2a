#include "scores.h"

#define CURE "; load a folder of responses, or the table that `smap convert` makes of one"

enum {
  MOST_GROUPS = 50
};

const char *const measure_names[] = { "accuracy", "seconds", "error", "rating" };

/* For each row, the place of its value among the different ones. */
typedef struct {
  guint *conditions, *tasks, *participants;
} Places;

void
scores_free (Scores *self)
{
  for (guint i = 0; i < self->series->len; i++) {
    g_free (g_array_index (self->series, Series, i).means);
    g_free (g_array_index (self->series, Series, i).n_answers);
  }
  g_array_unref (self->series);
  g_array_unref (self->participants);
  g_ptr_array_unref (self->conditions);
  g_ptr_array_unref (self->tasks);
  g_free (self);
}

/* Adds each different value, or pair of values, to @names. Returns each row's, as a new array. */
static guint *
group_rows (SmapColumn *column, SmapColumn *second, GPtrArray *names)
{
  g_autoptr (GHashTable) known = g_hash_table_new (g_str_hash, g_str_equal);
  guint *places = g_new (guint, smap_column_length (column) + 1);
  for (guint row = 0; row < smap_column_length (column); row++) {
    g_autofree char *first = smap_column_format (column, row),
                    *more = second ? smap_column_format (second, row) : NULL;
    g_autofree char *name = g_strjoin ("\n", first, more, NULL);
    if (!g_hash_table_contains (known, name)) {
      g_ptr_array_add (names, g_strdup (name));
      g_hash_table_insert (known, names->pdata[names->len - 1], GUINT_TO_POINTER (names->len - 1));
    }
    places[row] = GPOINTER_TO_UINT (g_hash_table_lookup (known, name));
  }
  return places;
}

static guint
count_groups (SmapColumn *column)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_free (group_rows (column, NULL, names));
  return names->len;
}

static gboolean
is_flagged (SmapTable *records, const char *name, guint row, double flag)
{
  SmapColumn *column = smap_table_find (records, name);
  return column && smap_column_number (column, row) == flag;
}

static gboolean
check_columns (SmapTable *records, GError **error)
{
  static const char *const names[] = { "participant", "condition", "task", "correct", "seconds" };
  for (guint i = 0; i < G_N_ELEMENTS (names); i++) {
    SmapColumn *column = smap_table_find (records, names[i]);
    if (!column) {
      smap_fail (error, SMAP_ERROR_INPUT, "the records have no column '%s'" CURE, names[i]);
      return FALSE;
    }
    for (guint row = 0; row < smap_table_n_rows (records); row++) {
      double value = smap_column_number (column, row);
      if (g_str_equal (names[i], "correct")   ? value == 0 || value == 1
          : g_str_equal (names[i], "seconds") ? value > 0
                                              : !smap_column_is_missing (column, row))
        continue;
      smap_fail (error, SMAP_ERROR_INPUT,
                 "record %u has no valid '%s'; each needs a participant, a condition, a task, 0 or "
                 "1 as correct, and seconds above 0",
                 row + 1, names[i]);
      return FALSE;
    }
  }
  return TRUE;
}

static gboolean
check_records (SmapTable *records, GError **error)
{
  if (!check_columns (records, error))
    return FALSE;
  SmapColumn *studies = smap_table_find (records, "study");
  guint n_studies = studies ? count_groups (studies) : 1;
  g_autofree char *first = studies && n_studies > 1 ? smap_column_format (studies, 0) : NULL;
  if (smap_table_n_rows (records) == 0)
    smap_fail (error, SMAP_ERROR_INPUT, "there are no answers" CURE);
  else if (n_studies > 1)
    smap_fail (error, SMAP_ERROR_INPUT,
               "the responses are to %u different studies, whose maps or questions differ; choose "
               "one, as with --filter \"study = '%s'\"",
               n_studies, first);
  else if (count_groups (smap_table_find (records, "condition")) > MOST_GROUPS ||
           count_groups (smap_table_find (records, "task")) > MOST_GROUPS)
    smap_fail (error, SMAP_ERROR_INPUT, "there are over %d conditions or tasks" CURE, MOST_GROUPS);
  else
    return TRUE;
  return FALSE;
}

static double
value_at (const Scores *self, SmapColumn *column, Measure measure, guint row)
{
  double value = smap_column_number (column, row);
  if (measure != MEASURE_SECONDS)
    return value;
  return is_flagged (self->records, "interrupted", row, 1) ? NAN : log (value);
}

/* With G_MAXUINT as @task, over all rows. A series that has no values is not added. */
static void
add_series (Scores *self, const Places *places, guint task, SmapColumn *column, Measure measure)
{
  gsize n_people = self->participants->len, n_cells = self->conditions->len * n_people;
  g_autofree double *means = g_new0 (double, n_cells + 1);
  g_autofree guint *counts = g_new0 (guint, n_cells + 1),
                   *n_answers = g_new0 (guint, self->conditions->len + 1);
  gboolean has_values = FALSE;
  for (guint row = 0; column && row < smap_column_length (column); row++) {
    double value = value_at (self, column, measure, row);
    gsize cell = places->conditions[row] * n_people + places->participants[row];
    /* A rating stands in each of its condition's rows, but was given once. */
    if (isnan (value) || (task == G_MAXUINT ? counts[cell] > 0 : places->tasks[row] != task))
      continue;
    means[cell] += value;
    counts[cell]++;
    n_answers[places->conditions[row]]++;
    has_values = TRUE;
  }
  if (!has_values)
    return;
  for (gsize cell = 0; cell < n_cells; cell++)
    means[cell] = counts[cell] > 0 ? means[cell] / counts[cell] : NAN;
  Series series = { task == G_MAXUINT ? smap_column_name (column) : self->tasks->pdata[task],
                    measure, g_steal_pointer (&means), g_steal_pointer (&n_answers) };
  g_array_append_val (self->series, series);
}

static void
tally_participants (Scores *self, const Places *places)
{
  for (guint row = 0; row < smap_table_n_rows (self->records); row++) {
    Participant *person =
        &g_array_index (self->participants, Participant, places->participants[row]);
    if (person->n_answers++ == 0) {
      person->first_row = row;
      person->first_condition = places->conditions[row];
      self->n_simulated += is_flagged (self->records, "simulated", row, 1);
      self->n_incomplete += is_flagged (self->records, "complete", row, 0);
    }
    person->n_correct += is_flagged (self->records, "correct", row, 1);
    self->n_interrupted += is_flagged (self->records, "interrupted", row, 1);
  }
}

/* Only its letters and digits, in one case and width, as new text. */
static char *
skeleton_of (const char *name)
{
  g_autofree char *plain = g_utf8_normalize (name, -1, G_NORMALIZE_ALL_COMPOSE);
  GString *letters = g_string_new (NULL);
  for (const char *c = plain; c && *c; c = g_utf8_next_char (c))
    if (g_unichar_isalnum (g_utf8_get_char (c)))
      g_string_append_unichar (letters, g_unichar_tolower (g_utf8_get_char (c)));
  return g_string_free (letters, FALSE);
}

/* The page never writes such names, but someone who edits the responses may. */
static void
warn_of_spellings (const GPtrArray *names, const char *kind, SmapJob *job)
{
  g_autoptr (GHashTable) spelt = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint i = 0; i < names->len; i++) {
    char *skeleton = skeleton_of (names->pdata[i]);
    const char *twin = g_hash_table_lookup (spelt, skeleton);
    if (twin)
      smap_job_warn (job, "the %s '%s' and '%s' are kept apart; if they are one, spell them alike",
                     kind, twin, (char *) names->pdata[i]);
    g_hash_table_insert (spelt, skeleton, names->pdata[i]);
  }
}

static void
warn_of_doubts (const Scores *self, SmapJob *job)
{
  warn_of_spellings (self->conditions, "conditions", job);
  warn_of_spellings (self->tasks, "tasks", job);
  guint n_people = self->participants->len,
        n_numbers = count_groups (smap_table_find (self->records, "participant"));
  if (n_numbers < n_people)
    smap_job_warn (job,
                   "%u sittings share %u participant numbers, and each counts as a person; to drop "
                   "one, filter by `sitting`",
                   n_people, n_numbers);
  if (self->n_simulated > 0 && self->n_simulated < n_people)
    smap_job_warn (job,
                   "%u of the %u participants are simulated; to drop them, use --filter "
                   "\"simulated = 0\"",
                   self->n_simulated, n_people);
  if (self->n_incomplete > 0)
    smap_job_warn (job,
                   "%u of the %u participants did not finish; to drop them, use --filter "
                   "\"complete = 1\"",
                   self->n_incomplete, n_people);
}

Scores *
scores_new (SmapTable *records, double confidence, SmapJob *job, GError **error)
{
  if (!check_records (records, error))
    return NULL;
  Scores *self = g_new (Scores, 1);
  *self = (Scores){ .records = records,
                    .conditions = g_ptr_array_new_with_free_func (g_free),
                    .tasks = g_ptr_array_new_with_free_func (g_free),
                    .participants = g_array_new (FALSE, TRUE, sizeof (Participant)),
                    .series = g_array_new (FALSE, FALSE, sizeof (Series)),
                    .confidence = confidence };
  g_autoptr (GPtrArray) people = g_ptr_array_new_with_free_func (g_free);
  g_autofree guint *conditions =
      group_rows (smap_table_find (records, "condition"), NULL, self->conditions);
  g_autofree guint *tasks = group_rows (smap_table_find (records, "task"), NULL, self->tasks);
  g_autofree guint *participants = group_rows (smap_table_find (records, "participant"),
                                               smap_table_find (records, "sitting"), people);
  Places places = { conditions, tasks, participants };
  g_array_set_size (self->participants, people->len);
  tally_participants (self, &places);
  for (guint task = 0; task < self->tasks->len; task++) {
    add_series (self, &places, task, smap_table_find (records, "correct"), MEASURE_ACCURACY);
    add_series (self, &places, task, smap_table_find (records, "seconds"), MEASURE_SECONDS);
    add_series (self, &places, task, smap_table_find (records, "error"), MEASURE_ERROR);
  }
  for (guint i = 0; i < smap_table_n_columns (records); i++)
    if (g_str_has_prefix (smap_column_name (smap_table_column (records, i)), "each_"))
      add_series (self, &places, G_MAXUINT, smap_table_column (records, i), MEASURE_RATING);
  warn_of_doubts (self, job);
  return self;
}

static Sample
sample_of (const Scores *self, const Series *series, guint condition)
{
  return (Sample){ series->means + (gsize) condition * self->participants->len,
                   self->participants->len };
}

static Interval
in_own_units (Interval interval, const Series *series)
{
  return series->measure != MEASURE_SECONDS
             ? interval
             : (Interval){ exp (interval.estimate), exp (interval.low), exp (interval.high),
                           interval.n_participants };
}

double
scores_value (const Scores *self, const Series *series, guint condition, guint participant)
{
  double mean = sample_of (self, series, condition).means[participant];
  return series->measure == MEASURE_SECONDS ? exp (mean) : mean;
}

Interval
scores_summary (const Scores *self, const Series *series, guint condition)
{
  Sample sample = sample_of (self, series, condition);
  if (series->measure == MEASURE_ACCURACY)
    return interval_of_share (sample, series->n_answers[condition], self->confidence);
  return in_own_units (interval_of_mean (sample, self->confidence), series);
}

Interval
scores_difference (const Scores *self, const Series *series, guint condition, guint baseline,
                   gboolean *is_paired)
{
  return in_own_units (interval_of_difference (sample_of (self, series, condition),
                                               sample_of (self, series, baseline), self->confidence,
                                               is_paired),
                       series);
}
