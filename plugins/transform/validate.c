/* Flags invalid records (Rios-Berrios et al. 2012, section 4.2), in the columns `invalid` (0 or 1)
 * and `invalid_reason`, to which later steps add. No record is removed: a view selects or hides
 * them by that column, and invalid.csv lists them all. O(records + rows of the reference). */
#include "common/reading/table-options.h"
#include "common/second-file/keys.h"
#include "common/second-file/second-file.h"

typedef enum {
  MISSING_PASSES,
  MISSING_IS_INVALID,
} Missing;

typedef struct {
  TableOptions table; /* first, so that its parameters fit this struct too */
  char *file;
  char **columns, **file_columns, **group;
  char *member, *expression, *reason;
  Missing missing;
} Params;

static const SmapParam params[] = {
  SMAP_FILE (Params, file, "A reference table, which must have each record's `columns`"),
  SMAP_COLUMNS (Params, columns, "The values to look for in the reference, all in one row"),
  SMAP_COLUMNS (Params, file_columns, "The reference's columns, if they have other names"),
  SMAP_COLUMNS (Params, group, "The key of groups, each of which must have a `member`"),
  SMAP_EXPRESSION (Params, member, "What must be true of at least one record in each group"),
  SMAP_EXPRESSION (Params, expression, "What is true of an invalid record"),
  SMAP_STRING (Params, reason, "The words for a record that this step flags; empty for the rule"),
  SMAP_CHOICE (Params, missing, "What becomes of a record that lacks its `columns` or its `group`",
               .choices = "pass|flag"),
  /* The host hands these on to the loader that reads the file. */
  TABLE_PARAMS,
  SHEET_PARAM,
};

static const SmapFigure figures[] = {
  { "invalid-records", SMAP_LOWER_IS_BETTER, "Records that break a rule of this step" },
  { "unchecked-records", SMAP_LOWER_IS_BETTER, "Records that passed for want of a value to check" },
  { NULL },
};

typedef struct {
  const Params *p;
  SmapTable *records;
  GPtrArray *reasons; /* for each record, NULL while it is valid */
  SmapRecordSet *unchecked;
} Check;

static void
flag (Check *self, guint row, const char *reason)
{
  char *earlier = self->reasons->pdata[row];
  self->reasons->pdata[row] = self->p->reason || !earlier
                                  ? g_strdup (self->p->reason ? self->p->reason : reason)
                                  : g_strjoin ("; ", earlier, reason, NULL);
  g_free (earlier);
}

/* Flags the records whose key is not among @valid. */
static void
check_keys (Check *self, GPtrArray *key, char **names, GHashTable *valid, const char *complaint)
{
  g_autofree char *name = g_strjoinv ("/", names);
  for (guint row = 0; row < smap_table_n_rows (self->records); row++) {
    g_autofree char *loose = key_of (key, row, TRUE);
    if (!loose && self->p->missing == MISSING_PASSES) {
      smap_record_set_add (self->unchecked, row);
    } else if (!loose || !g_hash_table_contains (valid, loose)) {
      g_autofree char *value = key_of (key, row, FALSE);
      g_autofree char *reason =
          value ? g_strdup_printf ("%s %s %s", name, g_strdelimit (value, "\x1f", '/'), complaint)
                : g_strdup_printf ("%s is missing", name);
      flag (self, row, reason);
    }
  }
}

static gboolean
check_reference (Check *self, SmapJob *job, GError **error)
{
  const Params *p = self->p;
  g_autoptr (GPtrArray) key = find_key (self->records, p->columns, error);
  g_autoptr (SmapTable) reference = key ? read_second_table (p->file, job, error) : NULL;
  g_autoptr (GPtrArray) file_key =
      reference ? find_file_key (reference, p->file_columns ? p->file_columns : p->columns, key,
                                 p->file, error)
                : NULL;
  if (!file_key)
    return FALSE;
  g_autoptr (GHashTable) valid = key_index_new (file_key, TRUE);
  g_autofree char *name = g_filename_display_basename (p->file);
  g_autofree char *complaint = g_strconcat ("is not in ", name, NULL);
  check_keys (self, key, p->columns, valid, complaint);
  return TRUE;
}

