#include "links-private.h"

/* Names numbered in the order in which they first came, and the record that each stands for. */
typedef struct {
  GHashTable *numbers;
  GPtrArray *names;
  GArray *rows;
} Names;

struct Links {
  Names ids, keys;
  GArray *links;     /* SmapLink from id to id */
  GArray *citations; /* SmapLink from row to key */
  gboolean directed;
  guint n_outside;
};

static const guint no_row = G_MAXUINT;

static Names
names_new (void)
{
  return (Names){ g_hash_table_new (g_str_hash, g_str_equal),
                  g_ptr_array_new_with_free_func (g_free),
                  g_array_new (FALSE, FALSE, sizeof (guint)) };
}

static void
names_clear (Names *self)
{
  g_hash_table_unref (self->numbers);
  g_ptr_array_unref (self->names);
  g_array_unref (self->rows);
}

static guint
number_of (Names *self, const char *name)
{
  gpointer number;
  if (g_hash_table_lookup_extended (self->numbers, name, NULL, &number))
    return GPOINTER_TO_UINT (number);
  char *kept = g_strdup (name);
  g_hash_table_insert (self->numbers, kept, GUINT_TO_POINTER (self->names->len));
  g_ptr_array_add (self->names, kept);
  g_array_append_val (self->rows, no_row);
  return self->names->len - 1;
}

/* The first record to claim a name keeps it. */
static void
claim (Names *self, guint number, guint row)
{
  if (g_array_index (self->rows, guint, number) == no_row)
    g_array_index (self->rows, guint, number) = row;
}

/* A DOI is the same in any case, and with or without its resolver. */
static guint
number_of_key (Links *self, const char *key)
{
  g_autofree char *lower = g_strstrip (g_ascii_strdown (key, -1));
  const char *resolver = strstr (lower, "doi.org/");
  return number_of (&self->keys, resolver ? resolver + strlen ("doi.org/") : lower);
}

Links *
links_new (void)
{
  Links *self = g_new (Links, 1);
  *self = (Links){ names_new (), names_new (), g_array_new (FALSE, FALSE, sizeof (SmapLink)),
                   g_array_new (FALSE, FALSE, sizeof (SmapLink)) };
  return self;
}

void
links_free (Links *self)
{
  names_clear (&self->ids);
  names_clear (&self->keys);
  g_array_unref (self->links);
  g_array_unref (self->citations);
  g_free (self);
}

void
links_add (Links *self, const char *source, const char *target, double weight, gboolean directed)
{
  SmapLink link = { .source = number_of (&self->ids, source), .weight = weight };
  link.target = number_of (&self->ids, target);
  g_array_append_val (self->links, link);
  self->directed |= directed;
}

void
links_add_citation (Links *self, guint row, const char *key)
{
  SmapLink citation = { row, number_of_key (self, key), 1 };
  g_array_append_val (self->citations, citation);
}

void
links_add_alias (Links *self, guint row, const char *key)
{
  claim (&self->keys, number_of_key (self, key), row);
}

/* The end that a record's @id stands for, or NULL. pandas writes 12 as "12.0" in some columns. */
static const char *
end_named (Links *self, const char *id)
{
  gpointer end = NULL;
  if (id && !g_hash_table_lookup_extended (self->ids.numbers, id, &end, NULL) &&
      g_str_equal (id + strspn (id, "0123456789"), ".0")) {
    g_autofree char *whole = g_strndup (id, strlen (id) - 2);
    g_hash_table_lookup_extended (self->ids.numbers, whole, &end, NULL);
  }
  return end;
}

static guint
count_ends_in (Links *self, SmapColumn *column)
{
  g_autoptr (GHashTable) found = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint row = 0; row < smap_column_length (column); row++) {
    const char *end = end_named (self, smap_column_text (column, row));
    if (end)
      g_hash_table_add (found, (gpointer) end);
  }
  return g_hash_table_size (found);
}

SmapColumn *
links_find_key (Links *self, const GPtrArray *columns, SmapColumn *ids)
{
  guint n_ends = self->ids.names->len, most = ids && n_ends ? count_ends_in (self, ids) : 0;
  if (2 * most >= n_ends)
    return NULL;
  SmapColumn *best = NULL;
  for (guint i = 0; i < columns->len; i++) {
    guint count = count_ends_in (self, columns->pdata[i]);
    if (count > most && 2 * count > MIN (n_ends, smap_column_length (columns->pdata[i])) &&
        (!ids || 2 * count > n_ends)) {
      best = columns->pdata[i];
      most = count;
    }
  }
  return best;
}

static void
find_records (Links *self, SmapColumn *ids, SmapColumn *dois)
{
  for (guint row = 0; row < smap_column_length (ids); row++) {
    const char *id = smap_column_text (ids, row), *doi = dois ? smap_column_text (dois, row) : NULL;
    const char *end = end_named (self, id);
    if (end)
      claim (&self->ids, number_of (&self->ids, end), row);
    if (id && self->citations->len > 0)
      links_add_alias (self, row, id);
    if (doi && self->citations->len > 0)
      links_add_alias (self, row, doi);
  }
  for (guint i = 0; i < self->ids.rows->len; i++)
    if (g_array_index (self->ids.rows, guint, i) == no_row) {
      claim (&self->ids, i, smap_column_length (ids));
      smap_column_append_text (ids, self->ids.names->pdata[i]);
    }
}

/* Turns keys into rows. A record that cites another twice, by id and by DOI, links to it once. */
static void
keep_internal_citations (Links *self, guint n_rows)
{
  g_autofree guint *last_citer = g_new0 (guint, n_rows);
  guint n_kept = 0;
  for (guint i = 0; i < self->citations->len; i++) {
    SmapLink link = g_array_index (self->citations, SmapLink, i);
    link.target = g_array_index (self->keys.rows, guint, link.target);
    self->n_outside += link.target == no_row;
    if (link.target == no_row || link.target == link.source ||
        last_citer[link.target] == link.source + 1)
      continue;
    last_citer[link.target] = link.source + 1;
    g_array_index (self->citations, SmapLink, n_kept++) = link;
  }
  g_array_set_size (self->citations, n_kept);
}

SmapNetwork *
links_resolve (Links *self, SmapColumn *ids, SmapColumn *dois)
{
  find_records (self, ids, dois);
  keep_internal_citations (self, smap_column_length (ids));
  if (self->links->len + self->citations->len == 0)
    return NULL;
  SmapNetwork *network =
      smap_network_new (smap_column_length (ids), self->directed || self->citations->len > 0);
  for (guint i = 0; i < self->links->len; i++) {
    SmapLink link = g_array_index (self->links, SmapLink, i);
    smap_network_add (network, g_array_index (self->ids.rows, guint, link.source),
                      g_array_index (self->ids.rows, guint, link.target), link.weight);
  }
  for (guint i = 0; i < self->citations->len; i++) {
    SmapLink link = g_array_index (self->citations, SmapLink, i);
    smap_network_add (network, link.source, link.target, link.weight);
  }
  return network;
}

guint
links_n_outside (const Links *self)
{
  return self->n_outside;
}
