#include "linkage.h"

#include "common/neighbours/products.h"
#include "common/neighbours/rows.h"

/* Their table takes 450 MB. */
#define MOST_ROWS 15000

struct Linkage {
  LinkageMethod method;
  guint n_rows, n_columns;
  guint *sizes;   /* 0 once a cluster is absorbed */
  float *table;   /* the triangle below the diagonal, row after row */
  float *centres; /* instead of the table */
};

static Linkage *
linkage_new (SmapMatrix *rows, LinkageMethod method)
{
  Linkage *self = g_new0 (Linkage, 1);
  self->method = method;
  self->n_rows = smap_matrix_n_rows (rows);
  self->n_columns = smap_matrix_n_columns (rows);
  self->sizes = g_new (guint, self->n_rows + 1);
  for (guint row = 0; row < self->n_rows; row++)
    self->sizes[row] = 1;
  return self;
}

static float *
entry (const Linkage *self, gsize a, gsize b)
{
  return self->table + (a > b ? a * (a - 1) / 2 + b : b * (b - 1) / 2 + a);
}

typedef struct {
  Linkage *linkage;
  SmapMatrix *rows, *transpose;
  const double *squares;
} Filling;

static void
fill_table (guint begin, guint end, gpointer data)
{
  const Filling *filling = data;
  g_autofree double *products = g_new (double, filling->linkage->n_rows);
  for (guint a = begin; a < end; a++) {
    find_all_products (smap_matrix_row (filling->rows, a), filling->transpose, products);
    for (guint b = 0; b < a; b++)
      *entry (filling->linkage, a, b) =
          sqrt (fmax (0, filling->squares[a] + filling->squares[b] - 2 * products[b]));
  }
}

Linkage *
linkage_new_table (SmapMatrix *rows, LinkageMethod method, SmapJob *job, GError **error)
{
  guint n = smap_matrix_n_rows (rows);
  if (n > MOST_ROWS)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "hierarchical clustering compares all pairs, and so takes at most %d items "
                      "or cells, not %u: use k-means or leiden",
                      MOST_ROWS, n);
  g_autoptr (Linkage) self = linkage_new (rows, method);
  self->table = g_try_new (float, (gsize) n *n / 2 + 1);
  if (!self->table)
    return smap_fail (error, SMAP_ERROR_FAILED,
                      "there is not enough memory for all pairs of %u items: use k-means or leiden",
                      n);
  g_autoptr (SmapMatrix) transpose = smap_matrix_transpose (rows);
  g_autofree double *squares = rows_sums_of_squares (rows);
  Filling filling = { self, rows, transpose, squares };
  return smap_job_parallel (job, n, 32, fill_table, &filling, error) ? g_steal_pointer (&self)
                                                                     : NULL;
}

static float *
centre (const Linkage *self, gsize cluster)
{
  return self->centres + cluster * self->n_columns;
}

Linkage *
linkage_new_centres (SmapMatrix *rows)
{
  Linkage *self = linkage_new (rows, LINKAGE_WARD);
  self->centres = g_new0 (float, (gsize) self->n_rows * self->n_columns + 1);
  for (guint cluster = 0; cluster < self->n_rows; cluster++) {
    SmapRow row = smap_matrix_row (rows, cluster);
    for (guint i = 0; i < row.length; i++)
      centre (self, cluster)[row.columns[i]] = row.values[i];
  }
  return self;
}

void
linkage_free (Linkage *self)
{
  g_free (self->sizes);
  g_free (self->table);
  g_free (self->centres);
  g_free (self);
}

guint
linkage_length (const Linkage *self)
{
  return self->n_rows;
}

gboolean
linkage_is_open (const Linkage *self, guint cluster)
{
  return self->sizes[cluster] > 0;
}

double
linkage_distance (const Linkage *self, guint a, guint b)
{
  if (self->table)
    return *entry (self, a, b);
  const float *first = centre (self, a), *second = centre (self, b);
  double square = 0, size_a = self->sizes[a], size_b = self->sizes[b];
  for (guint i = 0; i < self->n_columns; i++) {
    double difference = (double) first[i] - second[i];
    square += difference * difference;
  }
  return sqrt (2 * size_a * size_b / (size_a + size_b) * square);
}

/* Lance and Williams's recurrence: the distance from @other to the union of @a and @b. */
static double
distance_to_union (const Linkage *self, guint other, guint a, guint b)
{
  double to_a = *entry (self, other, a), to_b = *entry (self, other, b),
         apart = *entry (self, a, b);
  double size_a = self->sizes[a], size_b = self->sizes[b], size = self->sizes[other];
  if (self->method == LINKAGE_COMPLETE)
    return MAX (to_a, to_b);
  if (self->method == LINKAGE_AVERAGE)
    return (size_a * to_a + size_b * to_b) / (size_a + size_b);
  return sqrt (
      ((size_a + size) * to_a * to_a + (size_b + size) * to_b * to_b - size * apart * apart) /
      (size_a + size_b + size));
}

void
linkage_merge (Linkage *self, guint kept, guint absorbed)
{
  if (self->table) {
    for (guint other = 0; other < self->n_rows; other++)
      if (other != kept && other != absorbed && linkage_is_open (self, other))
        *entry (self, other, kept) = distance_to_union (self, other, kept, absorbed);
  } else {
    double share = (double) self->sizes[absorbed] / (self->sizes[kept] + self->sizes[absorbed]);
    for (guint i = 0; i < self->n_columns; i++)
      centre (self, kept)[i] += share * (centre (self, absorbed)[i] - centre (self, kept)[i]);
  }
  self->sizes[kept] += self->sizes[absorbed];
  self->sizes[absorbed] = 0;
}
