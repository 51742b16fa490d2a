/* Adds a column that names the range in which each record's number or date lies. */
#include "binning/bins.h"

typedef enum {
  EQUAL_WIDTH,
  QUANTILES,
} Method;

typedef struct {
  char *column;
  Method method;
  int count;
  char *edges, *labels, *name;
} Params;

static const SmapParam params[] = {
  SMAP_COLUMN (Params, column, "The numbers or dates to put into ranges", .required = TRUE),
  SMAP_CHOICE (Params, method, "Ranges of the same width, or with as many records each",
               .choices = "equal-width|quantiles"),
  SMAP_INT (Params, count, "How many ranges", .initial = 5, .min = 1, .max = 10000),
  SMAP_STRING (Params, edges,
               "Where ranges begin, such as 10, 100, 1000, in place of the method and count"),
  SMAP_STRING (Params, labels, "Names for the ranges, such as small, large; empty for their edges"),
  SMAP_STRING (Params, name, "The new column; empty for the column's name and _range"),
};

static Bins *
choose_bins (SmapColumn *column, const Params *p, SmapJob *job, GError **error)
{
  if (p->edges)
    return bins_new_from_edges (column, p->edges, error);
  Bins *bins = p->method == QUANTILES ? bins_new_quantiles (column, p->count, error)
                                      : bins_new_equal_width (column, p->count, error);
  if (bins && bins_count (bins) < (guint) p->count)
    smap_job_warn (job, "'%s' has too few different values for %d ranges, and gets %u", p->column,
                   p->count, bins_count (bins));
  return bins;
}

static char **
name_bins (const Bins *bins, const char *labels, GError **error)
{
  guint count = bins_count (bins);
  g_auto (GStrv) names = labels ? g_strsplit (labels, ",", -1) : g_new0 (char *, count + 1);
  if (labels && g_strv_length (names) != count)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "there are %u ranges and %u labels; give one for each, with commas between",
                      count, g_strv_length (names));
  for (guint bin = 0; bin < count; bin++)
    names[bin] = labels ? g_strstrip (names[bin]) : bins_name (bins, bin);
  return g_steal_pointer (&names);
}

static SmapDataset *
bin_column (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapTable) records = smap_table_copy (smap_dataset_records (data));
  SmapColumn *column = smap_table_require (records, p->column, error);
  g_autoptr (Bins) bins = column ? choose_bins (column, p, job, error) : NULL;
  g_auto (GStrv) names = bins ? name_bins (bins, p->labels, error) : NULL;
  if (!names)
    return NULL;
  g_autofree char *usual_name = g_strconcat (smap_column_name (column), "_range", NULL);
  g_autoptr (SmapColumn) ranges =
      smap_column_new (p->name ? p->name : usual_name, SMAP_COLUMN_TEXT);
  for (guint row = 0; row < smap_table_n_rows (records); row++) {
    guint bin = bins_find (bins, smap_column_number (column, row));
    smap_column_append_text (ranges, bin == G_MAXUINT ? NULL : names[bin]);
  }
  smap_table_add (records, ranges);
  return smap_dataset_with_records (data, records);
}

SMAP_DEFINE_TRANSFORM (Params, params, bin_column, .needs = SMAP_RECORDS,
                       .summary = "Puts numbers or dates into named ranges")
