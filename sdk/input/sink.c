#include "base/shared-private.h"
#include "column-hints-private.h"
#include "decoder-private.h"
#include "sink-private.h"
#include "source-private.h"

enum {
  MOST_COLUMNS = 20000,
  MOST_EMPTY_CELLS = 1 << 27, /* beyond 100 for each filled one */
};

static void
field_free (Field *field)
{
  smap_column_unref (field->column);
  g_string_free (field->value, TRUE);
  g_free (field);
}

static void
batch_clear (Batch *batch)
{
  g_free (batch->name);
}

static void
clear (SmapSink *self)
{
  g_object_unref (self->job);
  smap_source_unref (self->source);
  g_ptr_array_unref (self->fields);
  g_ptr_array_unref (self->filled);
  g_ptr_array_unref (self->complaints);
  g_hash_table_unref (self->by_name);
  g_hash_table_unref (self->by_folded_name);
  g_hash_table_unref (self->notes);
  g_array_unref (self->batches);
  links_free (self->links);
}

SMAP_DEFINE_SHARED (SmapSink, smap_sink, clear)

static Batch *
current_batch (SmapSink *self)
{
  return &g_array_index (self->batches, Batch, self->batches->len - 1);
}

void
sink_begin_batch (SmapSink *self, const char *name)
{
  Batch batch = { g_strdup (name), self->n_records };
  g_array_append_val (self->batches, batch);
  g_hash_table_remove_all (self->by_name);
}

SmapSink *
smap_sink_new (SmapJob *job)
{
  SmapSink *self = g_atomic_rc_box_new0 (SmapSink);
  self->job = g_object_ref (job);
  self->fields = g_ptr_array_new_with_free_func ((GDestroyNotify) field_free);
  self->filled = g_ptr_array_new ();
  self->complaints = complaints_new ();
  self->by_name = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->by_folded_name =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_ptr_array_unref);
  self->notes = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  self->batches = g_array_new (FALSE, FALSE, sizeof (Batch));
  g_array_set_clear_func (self->batches, (GDestroyNotify) batch_clear);
  self->links = links_new ();
  sink_begin_batch (self, "the input");
  return self;
}

/* A file's encoding is certain only once it has been read. */
static void
end_source (SmapSink *self)
{
  const char *encoding = self->source ? source_encoding (self->source) : NULL;
  if (encoding)
    smap_sink_set_note (self, "encoding", encoding);
  if (encoding && source_encoding_is_guessed (self->source))
    smap_sink_warn (self, 0,
                    "the text is not UTF-8, and was read as %s; if letters look wrong, set the "
                    "loader's parameter `encoding`",
                    encoding);
  g_clear_pointer (&self->source, smap_source_unref);
}

void
smap_sink_begin_source (SmapSink *self, SmapSource *source)
{
  end_source (self);
  self->source = smap_source_ref (source);
  sink_begin_batch (self, smap_source_name (source));
}

void
smap_sink_set_notation (SmapSink *self, SmapNotation notation)
{
  static const SmapNotation pairs[] = { SMAP_NOTATION_POINT | SMAP_NOTATION_COMMA,
                                        SMAP_NOTATION_MONTH_FIRST | SMAP_NOTATION_DAY_FIRST };
  Batch *batch = current_batch (self);
  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
    if (batch->stated & pairs[i])
      notation &= ~pairs[i];
  batch->stated |= notation;
}

/* "Venue" in one file and "VENUE" in the next are one column; within one file they are two. */
Field *
sink_match_field (SmapSink *self, const GPtrArray *namesakes, const char *name)
{
  Field *in_another_case = NULL;
  for (guint i = 0; i < namesakes->len; i++) {
    Field *field = namesakes->pdata[i];
    if (field->batch != self->batches->len && g_str_equal (smap_column_name (field->column), name))
      return field;
    if (field->batch != self->batches->len && !in_another_case)
      in_another_case = field;
  }
  return in_another_case;
}

Field *
sink_find_field (SmapSink *self, const char *name)
{
  Field *field = g_hash_table_lookup (self->by_name, name);
  if (field || (self->overflowed |= self->fields->len >= MOST_COLUMNS))
    return field;
  g_autofree char *valid = g_utf8_make_valid (name, -1);
  g_autofree char *folded = g_ascii_strdown (valid, -1);
  GPtrArray *namesakes = g_hash_table_lookup (self->by_folded_name, folded);
  if (!namesakes)
    g_hash_table_insert (self->by_folded_name, g_strdup (folded), namesakes = g_ptr_array_new ());
  field = sink_match_field (self, namesakes, valid);
  if (!field) {
    field = g_new (Field, 1);
    *field = (Field){ smap_column_new (valid, SMAP_COLUMN_TEXT), g_string_new (NULL),
                      column_name_implies_text (valid) };
    g_ptr_array_add (self->fields, field);
    g_ptr_array_add (namesakes, field);
  }
  field->batch = self->batches->len;
  g_hash_table_insert (self->by_name, g_strdup (name), field);
  return field;
}

void
smap_sink_declare (SmapSink *self, const char *field, gboolean is_text)
{
  Field *found = sink_find_field (self, field);
  if (found)
    found->is_text |= is_text;
}

void
pad_column (SmapColumn *column, guint length)
{
  for (guint row = smap_column_length (column); row < length; row++)
    smap_column_append_text (column, NULL);
}

