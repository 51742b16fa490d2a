/* Accuracy and time by condition and task, as a page and as tables. */
#include "common/writing/csv-writer.h"
#include "report-page.h"

typedef struct {
  double confidence;
} Params;

static const SmapParam params[] = {
  SMAP_DOUBLE (Params, confidence, "The level of the intervals", .initial = 0.95, .min = 0.5,
               .max = 0.999),
};

static void
begin_row (GString *csv, const Scores *scores, const Series *series, guint condition)
{
  csv_add_text (csv, series->task);
  csv_add_text (csv, measure_names[series->measure]);
  csv_add_text (csv, scores->conditions->pdata[condition]);
}

static void
end_row (GString *csv, const Scores *scores, Interval interval)
{
  const double cells[] = { interval.n_participants, interval.estimate, interval.low, interval.high,
                           scores->n_simulated > 0 };
  for (guint i = 0; i < G_N_ELEMENTS (cells); i++)
    csv_add_number (csv, cells[i]);
  csv_end_row (csv);
}

static gboolean
write_estimates (const Scores *scores, SmapJob *job, GError **error)
{
  g_autoptr (GString) summary =
      g_string_new ("task,measure,condition,answers,participants,estimate,low,high,simulated\n");
  g_autoptr (GString) differences = g_string_new (
      "task,measure,condition,baseline,paired,participants,estimate,low,high,simulated\n");
  for (guint i = 0; i < scores->series->len; i++)
    for (guint condition = 0; condition < scores->conditions->len; condition++) {
      const Series *series = &g_array_index (scores->series, Series, i);
      begin_row (summary, scores, series, condition);
      csv_add_number (summary, series->n_answers[condition]);
      end_row (summary, scores, scores_summary (scores, series, condition));
      for (guint baseline = 0; baseline < condition; baseline++) {
        gboolean is_paired;
        Interval interval = scores_difference (scores, series, condition, baseline, &is_paired);
        begin_row (differences, scores, series, condition);
        csv_add_text (differences, scores->conditions->pdata[baseline]);
        csv_add_number (differences, is_paired);
        end_row (differences, scores, interval);
      }
    }
  return smap_job_write_file (job, "reader-summary.csv", summary, error) &&
         smap_job_write_file (job, "reader-differences.csv", differences, error);
}

static gboolean
is_about_participant (const char *column)
{
  static const char *const names[] = { "participant", "sitting", "simulated", "complete",
                                       "touch",       "window",  NULL };
  return g_strv_contains (names, column) || g_str_has_prefix (column, "before_") ||
         g_str_has_prefix (column, "after_");
}

static gboolean
write_participants (const Scores *scores, SmapJob *job, GError **error)
{
  g_autoptr (GPtrArray) columns = g_ptr_array_new ();
  g_autoptr (GString) csv = g_string_new (NULL);
  for (guint i = 0; i < smap_table_n_columns (scores->records); i++) {
    SmapColumn *column = smap_table_column (scores->records, i);
    if (is_about_participant (smap_column_name (column))) {
      g_ptr_array_add (columns, column);
      csv_add_text (csv, smap_column_name (column));
    }
  }
  static const char *const further[] = { "first_condition", "answers", "accuracy" };
  for (guint i = 0; i < G_N_ELEMENTS (further); i++)
    csv_add_text (csv, further[i]);
  csv_end_row (csv);
  for (guint i = 0; i < scores->participants->len; i++) {
    const Participant *person = &g_array_index (scores->participants, Participant, i);
    for (guint k = 0; k < columns->len; k++)
      csv_add_cell (csv, columns->pdata[k], person->first_row);
    csv_add_text (csv, scores->conditions->pdata[person->first_condition]);
    csv_add_number (csv, person->n_answers);
    csv_add_number (csv, (double) person->n_correct / person->n_answers);
    csv_end_row (csv);
  }
  return smap_job_write_file (job, "reader-participants.csv", csv, error);
}

static gboolean
write_report (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (Scores) scores = scores_new (smap_dataset_records (data), p->confidence, job, error);
  return scores && write_estimates (scores, job, error) &&
         write_participants (scores, job, error) &&
         report_page_write (scores, smap_dataset_note (data, "filter"), job, error);
}

SMAP_DEFINE_EXPORTER (Params, params, write_report, .needs = SMAP_RECORDS,
                      .summary = "Writes reader-report.html: a reader study's accuracy and time, "
                                 "with intervals over participants")
