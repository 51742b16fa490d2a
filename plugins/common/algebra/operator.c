/* The vectors are taken a panel at a time, so that each stored value of the matrix touches one line
 * of the cache. A panel is one thread's work from start to end. */
#include "operator.h"

#include "../embedding/vectorised.h"

enum {
  PANEL = 8,
};

typedef double Half __attribute__ ((vector_size (PANEL / 2 * sizeof (double))));

typedef union {
  double lanes[PANEL];
  Half halves[2];
} Slice;

typedef struct {
  const Operator *b;
  const double *vectors;
  double *twice;
  float *once;
  guint stride;
} Product;

static inline __attribute__ ((always_inline)) void
add_scaled (Slice *restrict sum, double factor, const Slice *restrict slice)
{
  sum->halves[0] += factor * slice->halves[0];
  sum->halves[1] += factor * slice->halves[1];
}

/* Also sets @shift to vᵀ panel. */
static Slice *
gather_panel (const Product *product, guint begin, guint end, Slice *shift)
{
  gsize length = smap_matrix_n_columns (product->b->matrix);
  Slice *panel = g_aligned_alloc0 (length + 1, sizeof (Slice), sizeof (Slice));
  *shift = (Slice){ 0 };
  for (gsize column = 0; column < length; column++) {
    for (guint vector = begin; vector < end; vector++)
      panel[column].lanes[vector - begin] = product->vectors[vector * length + column];
    add_scaled (shift, product->b->v[column], &panel[column]);
  }
  return panel;
}

static inline __attribute__ ((always_inline)) Slice
multiply_row (SmapRow row, double u, const Slice *panel, const Slice *shift)
{
  Slice sum = { 0 };
  for (guint k = 0; k < row.length; k++)
    add_scaled (&sum, row.values[k], &panel[row.columns[k]]);
  add_scaled (&sum, -u, shift);
  return sum;
}

VECTORISED static void
apply_to_panel (guint begin, guint end, gpointer data)
{
  const Product *product = data;
  const Operator *b = product->b;
  Slice shift, *panel = gather_panel (product, begin, end, &shift);
  for (gsize i = 0; i < smap_matrix_n_rows (b->matrix); i++) {
    Slice sum = multiply_row (smap_matrix_row (b->matrix, i), b->u[i], panel, &shift);
    for (guint vector = begin; vector < end; vector++)
      product->once[i * product->stride + vector] = (float) sum.lanes[vector - begin];
  }
  g_aligned_free (panel);
}

VECTORISED static void
apply_twice_to_panel (guint begin, guint end, gpointer data)
{
  const Product *product = data;
  const Operator *b = product->b;
  gsize length = smap_matrix_n_columns (b->matrix);
  Slice shift, shift_back = { 0 }, *panel = gather_panel (product, begin, end, &shift);
  Slice *sums = g_aligned_alloc0 (length + 1, sizeof (Slice), sizeof (Slice));
  for (guint i = 0; i < smap_matrix_n_rows (b->matrix); i++) {
    SmapRow row = smap_matrix_row (b->matrix, i);
    Slice once = multiply_row (row, b->u[i], panel, &shift);
    for (guint k = 0; k < row.length; k++)
      add_scaled (&sums[row.columns[k]], row.values[k], &once);
    add_scaled (&shift_back, b->u[i], &once);
  }
  for (gsize column = 0; column < length; column++) {
    add_scaled (&sums[column], -b->v[column], &shift_back);
    for (guint vector = begin; vector < end; vector++)
      product->twice[vector * length + column] = sums[column].lanes[vector - begin];
  }
  g_aligned_free (sums);
  g_aligned_free (panel);
}

gboolean
operator_apply_twice (const Operator *self, const double *vectors, guint n_vectors, double *result,
                      SmapJob *job, GError **error)
{
  Product product = { .b = self, .vectors = vectors, .twice = result };
  return smap_job_parallel (job, n_vectors, PANEL, apply_twice_to_panel, &product, error);
}

gboolean
operator_apply (const Operator *self, const double *vectors, guint n_vectors, float *result,
                guint stride, SmapJob *job, GError **error)
{
  Product product = { .b = self, .vectors = vectors, .once = result, .stride = stride };
  return smap_job_parallel (job, n_vectors, PANEL, apply_to_panel, &product, error);
}
