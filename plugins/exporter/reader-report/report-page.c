#include "report-page.h"

#include "common/web/document.h"
#include "reader-report-resources.h"

static const char *const measure_headings[] = { "Accuracy", "Time", "Error, of the map's diagonal",
                                                "Rating" };

static const char *const task_headings[][2] = {
  { "seen", "From memory: was it on the map?" },
  { "where", "From memory: where was it?" },
  { "find", "Find an item" },
  { "most-points", "Which cluster has the most items?" },
  { "bigger", "Which of two clusters is bigger?" },
  { "tighter", "Which pair is more tightly linked?" },
  { "gateway", "Which item is the gateway?" },
};

/* Every string among the arguments is escaped. */
G_GNUC_PRINTF (2, 3)
static void
add (GString *html, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *text = g_markup_vprintf_escaped (format, arguments);
  va_end (arguments);
  g_string_append (html, text);
}

static void
add_number (GString *html, const char *format, double number)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  g_ascii_formatd (text, sizeof text, format, number);
  g_string_append (g_string_append (html, text[0] == '-' ? "−" : ""), text + (text[0] == '-'));
}

static void
add_interval (GString *html, Interval interval, Measure measure, gboolean is_difference)
{
  static const struct {
    double factor;
    const char *format, *unit;
  } notations[][2] = { { { 100, "%.0f", "%" }, { 100, "%+.0f", " percentage points" } },
                       { { 1, "%.1f", " s" }, { 1, "%.2f", " times" } },
                       { { 100, "%.1f", "%" }, { 100, "%+.1f", " percentage points" } },
                       { { 1, "%.1f", "" }, { 1, "%+.1f", "" } } };
  const char *format = notations[measure][is_difference].format;
  double factor = notations[measure][is_difference].factor;
  add (html, "<td class=\"number\">");
  if (!isnan (interval.estimate)) {
    add_number (html, format, factor * interval.estimate);
    add (html, "%s", notations[measure][is_difference].unit);
  }
  add (html, "</td><td class=\"number faint\">");
  if (!isnan (interval.low)) {
    add_number (html, format, factor * interval.low);
    add (html, " to ");
    add_number (html, format, factor * interval.high);
  }
  add (html, "</td>");
}

/* Up, to two digits or fewer: 5.94 gives 6, and 13.8 gives 15. */
static double
round_end (double value)
{
  double step = pow (10, floor (log10 (value))) / 2;
  return step * ceil (value / step - 1e-9);
}

/* From 0, or the least value, to past the greatest. An interval that goes further is cut off. */
static void
find_axis (const Scores *scores, const Series *series, double axis[2])
{
  axis[0] = 0;
  axis[1] = series->measure == MEASURE_ACCURACY ? 1 : 1e-9;
  for (guint condition = 0; condition < scores->conditions->len; condition++)
    for (guint i = 0; i < scores->participants->len; i++) {
      axis[0] = fmin (axis[0], scores_value (scores, series, condition, i));
      axis[1] = fmax (axis[1], scores_value (scores, series, condition, i));
    }
  axis[1] = round_end (axis[1]);
}

static void
add_place (GString *html, const char *attribute, double value, const double axis[2])
{
  add (html, " %s=\"", attribute);
  add_number (html, "%.1f", 100 * CLAMP ((value - axis[0]) / (axis[1] - axis[0]), 0, 1));
  add (html, "%%\"");
}

static void
add_plot (GString *html, const Scores *scores, const Series *series, guint condition,
          Interval interval, const double axis[2])
{
  add (html, "<td class=\"plot\"><svg aria-hidden=\"true\">");
  for (guint i = 0; i < scores->participants->len; i++) {
    if (isnan (scores_value (scores, series, condition, i)))
      continue;
    /* Steps of the golden ratio spread equal values evenly over the row's height. */
    add (html, "<circle r=\"2\" cy=\"%d\"", 3 + (int) (20 * fmod (i * 0.618034, 1)));
    add_place (html, "cx", scores_value (scores, series, condition, i), axis);
    add (html, "/>");
  }
  if (!isnan (interval.low)) {
    add (html, "<line y1=\"13\" y2=\"13\"");
    add_place (html, "x1", interval.low, axis);
    add_place (html, "x2", interval.high, axis);
    add (html, "/>");
  }
  if (!isnan (interval.estimate)) {
    add (html, "<circle class=\"mean\" r=\"5\" cy=\"13\"");
    add_place (html, "cx", interval.estimate, axis);
    add (html, "/>");
  }
  add (html, "</svg></td>");
}

