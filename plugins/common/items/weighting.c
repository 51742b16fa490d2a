#include "weighting.h"

#include "../neighbours/rows.h"
#include "../writing/choices.h"
#include "../writing/number-columns.h"
#include "bm25.h"

SmapModel *
weighting_learn (SmapMatrix *counts, SmapColumn *keys, Weighting weighting, Normalise normalise)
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
  g_autoptr (SmapColumn) names = smap_column_new ("weighting", SMAP_COLUMN_TEXT);
  g_autofree char *name = choice_name (WEIGHTING_CHOICES, weighting);
  smap_column_append_text (names, name);
  smap_table_add (settings, names);
  add_numbers (settings, "normalise", &(double){ vectors_are_normalised (counts, normalise) });
  add_numbers (settings, "k1", &(double){ BM25_USUAL_K1 });
  add_numbers (settings, "b", &(double){ BM25_USUAL_B });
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

/* -1 if it is missing or unknown. */
static int
read_weighting (SmapModel *model)
{
  SmapTable *settings = smap_model_table (model, "settings");
  SmapColumn *names = settings ? smap_table_find (settings, "weighting") : NULL;
  if (!names || smap_column_length (names) != 1 || smap_column_type (names) != SMAP_COLUMN_TEXT)
    return -1;
  return choice_named (WEIGHTING_CHOICES, smap_column_text (names, 0));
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
  int weighting = read_weighting (model);
  g_autofree double *normalise = read_numbers (model, "settings", "normalise", 1);
  g_autofree double *k1 = read_numbers (model, "settings", "k1", 1);
  g_autofree double *b = read_numbers (model, "settings", "b", 1);
  g_autofree double *mean_length = read_numbers (model, "settings", "mean_length", 1);
  if (!idf || weighting < 0 || !normalise || !k1 || !b || *b > 1 || !mean_length)
    return smap_fail (
        error, SMAP_ERROR_INPUT,
        "the weighting of the terms is not whole; make it again with the step 'documents'");
  g_autoptr (SmapMatrix) weights = weighting == WEIGHTING_BINARY ? rows_as_sets (counts)
                                   : weighting == WEIGHTING_TF   ? smap_matrix_ref (counts)
                                   : weighting == WEIGHTING_BM25
                                       ? bm25_weights_given (counts, *k1, *b, idf, *mean_length)
                                       : rows_weighted (counts, tf_idf, idf);
  return *normalise > 0 ? rows_at_unit_length (weights) : g_steal_pointer (&weights);
}
