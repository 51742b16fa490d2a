/* report.html: the summary as JSON, with the style and script of page/ that show it. */
#include "report.h"

#include "config.h"
#include "page-maps.h"
#include "study-resources.h"
#include "values/values.h"

static void
add_distinct (GPtrArray *distinct, const GPtrArray *texts)
{
  for (guint i = 0; i < texts->len; i++)
    if (!g_ptr_array_find_with_equal_func (distinct, texts->pdata[i], g_str_equal, NULL))
      g_ptr_array_add (distinct, texts->pdata[i]);
}

static void
add_run (yajl_gen json, const Summary *summary, guint variant, guint seed)
{
  const Outcome *outcome = summary_outcome (summary, variant, seed);
  g_autofree char *folder = task_result (campaign_task (summary->campaign, variant, seed));
  g_autofree char *page =
      g_build_filename (summary->campaign->batch->folder, folder, "map.html", NULL);
  g_autofree char *link =
      g_strconcat (folder, g_file_test (page, G_FILE_TEST_EXISTS) ? "/map.html" : "/", NULL);
  json_open (json, NULL, '{');
  json_text (json, "status", outcome ? ending_names[outcome->ending] : "not run");
  json_text (json, "reason", outcome ? outcome->reason : NULL);
  json_text (json, "link", outcome_has_result (outcome) ? link : NULL);
  json_close (json, '}');
}

/* The mean processor time of each step. All seeds have the same steps. */
static void
add_steps (yajl_gen json, const GPtrArray *finished)
{
  const Outcome *first = finished->len ? finished->pdata[0] : NULL;
  json_open (json, "steps", '[');
  for (guint i = 0; first && i < first->steps->len; i++) {
    double seconds = 0;
    for (guint j = 0; j < finished->len; j++)
      seconds += g_array_index (((Outcome *) finished->pdata[j])->steps, StepCost, i)
                     .cost.processor_seconds;
    json_open (json, NULL, '{');
    json_text (json, "id", g_array_index (first->steps, StepCost, i).id);
    json_text (json, "plugin", g_array_index (first->steps, StepCost, i).plugin);
    json_rounded (json, "seconds", seconds / finished->len);
    json_close (json, '}');
  }
  json_close (json, ']');
}

static void
add_variant (yajl_gen json, const Summary *summary, guint variant, GPtrArray *references)
{
  g_autoptr (GPtrArray) finished = g_ptr_array_new ();
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  g_autofree char *trouble = summary_trouble (summary, variant);
  json_open (json, NULL, '{');
  json_text (json, "name", campaign_task (summary->campaign, variant, 0)->variant);
  json_text (json, "trouble", trouble);
  json_open (json, "runs", '[');
  for (guint seed = 0; seed < summary->n_seeds; seed++) {
    const Outcome *outcome = summary_outcome (summary, variant, seed);
    add_run (json, summary, variant, seed);
    if (!outcome_has_result (outcome))
      continue;
    g_ptr_array_add (finished, (gpointer) outcome);
    add_distinct (warnings, outcome->warnings);
    add_distinct (references, outcome->references);
  }
  json_close (json, ']');
  json_texts (json, "warnings", (char **) warnings->pdata);
  add_steps (json, finished);
  const Outcome *first = finished->len ? finished->pdata[0] : NULL;
  json_rounded (json, "records", first ? first->n_records : 0);
  json_rounded (json, "items", first ? first->n_items : 0);
  json_text (json, "kind", first && first->kind >= 0 ? item_kind_names[first->kind] : NULL);
  json_close (json, '}');
}

static void
add_cell (yajl_gen json, const Measure *measure, guint variant)
{
  const Cell *cell = &measure->cells[variant];
  g_autofree char *mean = NULL, *margin = NULL, *group = measure_group_name (measure, variant);
  measure_format (measure, variant, &mean, &margin);
  json_open (json, NULL, '{');
  json_rounded (json, "mean", cell->interval.mean);
  json_rounded (json, "margin", cell->interval.margin);
  json_text (json, "meanText", mean);
  json_text (json, "marginText", margin);
  json_text (json, "group", group);
  json_truth (json, "best", cell->is_best);
  json_open (json, "values", '[');
  for (guint i = 0; i < cell->values->len; i++)
    json_rounded (json, NULL, g_array_index (cell->values, double, i));
  json_close (json, ']');
  json_close (json, '}');
}

static void
add_measure (yajl_gen json, const Measure *measure)
{
  static const char *const kinds[] = { "quality", "agreement", "cost" };
  static const int signs[] = { [SMAP_HIGHER_IS_BETTER] = 1, [SMAP_LOWER_IS_BETTER] = -1 };
  json_open (json, NULL, '{');
  json_text (json, "name", measure->name);
  json_text (json, "help", measure->help);
  json_text (json, "kind", kinds[measure->kind]);
  json_text (json, "caveat", measure->caveat);
  json_rounded (json, "better", signs[measure->better]);
  json_truth (json, "headline", measure->is_headline);
  json_open (json, "cells", '[');
  for (guint variant = 0; variant < measure->n_cells; variant++)
    add_cell (json, measure, variant);
  json_close (json, ']');
  json_close (json, '}');
}

