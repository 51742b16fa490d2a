#include "narrowing.h"

#include "search.h"
#include "values/values.h"

struct Narrowing {
  SmapTable *records;
  GHashTable *sets, *earlier_sets; /* of this state and of the last, by what they answer */
  SearchIndex *index;
  char *query;
  SmapColumn *scores; /* of the query */
};

void
narrowed_clear (Narrowed *self)
{
  g_clear_pointer (&self->shown, smap_record_set_unref);
  g_clear_pointer (&self->selection, smap_record_set_unref);
  g_clear_pointer (&self->scores, smap_column_unref);
}

static GHashTable *
no_sets (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free,
                                (GDestroyNotify) smap_record_set_unref);
}

Narrowing *
narrowing_new (SmapTable *records)
{
  Narrowing *self = g_new (Narrowing, 1);
  *self = (Narrowing){ smap_table_ref (records), no_sets (), no_sets () };
  return self;
}

void
narrowing_free (Narrowing *self)
{
  smap_table_unref (self->records);
  g_hash_table_unref (self->sets);
  g_hash_table_unref (self->earlier_sets);
  g_clear_pointer (&self->index, search_index_free);
  g_free (self->query);
  smap_column_unref (self->scores);
  g_free (self);
}

static gboolean
is_allowed (SmapColumn *column, guint row, GHashTable *values)
{
  const char *text = smap_column_text (column, row);
  g_autofree char *formatted = text ? NULL : smap_column_format (column, row);
  return g_hash_table_contains (values, text ? text : formatted);
}

static SmapRecordSet *
within_limit (SmapTable *records, const Limit *limit, GError **error)
{
  SmapColumn *column = smap_table_require (records, limit->column, error);
  gboolean bounded = isfinite (limit->min) || isfinite (limit->max);
  if (!column)
    return NULL;
  if (bounded && smap_column_type (column) == SMAP_COLUMN_TEXT)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "'%s' holds text, which has no min or max; list the values to allow",
                      limit->column);
  g_autoptr (GHashTable) values = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; limit->values && limit->values[i]; i++)
    g_hash_table_add (values, limit->values[i]);
  guint n_rows = smap_table_n_rows (records);
  SmapRecordSet *set = smap_record_set_new (n_rows);
  for (guint row = 0; row < n_rows; row++) {
    double value = smap_column_number (column, row);
    if ((!bounded || (value >= limit->min && value <= limit->max)) &&
        (!limit->values || is_allowed (column, row, values)))
      smap_record_set_add (set, row);
  }
  return set;
}

/* Borrowed. It answers @limit, or with none the expression @question. */
static SmapRecordSet *
answer (Narrowing *self, const char *question, const Limit *limit, GError **error)
{
  SmapRecordSet *set = g_hash_table_lookup (self->sets, question);
  set = smap_record_set_ref (set ? set : g_hash_table_lookup (self->earlier_sets, question));
  if (!set)
    set = limit ? within_limit (self->records, limit, error)
                : smap_expression_select (question, self->records, error);
  if (set)
    g_hash_table_replace (self->sets, g_strdup (question), set);
  return set;
}

static gboolean
narrow (SmapRecordSet **shown, SmapRecordSet *further)
{
  g_autoptr (SmapRecordSet) before = *shown;
  *shown = smap_record_set_intersect (before, further);
  return further != NULL;
}

static gboolean
find_shown (Narrowing *self, const ViewState *state, SmapRecordSet **shown, GError **error)
{
  *shown = state->kept ? picks_find (state->kept, self->records) : NULL;
  gboolean sound = !state->show || narrow (shown, answer (self, state->show, NULL, error));
  for (guint i = 0; i < state->limits->len && sound; i++) {
    const Limit *limit = state->limits->pdata[i];
    g_autoptr (GString) question = g_string_new ("\1");
    limit_sign (limit, question);
    sound = limit_is_open (limit) || narrow (shown, answer (self, question->str, limit, error));
  }
  if (!sound)
    g_prefix_error (error, "the records to show: ");
  return sound;
}

