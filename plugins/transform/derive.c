/* Adds a column whose value in each record is that of an expression. */
#include <smap.h>

typedef struct {
  char *name, *expression;
} Params;

static const SmapParam params[] = {
  SMAP_STRING (Params, name, "The new column, which replaces any of that name", .text = "derived",
               .required = TRUE),
  SMAP_EXPRESSION (Params, expression, "Its value, such as amount / jobs", .required = TRUE),
};

static SmapDataset *
derive (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapTable) records = smap_table_copy (smap_dataset_records (data));
  /* Steps find columns in any case, so `year` has to replace `Year`. */
  SmapColumn *replaced = smap_table_find (records, p->name);
  g_autoptr (SmapColumn) column = smap_expression_evaluate (
      p->expression, records, replaced ? smap_column_name (replaced) : p->name, error);
  if (!column)
    return NULL;
  guint n_missing = 0;
  for (guint row = 0; row < smap_column_length (column); row++)
    n_missing += smap_column_is_missing (column, row);
  if (n_missing > 0)
    smap_job_warn (job, "'%s' has no value in %u of %u records; coalesce(..., 0) gives them one",
                   p->name, n_missing, smap_column_length (column));
  smap_table_add (records, column);
  return smap_dataset_with_records (data, records);
}

SMAP_DEFINE_TRANSFORM (Params, params, derive, .needs = SMAP_RECORDS,
                       .summary = "Adds a column that an expression computes")
