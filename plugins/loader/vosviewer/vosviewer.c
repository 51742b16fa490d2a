/* VOSviewer's map files and JSON files (van Eck and Waltman 2010). Their y grows upwards. A network
 * file is an edge list, and is read as one. */
#include "common/network-reading/references.h"
#include "items.h"

static const SmapParam params[] = { ENCODING_PARAM, SEPARATOR_PARAM, HEADER_PARAM, DECIMAL_PARAM };

Node *
add_item (Draft *draft, const char *id, const char *label, guint line)
{
  g_autofree char *plain = decode_references (label);
  return draft_add_node (draft, id && *id ? id : plain, line);
}

char *
name_within (const char *heading, const char *kind)
{
  gsize length = strlen (kind);
  if (g_ascii_strncasecmp (heading, kind, length) != 0 || heading[length] != '<' ||
      !g_str_has_suffix (heading, ">"))
    return NULL;
  return g_strndup (heading + length + 1, strlen (heading) - length - 2);
}

void
set_item_field (Node *item, const char *heading, const char *text)
{
  g_autofree char *weight = name_within (heading, "weight"),
                  *score = name_within (heading, "score");
  if (g_ascii_strcasecmp (heading, "y") == 0) {
    node_set_upward_y (item, text);
  } else if (g_ascii_strcasecmp (heading, "label") == 0) {
    g_autofree char *plain = decode_references (text);
    node_set (item, heading, plain);
  } else if (g_ascii_strcasecmp (heading, "id") != 0) {
    node_set (item, weight ? weight : score ? score : heading, text);
  }
}

/* VOSviewer adds the two weights that count links to every map, so another says more. */
void
choose_item_weight (Node *item, const char *const *weights)
{
  static const char *const automatic[] = { "Links", "Total link strength", NULL };
  const char *const *chosen = weights;
  while (*chosen && g_strv_contains (automatic, *chosen))
    chosen++;
  if (*weights)
    node_suggest (item, "weight", node_get (item, *chosen ? *chosen : chosen[-1]));
}

static int
probe (SmapSource *source)
{
  return is_json_file (source) || is_map_file (source) ? 80 : 0;
}

static gboolean
read_vosviewer (SmapSource *source, SmapSink *sink, const TableOptions *p, SmapJob *job,
                GError **error)
{
  return is_json_file (source) ? read_json_file (source, sink, job, error)
                               : read_map_file (source, sink, p, job, error);
}

SMAP_DEFINE_LOADER (TableOptions, params, read_vosviewer, .probe = probe,
                    .summary = "Reads VOSviewer's map files and JSON files",
                    .reference = "van Eck and Waltman 2010")
