/* Keeps the records for which an expression is true, and the links among them. */
#include <smap.h>

typedef struct {
  char *expression;
} Params;

static const SmapParam params[] = {
  SMAP_EXPRESSION (Params, expression, "What is true of the records to keep; empty keeps them all"),
};

static const SmapFigure figures[] = {
  { "removed-records", SMAP_NEITHER_IS_BETTER, "Records for which the expression is not true" },
  { NULL },
};

static SmapDataset *
filter (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapTable *records = smap_dataset_records (data);
  g_autoptr (SmapRecordSet) kept =
      smap_expression_select (p->expression ? p->expression : "TRUE", records, error);
  if (!kept)
    return NULL;
  guint n_kept, n_records = smap_table_n_rows (records);
  g_autofree guint *rows = smap_record_set_dup_rows (kept, &n_kept);
  if (n_kept == 0 && n_records > 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "\"%s\" is true of none of the %u records; `smap inspect` shows what their "
                      "columns hold",
                      p->expression, n_records);
  smap_job_report (job, "removed-records", n_records - n_kept);
  return smap_dataset_take_records (data, rows, n_kept);
}

SMAP_DEFINE_TRANSFORM (Params, params, filter, .needs = SMAP_RECORDS, .figures = figures,
                       .summary = "Keeps the records for which an expression is true")
