#include "subject.h"

struct Ranking {
  Hierarchy *hierarchy;
  Tally *whole;
  GHashTable *children; /* node -> GArray of Child */
};

static void
ranking_free (gpointer data)
{
  Ranking *self = data;
  tally_unref (self->whole);
  g_hash_table_unref (self->children);
  g_free (self);
}

Ranking *
ranking_get (Hierarchy *hierarchy, SmapJob *job)
{
  Ranking *self = smap_job_recall (job, "ranking");
  if (self && self->hierarchy == hierarchy)
    return self;
  self = g_new (Ranking, 1);
  *self = (Ranking){ hierarchy, tally_new (hierarchy, NULL, NULL),
                     g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_array_unref) };
  smap_job_remember (job, "ranking", self, ranking_free);
  return self;
}

static const GArray *
ranked_children (Ranking *self, guint node)
{
  GArray *children = g_hash_table_lookup (self->children, GUINT_TO_POINTER (node));
  if (!children) {
    children = tally_children (self->whole, node, CHILDREN_BY_SIZE);
    g_hash_table_insert (self->children, GUINT_TO_POINTER (node), children);
  }
  return children;
}

void
subject_clear (Subject *self)
{
  g_clear_pointer (&self->exceptions, g_array_unref);
}

GArray *
subject_members (const Subject *self, Ranking *ranking, const Tally *tally)
{
  const GArray *children = ranked_children (ranking, self->node), *exceptions = self->exceptions;
  guint end = subject_is_bundle (self) ? self->end : children->len, n_excepted = 0, n_members = 0;
  GArray *members =
      g_array_set_size (g_array_new (FALSE, FALSE, sizeof (Member)), end - self->begin);
  for (guint rank = self->begin; rank < end; rank++) {
    if (exceptions && n_excepted < exceptions->len &&
        g_array_index (exceptions, guint, n_excepted) == rank) {
      n_excepted++;
      continue;
    }
    guint node = g_array_index (children, Child, rank).node;
    double size = tally_size (tally, node);
    if (size > 0)
      g_array_index (members, Member, n_members++) = (Member){ node, rank, size };
  }
  return g_array_set_size (members, n_members);
}

double
members_size (const GArray *members)
{
  double size = 0;
  for (guint i = 0; i < members->len; i++)
    size += g_array_index (members, Member, i).size;
  return size;
}

double
members_selected (const GArray *members, const Tally *tally)
{
  double selected = 0;
  for (guint i = 0; i < members->len; i++)
    selected += tally_sums (tally, g_array_index (members, Member, i).node).selected;
  return selected;
}

char *
subject_bundle_id (const Subject *self, const char *node_id)
{
  GString *id = g_string_new (self->node == HIERARCHY_ROOT ? "" : node_id);
  g_string_append_printf (id, "/#%u-%u", self->begin + 1, self->end);
  for (guint i = 0; self->exceptions && i < self->exceptions->len; i++)
    g_string_append_printf (id, ",%u", g_array_index (self->exceptions, guint, i) + 1);
  return g_string_free (id, FALSE);
}

static gboolean
read_ranks (Subject *self, const char *text, guint n_children)
{
  g_auto (GStrv) words = g_strsplit_set (text, "-,", -1);
  guint64 first, last, rank;
  if (g_strv_length (words) < 2 ||
      !g_ascii_string_to_unsigned (words[0], 10, 1, MAX (n_children, 1), &first, NULL) ||
      !g_ascii_string_to_unsigned (words[1], 10, first, G_MAXUINT, &last, NULL) ||
      last > n_children)
    return FALSE;
  *self = (Subject){ self->node, first - 1, last, g_array_new (FALSE, FALSE, sizeof (guint)) };
  for (char **word = words + 2; *word; word++, first = rank) {
    if (!g_ascii_string_to_unsigned (*word, 10, 1, last, &rank, NULL) || rank <= first)
      return FALSE;
    guint exception = rank - 1;
    g_array_append_val (self->exceptions, exception);
  }
  return TRUE;
}

gboolean
subject_find (Subject *self, Ranking *ranking, const char *id)
{
  *self = (Subject){ hierarchy_find (ranking->hierarchy, id) };
  const char *ranks = g_strrstr (id, "/#");
  if (self->node != NO_NODE || !ranks)
    return self->node != NO_NODE;
  g_autofree char *node_id = g_strndup (id, ranks - id);
  self->node = *node_id ? hierarchy_find (ranking->hierarchy, node_id) : HIERARCHY_ROOT;
  return self->node != NO_NODE &&
         read_ranks (self, ranks + 2, ranked_children (ranking, self->node)->len);
}

SmapRecordSet *
subject_locate (const Subject *self, Ranking *ranking)
{
  if (!subject_is_bundle (self))
    return hierarchy_locate (ranking->hierarchy, self->node);
  guint n_rows;
  hierarchy_rows (ranking->hierarchy, HIERARCHY_ROOT, &n_rows);
  SmapRecordSet *records = smap_record_set_new (n_rows);
  g_autoptr (GArray) members = subject_members (self, ranking, ranking->whole);
  for (guint i = 0; i < members->len; i++) {
    const guint *rows =
        hierarchy_rows (ranking->hierarchy, g_array_index (members, Member, i).node, &n_rows);
    for (guint j = 0; j < n_rows; j++)
      smap_record_set_add (records, rows[j]);
  }
  return records;
}