static void
add_differences (GString *html, const Scores *scores, const Series *series)
{
  add (html, "<details><summary>Differences</summary><table>");
  for (guint baseline = 0; baseline < scores->conditions->len; baseline++)
    for (guint condition = baseline + 1; condition < scores->conditions->len; condition++) {
      gboolean is_paired;
      add (html, "<tr><th>%s against %s</th>", (char *) scores->conditions->pdata[condition],
           (char *) scores->conditions->pdata[baseline]);
      add_interval (html, scores_difference (scores, series, condition, baseline, &is_paired),
                    series->measure, TRUE);
      add (html, "</tr>\n");
    }
  add (html, "</table></details>");
}

static void
add_series (GString *html, const Scores *scores, const Series *series)
{
  double axis[2];
  find_axis (scores, series, axis);
  gboolean is_share = series->measure == MEASURE_ACCURACY || series->measure == MEASURE_ERROR;
  add (html, "<div><table class=\"summary\"><tr><th colspan=\"3\"><h3>%s</h3></th>",
       measure_headings[series->measure]);
  add (html, "<th class=\"plot\"><div class=\"faint\">");
  for (guint end = 0; end < 2; end++) {
    add (html, "<span>");
    add_number (html, "%.3g", axis[end] * (is_share ? 100 : 1));
    add (html, "%s</span>", is_share ? "%" : series->measure == MEASURE_SECONDS ? " s" : "");
  }
  add (html, "</div></th><th class=\"number faint\">n</th></tr>\n");
  for (guint condition = 0; condition < scores->conditions->len; condition++) {
    Interval interval = scores_summary (scores, series, condition);
    add (html, "<tr><th>%s</th>", (char *) scores->conditions->pdata[condition]);
    add_interval (html, interval, series->measure, FALSE);
    add_plot (html, scores, series, condition, interval, axis);
    add (html, "<td class=\"number faint\">%u</td></tr>\n", interval.n_participants);
  }
  add (html, "</table>");
  if (scores->conditions->len > 1)
    add_differences (html, scores, series);
  add (html, "</div>\n");
}

static void
add_tasks (GString *html, const Scores *scores)
{
  const Series *all = (const Series *) scores->series->data;
  for (guint i = 0; i < scores->series->len; i++) {
    const char *heading = all[i].measure == MEASURE_RATING ? "Asked after each condition" : "Task";
    for (guint k = 0; k < G_N_ELEMENTS (task_headings); k++)
      heading = g_str_equal (all[i].task, task_headings[k][0]) ? task_headings[k][1] : heading;
    if (i == 0 || all[i].task != all[i - 1].task)
      add (html, "<section><h2>%s <span class=\"faint\">%s</span></h2>\n", heading, all[i].task);
    add_series (html, scores, &all[i]);
    if (i + 1 == scores->series->len || all[i].task != all[i + 1].task)
      add (html, "</section>\n");
  }
}

static void
add_overview (GString *html, const Scores *scores, const char *filter)
{
  guint n_people = scores->participants->len;
  if (scores->n_simulated == n_people)
    add (html, "<p class=\"simulated\">These responses are simulated. They tell nothing of how "
               "people read maps.</p>\n");
  else if (scores->n_simulated > 0)
    add (html, "<p class=\"simulated\">%u of the %u participants are simulated.</p>\n",
         scores->n_simulated, n_people);
  add (html,
       "<p>Participants: %u, of whom %u did not finish. Answers: %u, of which %u were "
       "interrupted.</p>\n<p>The condition that came first:",
       n_people, scores->n_incomplete, smap_table_n_rows (scores->records), scores->n_interrupted);
  for (guint condition = 0; condition < scores->conditions->len; condition++) {
    guint count = 0;
    for (guint i = 0; i < n_people; i++)
      count += g_array_index (scores->participants, Participant, i).first_condition == condition;
    add (html, "%s %s for %u", condition ? "," : "", (char *) scores->conditions->pdata[condition],
         count);
  }
  add (html, ".%s%s</p>\n<p>Each grey dot is a participant. The blue one is their mean, with its ",
       filter ? " Kept: " : "", filter ? filter : "");
  add_number (html, "%.4g", 100 * scores->confidence);
  add (html, "%% confidence interval.</p>\n");
}

gboolean
report_page_write (const Scores *scores, const char *filter, SmapJob *job, GError **error)
{
  SmapColumn *titles = smap_table_find (scores->records, "study_title");
  const char *title =
      titles && smap_column_text (titles, 0) ? smap_column_text (titles, 0) : "Reader study";
  g_autoptr (GString) html = g_string_new (NULL);
  add (html, "<h1>%s</h1>\n", title);
  add_overview (html, scores, filter);
  add_tasks (html, scores);
  GResource *resource = reader_report_get_resource ();
  g_autofree char *methods = embedded_text (resource, "methods.html"),
                  *base = embedded_text (resource, "base.css"),
                  *own = embedded_text (resource, "page.css");
  g_autofree char *style = g_strconcat (base, own, NULL);
  Document document = { .title = title,
                        .style = style,
                        .body = g_string_append (html, methods)->str };
  return document_write (document, "reader-report.html", job, error);
}
