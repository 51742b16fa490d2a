/* Turns the links that a sink was given, which name their ends, into links between its records. */
#include "sink-private.h"

static void
report_repeated_ids (SmapSink *self, SmapColumn *ids)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  guint n_repeats = 0, first = 0;
  for (guint row = 0; row < smap_column_length (ids); row++) {
    const char *id = smap_column_text (ids, row);
    if (id && !g_hash_table_add (seen, (gpointer) id) && n_repeats++ == 0)
      first = row;
  }
  if (n_repeats == 0)
    return;
  g_autofree char *place = batches_describe_row (self->batches, first);
  smap_job_warn (self->job,
                 "%s: an earlier record also has the id '%s' (%u such in all). All are kept; the "
                 "step `deduplicate` merges records that are the same",
                 place, smap_column_text (ids, first), n_repeats);
}

static SmapColumn *
column_named (SmapSink *self, const char *name)
{
  const GPtrArray *namesakes = g_hash_table_lookup (self->by_folded_name, name);
  Field *field = namesakes ? sink_match_field (self, namesakes, name) : NULL;
  if (!field)
    return NULL;
  pad_column (field->column, self->n_records);
  return field->column;
}

/* A table of nodes may hold what the links name in a column of any name. Returns a copy of that
 * column; NULL if it is `id`, or there is none. */
static SmapColumn *
copy_link_key (SmapSink *self, SmapColumn *ids)
{
  g_autoptr (GPtrArray) columns = g_ptr_array_new ();
  for (guint i = 0; i < self->fields->len; i++)
    g_ptr_array_add (columns, ((Field *) self->fields->pdata[i])->column);
  SmapColumn *key = links_find_key (self->links, columns, ids);
  if (!key)
    return NULL;
  smap_job_warn (self->job, "the links are matched with the column '%s'", smap_column_name (key));
  pad_column (key, self->n_records);
  return smap_column_take (key, "id", NULL, self->n_records);
}

/* For layouts, which cannot tell afterwards: the notes "added-ids" (one a line) and
 * "outside-references" (a count). */
static void
note_unknown_ends (SmapSink *self, SmapColumn *ids)
{
  g_autoptr (GString) added = g_string_new (NULL);
  for (guint row = self->n_records; self->n_records > 0 && row < smap_column_length (ids); row++)
    g_string_append_printf (added, "%s\n", smap_column_text (ids, row));
  g_autofree char *n_outside = g_strdup_printf ("%u", links_n_outside (self->links));
  if (added->len > 0)
    smap_sink_set_note (self, "added-ids", added->str);
  if (links_n_outside (self->links) > 0)
    smap_sink_set_note (self, "outside-references", n_outside);
}

SmapNetwork *
sink_resolve_links (SmapSink *self)
{
  sink_begin_batch (self, "the links");
  g_autoptr (SmapColumn) ids = smap_column_ref (column_named (self, "id"));
  gboolean has_ids = ids != NULL;
  SmapColumn *key = copy_link_key (self, ids);
  if (key) {
    smap_column_unref (ids);
    ids = key;
  }
  if (!ids)
    pad_column (ids = smap_column_new ("id", SMAP_COLUMN_TEXT), self->n_records);
  report_repeated_ids (self, ids);
  SmapNetwork *links = links_resolve (self->links, ids, column_named (self, "doi"));
  note_unknown_ends (self, ids);
  guint n_added = smap_column_length (ids) - self->n_records;
  if (n_added > 0 && self->n_records > 0)
    smap_job_warn (self->job, "links name %u ids that no record has, such as '%s'; they are added",
                   n_added, smap_column_text (ids, self->n_records));
  for (guint i = 0; key && has_ids && i < n_added; i++)
    smap_column_append_text (column_named (self, "id"),
                             smap_column_text (key, self->n_records + i));
  Field *field = (n_added > 0 || key) && !has_ids ? sink_find_field (self, "id") : NULL;
  if (field) {
    smap_column_unref (field->column);
    field->column = smap_column_ref (ids);
  }
  self->n_records += n_added;
  return links;
}