/* Only the files' names: a report is passed around. */
static void
add_setting (yajl_gen json, const Summary *summary)
{
  const Study *study = summary->campaign->study;
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  for (guint variant = 0; variant < summary->n_variants; variant++) {
    const GPtrArray *inputs =
        ((Variant *) summary->campaign->variants->pdata[variant])->workflow->inputs;
    for (guint i = 0; i < MAX (inputs->len, 1); i++) {
      g_autofree char *name = inputs->len
                                  ? g_filename_display_basename (((Input *) inputs->pdata[i])->path)
                                  : g_strdup ("the generated sample, drawn anew for each seed");
      if (!g_ptr_array_find_with_equal_func (names, name, g_str_equal, NULL))
        g_ptr_array_add (names, g_steal_pointer (&name));
    }
  }
  json_text (json, "title", study->title);
  json_text (json, "description", study->description);
  json_text (json, "version", SMAP_VERSION);
  json_text (json, "study", study->request->text);
  json_text (json, "filter", study->request->filter);
  json_texts (json, "inputs", (char **) names->pdata);
  json_open (json, "seeds", '[');
  for (guint i = 0; i < study->seeds->len; i++) {
    g_autofree char *seed =
        g_strdup_printf ("%" G_GUINT64_FORMAT, g_array_index (study->seeds, guint64, i));
    json_text (json, NULL, seed);
  }
  json_close (json, ']');
}

static char *
write_data (const Summary *summary)
{
  GString *text = g_string_new (NULL);
  yajl_gen json = json_begin (text, TRUE);
  g_autoptr (GPtrArray) references = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  add_setting (json, summary);
  json_open (json, "variants", '[');
  for (guint variant = 0; variant < summary->n_variants; variant++)
    add_variant (json, summary, variant, references);
  json_close (json, ']');
  json_texts (json, "references", (char **) references->pdata);
  json_open (json, "measures", '[');
  for (guint i = 0; i < summary->measures->len; i++)
    add_measure (json, summary->measures->pdata[i]);
  json_close (json, ']');
  page_add_maps (json, summary);
  json_close (json, '}');
  yajl_gen_free (json);
  return g_string_free (text, FALSE);
}

/* The files of page/, one after the other. Modules come after those that they import, so that as
 * one they need no imports. */
static char *
join_sources (const char *names)
{
  g_auto (GStrv) files = split_at_blanks (names);
  g_autoptr (GString) joined = g_string_new (NULL);
  for (char **file = files; *file; file++) {
    g_autofree char *path = g_strconcat ("/smap/report/", *file, NULL);
    g_autoptr (GBytes) bytes = g_resource_lookup_data (report_get_resource (), path, 0, NULL);
    g_string_append (joined, g_bytes_get_data (bytes, NULL));
  }
  g_autoptr (GRegex) linkage = g_regex_new ("^import .*\n|^export ", G_REGEX_MULTILINE, 0, NULL);
  return g_regex_replace_literal (linkage, joined->str, -1, 0, "", 0, NULL);
}

static char *
policy_digest (const char *text)
{
  g_autofree char *hex = g_compute_checksum_for_string (G_CHECKSUM_SHA256, text, -1);
  guchar bytes[32];
  for (gsize i = 0; i < sizeof bytes; i++)
    bytes[i] = 16 * g_ascii_xdigit_value (hex[2 * i]) + g_ascii_xdigit_value (hex[2 * i + 1]);
  return g_base64_encode (bytes, sizeof bytes);
}

char *
report_page (const Summary *summary)
{
  g_autofree char *style = join_sources ("report.css"), *body = join_sources ("report.html");
  g_autofree char *script =
      join_sources ("data.js building.js axes.js table.js plots.js pareto.js maps.js report.js");
  g_autofree char *style_digest = policy_digest (style), *script_digest = policy_digest (script);
  g_autofree char *title = g_markup_escape_text (summary->campaign->study->title, -1);
  g_autofree char *data = write_data (summary);
  return g_strdup_printf (
      "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
      "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; "
      "style-src 'sha256-%s'; script-src 'sha256-%s'\">\n"
      "<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\n"
      "<link rel=\"icon\" href=\"data:,\">\n<title>%s</title>\n<style>%s</style>\n</head>\n"
      "<body>\n%s<script type=\"application/json\" id=\"data\">%s</script>\n"
      "<script type=\"module\">%s</script>\n</body>\n</html>\n",
      style_digest, script_digest, title, style, body, data, script);
}
