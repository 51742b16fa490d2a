/* Where every item is a pivot, each pair is a term of weight 1 / d^2. Otherwise this is the sparse
 * model of Ortmann, Klimenta and Brandes (2016): the links, and for each item and pivot one term
 * that stands for those of the pivot's nearest items that are at most half as far from it. */
#include "terms.h"

#include "order/comparators.h"

static Term
mutual_term (guint first, guint second, float distance)
{
  float weight = 1 / (distance * distance);
  return (Term){ first, second, distance, weight, weight };
}

static Terms
all_pairs (const Pivots *pivots)
{
  gsize n = pivots->count;
  Terms all = { g_new (Term, n * (n - 1) / 2), 0 };
  for (guint i = 0; i < n; i++)
    for (guint j = i + 1; j < n; j++)
      all.terms[all.length++] = mutual_term (i, j, pivots->distances[i * n + j]);
  return all;
}

/* The nearest pivot of each item; among equals, the one with the fewest items so far. */
static guint *
find_regions (const Pivots *pivots, gsize n)
{
  guint *regions = g_new0 (guint, n);
  g_autofree guint *sizes = g_new0 (guint, pivots->count);
  for (guint i = 0; i < n; i++) {
    for (guint pivot = 1; pivot < pivots->count; pivot++) {
      float distance = pivots->distances[pivot * n + i],
            best = pivots->distances[regions[i] * n + i];
      if (distance < best || (distance == best && sizes[pivot] < sizes[regions[i]]))
        regions[i] = pivot;
    }
    sizes[regions[i]]++;
  }
  return regions;
}

static guint
count_at_most (const float *sorted, guint length, float limit)
{
  guint low = 0, high = length;
  while (low < high) {
    guint middle = (low + high) / 2;
    if (sorted[middle] <= limit)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static void
add_pivot_terms (Terms *sparse, const Pivots *pivots, guint pivot, const guint *regions,
                 SmapMatrix *lengths)
{
  gsize n = smap_matrix_n_rows (lengths);
  const float *distances = pivots->distances + pivot * n;
  g_autofree float *radii = g_new (float, n);
  guint size = 0, item = pivots->items[pivot], next_link = 0;
  for (guint i = 0; i < n; i++)
    if (regions[i] == pivot)
      radii[size++] = distances[i];
  qsort (radii, size, sizeof *radii, compare_floats);

  SmapRow links = smap_matrix_row (lengths, item);
  for (guint i = 0; i < n; i++) {
    if (next_link < links.length && links.columns[next_link] == i) {
      next_link++;
    } else if (i != item) {
      float weight = count_at_most (radii, size, distances[i] / 2) / (distances[i] * distances[i]);
      sparse->terms[sparse->length++] = (Term){ i, item, distances[i], weight, 0 };
    }
  }
}

Terms
terms_from_pivots (const Pivots *pivots, SmapMatrix *lengths)
{
  gsize n = smap_matrix_n_rows (lengths);
  if (pivots->count == n)
    return all_pairs (pivots);

  Terms sparse = { g_new (Term, pivots->count * n + smap_matrix_n_values (lengths) / 2), 0 };
  for (guint i = 0; i < n; i++) {
    SmapRow row = smap_matrix_row (lengths, i);
    for (guint k = 0; k < row.length; k++)
      if (row.columns[k] > i)
        sparse.terms[sparse.length++] = mutual_term (i, row.columns[k], row.values[k]);
  }
  g_autofree guint *regions = find_regions (pivots, n);
  for (guint pivot = 0; pivot < pivots->count; pivot++)
    add_pivot_terms (&sparse, pivots, pivot, regions, lengths);
  return sparse;
}
