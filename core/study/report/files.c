#include "report.h"

gboolean
report_write_files (const Summary *summary, GError **error)
{
  static const struct {
    const char *name;
    char *(*make) (const Summary *summary);
  } files[] = { { "results.csv", report_results_csv }, { "runs.csv", report_runs_csv },
                { "summary.csv", report_summary_csv }, { "table.md", report_markdown },
                { "table.tex", report_latex },         { "report.html", report_page } };
  for (guint i = 0; i < G_N_ELEMENTS (files); i++) {
    g_autofree char *path =
        g_build_filename (summary->campaign->batch->folder, files[i].name, NULL);
    g_autofree char *text = files[i].make (summary);
    if (!g_file_set_contents (path, text, -1, error))
      return FALSE;
  }
  return TRUE;
}