static gboolean
find_selection (Narrowing *self, const ViewState *state, SmapRecordSet **selection, GError **error)
{
  SmapRecordSet *named = state->select ? answer (self, state->select, NULL, error) : NULL;
  if (state->select && !named) {
    g_prefix_error (error, "the selection: ");
    return FALSE;
  }
  g_autoptr (SmapRecordSet) picked =
      state->picked ? picks_find (state->picked, self->records) : NULL;
  guint n_rows = smap_table_n_rows (self->records);
  *selection =
      named && picked ? smap_record_set_new (n_rows) : smap_record_set_ref (named ? named : picked);
  for (guint row = 0; named && picked && row < n_rows; row++)
    if (smap_record_set_contains (named, row) || smap_record_set_contains (picked, row))
      smap_record_set_add (*selection, row);
  return TRUE;
}

static gboolean
find_scores (Narrowing *self, const ViewState *state, SmapColumn **scores,
             GCancellable *cancellable, GError **error)
{
  if (!state->search && !state->related)
    return TRUE;
  g_autofree char *query = g_strconcat (state->search ? "words " : "like ",
                                        state->search ? state->search : state->related, NULL);
  if (g_strcmp0 (query, self->query) != 0) {
    if (!self->index)
      self->index = search_index_new (self->records, cancellable, error);
    SmapColumn *found = !self->index    ? NULL
                        : state->search ? search_words (self->index, state->search, error)
                                        : search_related (self->index, state->related, error);
    if (!found)
      return FALSE;
    smap_column_unref (self->scores);
    self->scores = found;
    view_state_set_text (&self->query, query);
  }
  *scores = smap_column_ref (self->scores);
  return TRUE;
}

gboolean
narrowing_apply (Narrowing *self, const ViewState *state, Narrowed *result,
                 GCancellable *cancellable, GError **error)
{
  narrowed_clear (result);
  g_hash_table_unref (self->earlier_sets);
  self->earlier_sets = self->sets;
  self->sets = no_sets ();
  return find_shown (self, state, &result->shown, error) &&
         find_selection (self, state, &result->selection, error) &&
         find_scores (self, state, &result->scores, cancellable, error);
}

gboolean
narrowing_check (SmapTable *records, const ViewState *state, GError **error)
{
  guint none = 0;
  g_autoptr (SmapTable) columns = smap_table_take (records, &none, 0);
  g_autoptr (Narrowing) self = narrowing_new (columns);
  g_autoptr (ViewState) bare = view_state_copy (state);
  g_clear_pointer (&bare->kept, picks_unref);
  g_clear_pointer (&bare->picked, picks_unref);
  g_auto (Narrowed) result = { 0 };
  return find_shown (self, bare, &result.shown, error) &&
         find_selection (self, bare, &result.selection, error);
}

static char *
format_bound (const Limit *limit, double value)
{
  return isfinite (value) ? value_format (value, limit->is_date) : NULL;
}

static char *
describe_limit (const Limit *limit)
{
  g_autofree char *min = format_bound (limit, limit->min), *max = format_bound (limit, limit->max);
  if (!limit->values)
    return g_strconcat (min ? min : "", min ? " ≤ " : "", limit->column, max ? " ≤ " : NULL, max,
                        NULL);
  guint n_values = g_strv_length (limit->values);
  g_autofree char *list = n_values >= 1 && n_values <= 3
                              ? g_strjoinv (" or ", limit->values)
                              : g_strdup_printf ("one of %u values", n_values);
  return g_strdup_printf ("%s is %s", limit->column, list);
}

char *
narrowing_describe_shown (const ViewState *state)
{
  g_autoptr (GPtrArray) parts = g_ptr_array_new_null_terminated (4, g_free, TRUE);
  if (state->show)
    g_ptr_array_add (parts, g_strdup (state->show));
  for (guint i = 0; i < state->limits->len; i++)
    if (!limit_is_open (state->limits->pdata[i]))
      g_ptr_array_add (parts, describe_limit (state->limits->pdata[i]));
  if (state->kept)
    g_ptr_array_add (parts, g_strdup ("kept by hand"));
  return parts->len ? g_strjoinv (", ", (char **) parts->pdata) : NULL;
}

char *
narrowing_describe_selection (const ViewState *state)
{
  if (!state->picked)
    return g_strdup (state->select);
  return g_strconcat (state->select ? state->select : "", state->select ? ", or " : "",
                      "picked by hand", NULL);
}
