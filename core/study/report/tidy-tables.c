#include "report.h"

#include "csv/cells.h"

static GString *
begin_table (const Summary *summary, const char *columns)
{
  GString *csv = g_string_new (columns);
  const GPtrArray *factors = summary->campaign->study->factors;
  for (guint i = 0; i < factors->len; i++)
    csv_add_text (csv, ((Factor *) factors->pdata[i])->name);
  csv_end_row (csv);
  return csv;
}

static void
begin_row (GString *csv, const Summary *summary, guint variant, guint seed)
{
  const Task *task = campaign_task (summary->campaign, variant, seed);
  csv_add_text (csv, task->variant);
  g_string_append_printf (csv, "%" G_GUINT64_FORMAT ",", task->seed);
}

/* A negative number is no formula, and with an apostrophe R would read the column as text. */
static void
end_row (GString *csv, const Summary *summary, guint variant)
{
  const GPtrArray *levels = ((Variant *) summary->campaign->variants->pdata[variant])->levels;
  double number;
  for (guint i = 0; i < levels->len; i++) {
    const char *level = levels->pdata[i];
    if (level && *level == '-' && smap_parse_number (level, &number))
      csv_add_number (csv, number);
    else
      csv_add_text (csv, level);
  }
  csv_end_row (csv);
}

char *
report_results_csv (const Summary *summary)
{
  GString *csv = begin_table (summary, "variant,seed,metric,value,");
  for (guint variant = 0; variant < summary->n_variants; variant++)
    for (guint seed = 0; seed < summary->n_seeds; seed++) {
      const Outcome *outcome = summary_outcome (summary, variant, seed);
      for (guint i = 0; outcome && i < outcome->scores->len; i++) {
        const Score *score = &g_array_index (outcome->scores, Score, i);
        begin_row (csv, summary, variant, seed);
        csv_add_text (csv, score->name);
        csv_add_number (csv, score->value);
        end_row (csv, summary, variant);
      }
    }
  return g_string_free (csv, FALSE);
}

char *
report_runs_csv (const Summary *summary)
{
  GString *csv = begin_table (
      summary, "variant,seed,status,reason,seconds,cpu_seconds,peak_megabytes,folder,");
  for (guint variant = 0; variant < summary->n_variants; variant++)
    for (guint seed = 0; seed < summary->n_seeds; seed++) {
      const Outcome *outcome = summary_outcome (summary, variant, seed);
      gboolean has_result = outcome_has_result (outcome);
      Cost cost = has_result ? outcome_cost (outcome) : (Cost){ NAN, NAN, NAN };
      g_autofree char *folder = task_result (campaign_task (summary->campaign, variant, seed));
      begin_row (csv, summary, variant, seed);
      csv_add_text (csv, outcome ? ending_names[outcome->ending] : "not run");
      csv_add_text (csv, outcome ? outcome->reason : NULL);
      csv_add_number (csv, round (cost.seconds * 1000) / 1000);
      csv_add_number (csv, round (cost.processor_seconds * 1000) / 1000);
      csv_add_number (csv, round (cost.megabytes * 10) / 10);
      csv_add_text (csv, has_result ? folder : NULL);
      end_row (csv, summary, variant);
    }
  return g_string_free (csv, FALSE);
}

char *
report_summary_csv (const Summary *summary)
{
  static const char *const directions[] = { NULL, "higher", "lower" };
  GString *csv = begin_table (summary, "variant,metric,better,n,mean,low,high,group,best,");
  for (guint variant = 0; variant < summary->n_variants; variant++)
    for (guint i = 0; i < summary->measures->len; i++) {
      const Measure *measure = summary->measures->pdata[i];
      const Cell *cell = &measure->cells[variant];
      if (cell->interval.n == 0)
        continue;
      csv_add_text (csv, campaign_task (summary->campaign, variant, 0)->variant);
      csv_add_text (csv, measure->name);
      csv_add_text (csv, directions[measure->better]);
      csv_add_number (csv, cell->interval.n);
      csv_add_number (csv, cell->interval.mean);
      csv_add_number (csv, cell->interval.mean - cell->interval.margin);
      csv_add_number (csv, cell->interval.mean + cell->interval.margin);
      csv_add_number (csv, cell->group + 1);
      csv_add_text (csv, cell->is_best ? "true" : "false");
      end_row (csv, summary, variant);
    }
  return g_string_free (csv, FALSE);
}
