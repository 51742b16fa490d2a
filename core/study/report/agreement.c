#include "agreement.h"

GArray *
shared_rows (Sketched a, Sketched b, SmapTable **a_table, SmapTable **b_table)
{
  if (!a.sketch || !b.sketch || !a.sketch->items || !b.sketch->items)
    return NULL;
  gboolean same_records =
      g_str_equal (a.outcome->digests[SAME_RECORDS], b.outcome->digests[SAME_RECORDS]);
  if (!same_records && (a.outcome->kind != SMAP_ITEMS_TERMS || b.outcome->kind != SMAP_ITEMS_TERMS))
    return NULL;
  *a_table = same_records ? a.sketch->records : a.sketch->items;
  *b_table = same_records ? b.sketch->records : b.sketch->items;
  return sketch_pair_rows (a.sketch, b.sketch, same_records);
}

static int
compare_codes (gconstpointer a, gconstpointer b)
{
  return (*(const guint64 *) a > *(const guint64 *) b) -
         (*(const guint64 *) a < *(const guint64 *) b);
}

/* The pairs of codes that are equal within @mask. */
static double
count_equal_pairs (const GArray *codes, guint64 mask)
{
  g_autoptr (GArray) sorted = g_array_copy ((GArray *) codes);
  guint64 *code = (guint64 *) sorted->data;
  for (guint i = 0; i < sorted->len; i++)
    code[i] &= mask;
  g_array_sort (sorted, compare_codes);
  double n_pairs = 0;
  for (guint i = 1, n_before = 0; i < sorted->len; i++) {
    n_before = code[i] == code[i - 1] ? n_before + 1 : 0;
    n_pairs += n_before;
  }
  return n_pairs;
}

double
cluster_agreement (Sketched a, Sketched b)
{
  SmapTable *a_table, *b_table;
  g_autoptr (GArray) rows = shared_rows (a, b, &a_table, &b_table);
  if (!rows)
    return NAN;
  SmapColumn *a_clusters = smap_table_find (a_table, "cluster");
  SmapColumn *b_clusters = smap_table_find (b_table, "cluster");
  g_autoptr (GArray) codes = g_array_new (FALSE, FALSE, sizeof (guint64));
  for (guint i = 0; i < rows->len; i += 2) {
    double one = smap_column_number (a_clusters, g_array_index (rows, guint, i));
    double other = smap_column_number (b_clusters, g_array_index (rows, guint, i + 1));
    if (!isnan (one + other))
      g_array_append_vals (codes, &(guint64){ (guint64) one << 32 | (guint64) other }, 1);
  }
  if (codes->len < 2)
    return NAN;
  double in_both = count_equal_pairs (codes, G_MAXUINT64);
  double in_a = count_equal_pairs (codes, (guint64) G_MAXUINT32 << 32);
  double in_b = count_equal_pairs (codes, G_MAXUINT32);
  if (in_both == in_a && in_both == in_b)
    return 1;
  double expected = in_a * in_b / (codes->len * (codes->len - 1.0) / 2);
  return (in_both - expected) / ((in_a + in_b) / 2 - expected);
}
