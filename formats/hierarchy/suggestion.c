/* Semi-automatic structuring (Lou, Liu and Wang 2008, section 3). O(rows) for each column. */
#include "suggestion.h"

enum {
  MOST_LEVELS = 3,
  MOST_VALUES = 2000,
  MOST_CODES = 100,
  LONGEST_NAME = 100, /* on average, in bytes; anything longer is prose */
};

typedef struct {
  SmapColumn *column;
  guint n_values;
} Candidate;

guint
count_different_values (SmapColumn *column, guint limit)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint row = 0; row < smap_column_length (column) && g_hash_table_size (seen) < limit;
       row++) {
    const char *text = smap_column_text (column, row);
    if (text ? !g_hash_table_contains (seen, text) : !smap_column_is_missing (column, row))
      g_hash_table_add (seen, smap_column_format (column, row));
  }
  return g_hash_table_size (seen);
}

/* Whether most rows hold a single short name. */
static gboolean
holds_names (SmapColumn *column)
{
  gsize n_rows = smap_column_length (column), n_names = 0, n_bytes = 0;
  for (guint row = 0; row < n_rows; row++) {
    const char *text = smap_column_text (column, row);
    n_names += text && !strchr (text, ';');
    n_bytes += text ? strlen (text) : 0;
  }
  return 3 * n_names > 2 * n_rows && n_bytes <= LONGEST_NAME * n_names;
}

/* Pages and ZIP codes are text for the sake of a few values, but make no groups worth a name. */
static gboolean
holds_serial_numbers (Candidate candidate)
{
  guint n_rows = smap_column_length (candidate.column), n_numbers = 0;
  for (guint row = 0; row < n_rows; row++) {
    const char *text = smap_column_text (candidate.column, row);
    n_numbers += text && text[strspn (text, "0123456789")] == '\0';
  }
  return candidate.n_values > MOST_CODES && 2 * n_numbers > n_rows;
}

/* Whether @a's value follows from @b's, as a state's name does from its code. */
static gboolean
follows_from (SmapColumn *a, SmapColumn *b)
{
  g_autoptr (GHashTable) partners = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint row = 0; row < smap_column_length (a); row++) {
    const char *key = smap_column_text (b, row), *value = smap_column_text (a, row);
    if (!key || !value)
      continue;
    const char *known = g_hash_table_lookup (partners, key);
    if (known && !g_str_equal (known, value))
      return FALSE;
    if (!known)
      g_hash_table_insert (partners, (gpointer) key, (gpointer) value);
  }
  return TRUE;
}

static int
by_number_of_values (gconstpointer a, gconstpointer b)
{
  return (int) ((const Candidate *) a)->n_values - (int) ((const Candidate *) b)->n_values;
}

gboolean
column_is_called (SmapColumn *column, const char *word)
{
  g_autofree char *name = g_ascii_strdown (smap_column_name (column), -1);
  g_auto (GStrv) words = g_strsplit_set (name, " _-.()", -1);
  return g_strv_contains ((const char *const *) words, word);
}

static gboolean
is_place (SmapColumn *column)
{
  static const char *const words[] = { "area",   "cd",       "city",  "country",
                                       "county", "district", "place", "province",
                                       "region", "state",    "zip" };
  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    if (column_is_called (column, words[i]))
      return TRUE;
  return FALSE;
}

static gboolean
is_level (const GPtrArray *levels, SmapColumn *column)
{
  for (guint i = 0; levels && i < levels->len; i++)
    if (g_strcmp0 (((const Level *) levels->pdata[i])->column, smap_column_name (column)) == 0)
      return TRUE;
  return FALSE;
}

GPtrArray *
levels_suggest (SmapTable *records)
{
  guint limit = MIN (MOST_VALUES, smap_table_n_rows (records) * 3 / 4 + 1);
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  for (guint i = 0; i < smap_table_n_columns (records); i++) {
    Candidate candidate = { smap_table_column (records, i), 0 };
    if (smap_column_type (candidate.column) == SMAP_COLUMN_TEXT)
      candidate.n_values = count_different_values (candidate.column, limit);
    if (candidate.n_values > 1 && candidate.n_values < limit && holds_names (candidate.column) &&
        !holds_serial_numbers (candidate))
      g_array_append_val (candidates, candidate);
  }
  g_array_sort (candidates, by_number_of_values);
  GPtrArray *levels = levels_new ();
  SmapColumn *above = NULL;
  for (guint i = 0; i < candidates->len && levels->len < MOST_LEVELS; i++) {
    SmapColumn *column = g_array_index (candidates, Candidate, i).column;
    if (above && follows_from (column, above))
      continue;
    g_ptr_array_add (levels, level_new (LEVEL_VALUES, smap_column_name (column)));
    above = column;
  }
  return levels;
}