static void
check_sparseness (SmapSink *self, guint n_rows)
{
  self->overflowed |=
      (guint64) n_rows * self->fields->len > MOST_EMPTY_CELLS + 100 * self->n_values;
}

static void
end_record (SmapSink *self)
{
  self->n_values += self->filled->len;
  check_sparseness (self, self->n_records);
  for (guint i = 0; i < self->filled->len; i++) {
    Field *field = self->filled->pdata[i];
    const GString *value = field->value;
    g_autofree char *mended = ascii_length (value->str, value->len) == value->len ||
                                      g_utf8_validate (value->str, -1, NULL)
                                  ? NULL
                                  : g_utf8_make_valid (value->str, -1);
    if (!self->overflowed) {
      pad_column (field->column, self->n_records - 1);
      smap_column_append_text (field->column, mended ? mended : value->str);
    }
    g_string_truncate (field->value, 0);
  }
  g_ptr_array_set_size (self->filled, 0);
}

void
smap_sink_begin_record (SmapSink *self)
{
  end_record (self);
  self->n_records++;
}

static void
put (SmapSink *self, const char *name, const char *text, gboolean append)
{
  g_return_if_fail (self->n_records > 0);
  Field *field = text && *text ? sink_find_field (self, name) : NULL;
  if (!field)
    return;
  if (field->value->len == 0)
    g_ptr_array_add (self->filled, field);
  else if (append)
    g_string_append (field->value, "; ");
  else
    g_string_truncate (field->value, 0);
  /* JSON and XML can spell a carriage return that no decoder sees. */
  for (const char *end; (end = strchr (text, '\r')); text = end + 1 + (end[1] == '\n'))
    g_string_append_c (g_string_append_len (field->value, text, end - text), '\n');
  g_string_append (field->value, text);
}

void
smap_sink_set (SmapSink *self, const char *field, const char *text)
{
  put (self, field, text, FALSE);
}

void
smap_sink_append (SmapSink *self, const char *field, const char *text)
{
  put (self, field, text, TRUE);
}

void
smap_sink_add_link (SmapSink *self, const char *source, const char *target, double weight,
                    gboolean directed)
{
  links_add (self->links, source, target, weight, directed);
}

void
smap_sink_add_citation (SmapSink *self, const char *key)
{
  g_return_if_fail (self->n_records > 0);
  if (key && *key)
    links_add_citation (self->links, self->n_records - 1, key);
}

void
smap_sink_add_alias (SmapSink *self, const char *key)
{
  g_return_if_fail (self->n_records > 0);
  if (key && *key)
    links_add_alias (self->links, self->n_records - 1, key);
}

void
smap_sink_warn (SmapSink *self, guint line, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *raw = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_autofree char *message = g_utf8_make_valid (raw, -1);
  const char *name = current_batch (self)->name;
  /* A loader's error already starts with the name of its file. */
  g_autofree char *placed = g_str_has_prefix (message, name) && message[strlen (name)] == ':'
                                ? g_strdup (message)
                            : line > 0 ? g_strdup_printf ("%s:%u: %s", name, line, message)
                                       : g_strdup_printf ("%s: %s", name, message);
  complaints_add (self->complaints, format, placed, self->job);
}

void
smap_sink_set_note (SmapSink *self, const char *key, const char *text)
{
  const char *old = g_hash_table_lookup (self->notes, key);
  g_autofree char *all = g_strconcat (", ", old, ", ", NULL);
  g_autofree char *one = g_strconcat (", ", text, ", ", NULL);
  if (!strstr (all, one))
    g_hash_table_insert (self->notes, g_strdup (key),
                         old ? g_strconcat (old, ", ", text, NULL) : g_strdup (text));
}

static SmapTable *
make_table (SmapSink *self)
{
  g_autoptr (GPtrArray) columns =
      g_ptr_array_new_with_free_func ((GDestroyNotify) smap_column_unref);
  g_autofree gboolean *is_text = g_new (gboolean, self->fields->len);
  for (guint i = 0; i < self->fields->len; i++) {
    Field *field = self->fields->pdata[i];
    pad_column (field->column, self->n_records);
    is_text[i] = field->is_text;
    g_ptr_array_add (columns, g_steal_pointer (&field->column));
  }
  column_types_settle (columns, is_text, self->batches, self->job);
  SmapTable *table = smap_table_new (self->n_records);
  for (guint i = 0; i < columns->len; i++)
    smap_table_add (table, columns->pdata[i]);
  return table;
}

SmapDataset *
smap_sink_finish (SmapSink *self, GError **error)
{
  end_record (self);
  end_source (self);
  complaints_sum_up (self->complaints, self->job);
  const char *name = current_batch (self)->name;
  g_autoptr (SmapNetwork) links = self->overflowed ? NULL : sink_resolve_links (self);
  check_sparseness (self, self->n_records);
  if (self->overflowed)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "%s: the records have too many different fields (%u or more) to be one table",
                      name, self->fields->len);
  g_autoptr (SmapTable) table = make_table (self);
  SmapDataset *data = smap_dataset_new (table, links);
  GHashTableIter notes;
  g_hash_table_iter_init (&notes, self->notes);
  for (gpointer key, text; g_hash_table_iter_next (&notes, &key, &text);) {
    g_autoptr (SmapDataset) before = data;
    data = smap_dataset_with_note (before, key, text);
  }
  return data;
}