static gboolean
check_groups (Check *self, GError **error)
{
  g_autoptr (GPtrArray) key = find_key (self->records, self->p->group, error);
  g_autoptr (SmapRecordSet) members =
      key ? smap_expression_select (self->p->member, self->records, error) : NULL;
  if (!members)
    return FALSE;
  g_autoptr (GHashTable) complete = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint row = 0; row < smap_table_n_rows (self->records); row++) {
    char *group = smap_record_set_contains (members, row) ? key_of (key, row, TRUE) : NULL;
    if (group)
      g_hash_table_add (complete, group);
  }
  g_autofree char *complaint = g_strconcat ("has no record where ", self->p->member, NULL);
  check_keys (self, key, self->p->group, complete, complaint);
  return TRUE;
}

static gboolean
check_expression (Check *self, GError **error)
{
  g_autoptr (SmapRecordSet) invalid =
      smap_expression_select (self->p->expression, self->records, error);
  for (guint row = 0; invalid && row < smap_table_n_rows (self->records); row++)
    if (smap_record_set_contains (invalid, row))
      flag (self, row, self->p->expression);
  return invalid != NULL;
}

/* Adds the reasons to those in the table. Returns how many records this step has flagged. */
static guint
add_columns (SmapTable *table, const GPtrArray *reasons)
{
  SmapColumn *earlier = smap_table_find (table, "invalid_reason");
  g_autoptr (SmapColumn) flags = smap_column_new ("invalid", SMAP_COLUMN_INTEGER);
  g_autoptr (SmapColumn) texts = smap_column_new ("invalid_reason", SMAP_COLUMN_TEXT);
  guint n_flagged = 0;
  for (guint row = 0; row < reasons->len; row++) {
    const char *old = earlier ? smap_column_text (earlier, row) : NULL, *new = reasons->pdata[row];
    g_autofree char *both =
        old && new ? g_strjoin ("; ", old, new, NULL) : g_strdup (old ? old : new);
    smap_column_append_text (texts, both);
    smap_column_append_number (flags, both != NULL);
    n_flagged += new != NULL;
  }
  smap_table_add (table, flags);
  smap_table_add (table, texts);
  return n_flagged;
}

static SmapDataset *
validate (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  if (!p->file != !p->columns || (p->file_columns && !p->file))
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "a reference rule is incomplete; give both the `file` and the `columns` to "
                      "look for in it");
  if (!p->group != !p->member)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "a group rule is incomplete; give both the `group`, such as project, and the "
                      "`member`, such as role = 'prime'");
  if (!p->file && !p->group && !p->expression)
    return smap_dataset_ref (data);
  g_autoptr (SmapTable) records = smap_table_copy (smap_dataset_records (data));
  if (smap_table_find (records, "invalid") && !smap_table_find (records, "invalid_reason"))
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the records have a column `invalid` of their own, which would be lost; "
                      "rename it in the input");
  guint n_rows = smap_table_n_rows (records);
  g_autoptr (GPtrArray) reasons = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_set_size (reasons, (int) n_rows);
  g_autoptr (SmapRecordSet) unchecked = smap_record_set_new (n_rows);
  Check check = { p, records, reasons, unchecked };
  if ((p->file && !check_reference (&check, job, error)) ||
      (p->group && !check_groups (&check, error)) ||
      (p->expression && !check_expression (&check, error)))
    return NULL;
  guint n_flagged = add_columns (records, reasons), first = 0;
  smap_job_report (job, "invalid-records", n_flagged);
  smap_job_report (job, "unchecked-records", smap_record_set_size (unchecked));
  while (n_flagged > 0 && !reasons->pdata[first])
    first++;
  if (n_flagged > 0)
    smap_job_warn (job, "%u of %u records are invalid, the first because: %s", n_flagged, n_rows,
                   (const char *) reasons->pdata[first]);
  g_autoptr (SmapDataset) checked = smap_dataset_with_records (data, records);
  return smap_dataset_with_note (checked, "validated", "yes");
}

SMAP_DEFINE_TRANSFORM (
    Params, params, validate, .needs = SMAP_RECORDS, .figures = figures,
    .summary = "Flags records by a reference table, a group's required member or an expression",
    .reference = "Rios-Berrios et al. 2012")