/* Adds the first column of names that is called by one of @words, and is not yet a level. */
static void
add_level_called (GPtrArray *levels, SmapTable *records, const char *const *words)
{
  for (; *words; words++)
    for (guint i = 0; i < smap_table_n_columns (records); i++) {
      SmapColumn *column = smap_table_column (records, i);
      if (column_is_called (column, *words) && !column_is_called (column, "code") &&
          !is_level (levels, column) && count_different_values (column, 2) > 1 &&
          holds_names (column)) {
        g_ptr_array_add (levels, level_new (LEVEL_VALUES, smap_column_name (column)));
        return;
      }
    }
}

/* A funder and what it funds, or nothing. */
static GPtrArray *
levels_of_funding (SmapTable *records)
{
  static const char *const funders[] = { "agency", "department", "ministry", "funder", NULL };
  static const char *const purposes[] = { "program", "programme", "project", NULL };
  GPtrArray *flow = levels_new ();
  add_level_called (flow, records, funders);
  add_level_called (flow, records, purposes);
  g_ptr_array_set_size (flow, flow->len == 2 ? 2 : 0);
  return flow;
}

/* Year and source, the one with fewer values first; or nothing. The columns with the fewest values
 * of all would be a database's own, such as the language. */
static GPtrArray *
levels_of_publishing (SmapTable *records)
{
  SmapColumn *year = smap_table_find (records, "year"),
             *source = smap_table_find (records, "source");
  GPtrArray *levels = levels_new ();
  if (!year || !source || !smap_table_find (records, "title"))
    return levels;
  guint n_years = count_different_values (year, MOST_VALUES),
        n_sources = count_different_values (source, MOST_VALUES);
  if (n_years > 1 && n_sources > 1) {
    g_ptr_array_add (levels, level_new (LEVEL_VALUES, smap_column_name (year)));
    g_ptr_array_insert (levels, n_sources >= n_years,
                        level_new (LEVEL_VALUES, smap_column_name (source)));
  }
  return levels;
}

/* Without the column that a step has added only for filtering, and named in the note "no-level". */
static SmapTable *
eligible_columns (SmapDataset *data)
{
  SmapTable *records = smap_dataset_records (data),
            *kept = smap_table_new (smap_table_n_rows (records));
  for (guint i = 0; i < smap_table_n_columns (records); i++)
    if (g_strcmp0 (smap_column_name (smap_table_column (records, i)),
                   smap_dataset_note (data, "no-level")) != 0)
      smap_table_add (kept, smap_table_column (records, i));
  return kept;
}

GPtrArray *
levels_choose (SmapDataset *data)
{
  g_autoptr (SmapTable) records = eligible_columns (data);
  g_autoptr (GPtrArray) levels = levels_new ();
  guint n_links = 0;
  if (smap_dataset_links (data))
    smap_network_links (smap_dataset_links (data), &n_links);
  if (smap_dataset_clusters (data)) {
    g_ptr_array_add (levels, level_new (LEVEL_CLUSTERS, NULL));
  } else if (smap_table_find (records, "parent") && smap_table_find (records, "id")) {
    g_ptr_array_add (levels, level_new (LEVEL_PARENT, "parent"));
  } else if (n_links > 0 && n_links + 1 == smap_table_n_rows (records)) {
    g_ptr_array_add (levels, level_new (LEVEL_LINKS, NULL));
  } else if (smap_table_find (records, "program")) {
    const char *units[] = { "directorate", "division", "program", "state" };
    for (guint i = 0; i < G_N_ELEMENTS (units) && levels->len < (i < 3 ? 3 : 2); i++) {
      SmapColumn *column = smap_table_find (records, units[i]);
      if (column && count_different_values (column, 2) > 1)
        g_ptr_array_add (levels, level_new (LEVEL_VALUES, smap_column_name (column)));
    }
  }
  if (levels->len > 0)
    return g_steal_pointer (&levels);
  g_autoptr (GPtrArray) flow = levels_of_funding (records), venues = levels_of_publishing (records);
  GPtrArray *suggested = flow->len > 0     ? g_steal_pointer (&flow)
                         : venues->len > 0 ? g_steal_pointer (&venues)
                                           : levels_suggest (records);
  /* A bare network can be meant only as a tree; if it is none, the layout says why. */
  if (suggested->len == 0 && n_links > 0)
    g_ptr_array_add (suggested, level_new (LEVEL_LINKS, NULL));
  return suggested;
}

