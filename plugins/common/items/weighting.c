#include "weighting.h"

#include "../neighbours/rows.h"
#include "bm25.h"

static void
add_numbers (SmapTable *table, const char *name, const double *values)
{
  g_autoptr (SmapColumn) column =
      smap_column_new_numbers (name, SMAP_COLUMN_NUMBER, values, smap_table_n_rows (table));
  smap_table_add (table, column);
}

SmapModel *
weighting_learn (SmapMatrix *counts, SmapColumn *keys, Weighting weighting, gboolean unit_length)
{
  guint n_records = smap_matrix_n_rows (counts);
  g_autofree double *idf = rows_using_each_column (counts);
  for (guint term = 0; term < smap_matrix_n_columns (counts); term++)
    idf[term] = weighting == WEIGHTING_BM25 ? bm25_idf (idf[term], n_records)
                                            : 1 + log ((1.0 + n_records) / (1 + idf[term]));
  g_autoptr (SmapTable) vocabulary = smap_table_new (smap_column_length (keys));
  smap_table_add (vocabulary, keys);
  add_numbers (vocabulary, "idf", idf);
  g_autoptr (SmapTable) settings = smap_table_new (1);
  add_numbers (settings, "weighting", &(double){ weighting });
  add_numbers (settings, "unit_length", &(double){ unit_length });
  add_numbers (settings, "mean_length", &(double){ bm25_mean_length (counts) });

  SmapModel *model = smap_model_new (WEIGHTING_MODEL_KIND);
  smap_model_set_table (model, "vocabulary", vocabulary);
  smap_model_set_table (model, "settings", settings);
  return model;
}

/* As a new array; NULL unless there are @length of them, none negative or missing. */
static double *
read_numbers (SmapModel *model, const char *table_name, const char *name, guint length)
{
  SmapTable *table = smap_model_table (model, table_name);
  SmapColumn *column =
      table && smap_table_n_rows (table) == length ? smap_table_find (table, name) : NULL;
  g_autofree double *numbers = g_new0 (double, length + 1);
  for (guint row = 0; column && row < length; row++) {
    numbers[row] = smap_column_number (column, row);
    if (!(numbers[row] >= 0))
      return NULL;
  }
  return column ? g_steal_pointer (&numbers) : NULL;
}

static double
tf_idf (double count, guint record, guint term, gconstpointer data)
{
  const double *idf = data;
  return (count > 1 ? 1 + log (count) : count) * idf[term];
}

SmapMatrix *
weighting_apply (SmapModel *model, SmapMatrix *counts, GError **error)
{
  g_autofree double *idf =
      read_numbers (model, "vocabulary", "idf", smap_matrix_n_columns (counts));
  g_autofree double *weighting = read_numbers (model, "settings", "weighting", 1);
  g_autofree double *unit_length = read_numbers (model, "settings", "unit_length", 1);
  g_autofree double *mean_length = read_numbers (model, "settings", "mean_length", 1);
  if (!idf || !weighting || !unit_length || !mean_length || *weighting > WEIGHTING_BM25)
    return smap_fail (
        error, SMAP_ERROR_INPUT,
        "the weighting of the terms is not whole; make it again with the step 'documents'");
  g_autoptr (SmapMatrix) weights =
      *weighting == WEIGHTING_BINARY ? rows_as_sets (counts)
      : *weighting == WEIGHTING_TF   ? smap_matrix_ref (counts)
      : *weighting == WEIGHTING_BM25
          ? bm25_weights_given (counts, BM25_USUAL_K1, BM25_USUAL_B, idf, *mean_length)
          : rows_weighted (counts, tf_idf, idf);
  return *unit_length > 0 ? rows_at_unit_length (weights) : g_steal_pointer (&weights);
}
