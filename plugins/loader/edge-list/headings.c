/* What the header of an edge table says. */
#include "common/network-reading/draft.h"
#include "common/reading/fields.h"
#include "shape.h"

/* "Source ID", "from_node" and ":START_ID" come down to "source", "from" and "start". */
static char *
essence_of (const char *heading, gboolean *names_a_node)
{
  static const char *const fillers[] = { "node", "vertex", "id" };
  GString *essence = g_string_new (NULL);
  for (const char *c = heading; *c && essence->len < 100; c++)
    if (g_ascii_isalnum (*c))
      g_string_append_c (essence, g_ascii_tolower (*c));
  *names_a_node = FALSE;
  for (guint i = 0; i < G_N_ELEMENTS (fillers); i++) {
    gsize length = strlen (fillers[i]);
    const char *filler = g_str_has_prefix (essence->str, fillers[i])
                             ? essence->str
                             : g_strrstr (essence->str, fillers[i]);
    if (filler && (filler == essence->str || strlen (filler) <= length + 1)) {
      g_string_erase (essence, filler - essence->str, (gssize) length);
      *names_a_node = TRUE;
    }
  }
  return g_string_free (essence, FALSE);
}

static gboolean
are_directed_ends (const char *a, const char *b, gboolean name_nodes)
{
  static const char *const pairs[][2] = {
    { "source", "target" }, { "from", "to" },           { "src", "dst" },
    { "src", "dest" },      { "src", "trg" },           { "source", "destination" },
    { "citing", "cited" },  { "resource", "consumer" }, { "prey", "predator" },
    { "ego", "alter" },     { "sender", "receiver" },   { "start", "end" },
  };
  /* Plain `start` and `end` are dates. */
  for (guint i = 0; i < G_N_ELEMENTS (pairs) - !name_nodes; i++)
    if (g_str_equal (a, pairs[i][0]) && g_str_equal (b, pairs[i][1]))
      return TRUE;
  return FALSE;
}

/* As "node1" and "node2" do, or "id_a" and "id_b". */
static gboolean
differ_in_last_place (const char *a, const char *b)
{
  gsize length = strlen (a);
  return length > 0 && strlen (b) == length && strncmp (a, b, length - 1) == 0 &&
         strchr ("01aiu", MIN (a[length - 1], b[length - 1])) &&
         abs (a[length - 1] - b[length - 1]) == 1;
}

static gboolean
try_columns (char *const *headings, int first, int second, EdgeShape *shape)
{
  gboolean a_is_node, b_is_node;
  g_autofree char *a = essence_of (headings[first], &a_is_node);
  g_autofree char *b = essence_of (headings[second], &b_is_node);
  gboolean name_nodes = a_is_node && b_is_node;
  gboolean forwards = are_directed_ends (a, b, name_nodes);
  gboolean backwards = are_directed_ends (b, a, name_nodes);
  if (!forwards && !backwards && !(name_nodes && differ_in_last_place (a, b)))
    return FALSE;
  shape->source = backwards ? second : first;
  shape->target = backwards ? first : second;
  shape->directed = forwards || backwards;
  return TRUE;
}

/* R and pandas write the rows' numbers first. After a `name`, "from" and "to" are its years. */
static gboolean
may_precede_ends (const char *heading)
{
  static const char *const others[] = { "", "id", "type", "color", "colour" };
  for (guint i = 0; i < G_N_ELEMENTS (others); i++)
    if (headings_match (heading, others[i]))
      return TRUE;
  return rank_as_link_weight (heading) > 0;
}

gboolean
find_named_ends (char *const *headings, guint n_headings, EdgeShape *shape)
{
  int source = -1, target = -1;
  for (int i = 0; i < (int) n_headings; i++) {
    /* Papers and projects have sources and targets too. */
    if (headings_match (headings[i], "title") || headings_match (headings[i], "abstract"))
      return FALSE;
    source = source < 0 && headings_match (headings[i], "source") ? i : source;
    target = target < 0 && headings_match (headings[i], "target") ? i : target;
  }
  if (source >= 0 && target >= 0 && MAX (source, target) < 6)
    return try_columns (headings, source, target, shape);
  int first = 0;
  while (first + 2 < (int) n_headings && may_precede_ends (headings[first]))
    first++;
  return n_headings >= 2 && try_columns (headings, first, first + 1, shape);
}

void
find_weight_and_type (char *const *headings, guint n_headings, EdgeShape *shape)
{
  guint best_rank = 0;
  for (int i = 0; i < (int) n_headings; i++) {
    if (i == shape->source || i == shape->target)
      continue;
    if (rank_as_link_weight (headings[i]) > best_rank) {
      best_rank = rank_as_link_weight (headings[i]);
      shape->weight = i;
    }
    if (headings_match (headings[i], "type"))
      shape->type = i;
  }
}