GPtrArray *
levels_choose_timeless (SmapDataset *data)
{
  GPtrArray *levels = levels_choose (data);
  for (guint i = 0; i < levels->len && levels->len > 1; i++) {
    const char *column = ((const Level *) levels->pdata[i])->column;
    if (column && g_ascii_strcasecmp (column, "year") == 0)
      g_ptr_array_remove_index (levels, i);
  }
  return levels;
}

/* Without the columns of @levels; if that is NULL, without those of places. */
static SmapTable *
other_columns (SmapTable *records, const GPtrArray *levels)
{
  SmapTable *others = smap_table_new (smap_table_n_rows (records));
  for (guint i = 0; i < smap_table_n_columns (records); i++) {
    SmapColumn *column = smap_table_column (records, i);
    if (levels ? !is_level (levels, column) : !is_place (column))
      smap_table_add (others, column);
  }
  return others;
}

GPtrArray *
levels_choose_subjects (SmapDataset *data)
{
  if (smap_dataset_clusters (data))
    return levels_choose (data);
  g_autoptr (SmapTable) others = other_columns (smap_dataset_records (data), NULL);
  g_autoptr (GPtrArray) flow = levels_of_funding (others);
  if (flow->len > 0)
    return g_steal_pointer (&flow);
  g_autoptr (SmapDataset) placeless = smap_dataset_with_records (data, others);
  g_autoptr (GPtrArray) levels = levels_choose (placeless);
  return levels->len > 0 ? g_steal_pointer (&levels) : levels_choose (data);
}

GPtrArray *
levels_choose_places (SmapDataset *data)
{
  static const char *const places[] = { "country", "region",       "state", "province",
                                        "county",  "organization", "city" };
  SmapTable *records = smap_dataset_records (data);
  g_autoptr (GPtrArray) levels = levels_new ();
  for (guint i = 0; i < G_N_ELEMENTS (places) && levels->len < 2; i++)
    add_level_called (levels, records, (const char *[]){ places[i], NULL });
  if (levels->len > 0)
    return g_steal_pointer (&levels);
  g_autoptr (GPtrArray) subjects = levels_choose_subjects (data);
  g_autoptr (SmapTable) others = other_columns (records, subjects);
  g_autoptr (GPtrArray) unused = levels_suggest (others);
  if (unused->len == 0 && subjects->len > 1)
    g_ptr_array_insert (subjects, 0, g_ptr_array_steal_index (subjects, subjects->len - 1));
  return unused->len > 0 ? g_steal_pointer (&unused) : g_steal_pointer (&subjects);
}

static gboolean
holds_amounts (SmapColumn *column)
{
  return column && smap_column_type (column) != SMAP_COLUMN_TEXT &&
         smap_column_type (column) != SMAP_COLUMN_DATE && count_different_values (column, 1) > 0;
}

SmapColumn *
column_suggest_size (SmapTable *records)
{
  static const char *const words[] = { "amount", "funds", "funding", "budget",
                                       "cost",   "sales", "revenue", "size" };
  if (holds_amounts (smap_table_find (records, "amount")))
    return smap_table_find (records, "amount");
  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    for (guint j = 0; j < smap_table_n_columns (records); j++) {
      SmapColumn *column = smap_table_column (records, j);
      if (column_is_called (column, words[i]) && !column_is_called (column, "year") &&
          !column_is_called (column, "id") && !column_is_called (column, "code") &&
          holds_amounts (column))
        return column;
    }
  return NULL;
}
