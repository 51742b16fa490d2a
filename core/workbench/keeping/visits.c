#include "visits.h"

#include "records/distinct-ids.h"
#include "stored-file.h"

#define VISITS_VERSION 1

/* The file is read and written whole, so it has to stay small. What was visited last comes last. */
enum {
  MOST_SOURCES = 50,
  MOST_RECORDS = 500,
};

/* A click should not pay for id_occurrences(). */
char *
visit_key (SmapTable *records, guint row)
{
  g_autofree char *id = smap_table_dup_row_id (records, row);
  SmapColumn *ids = smap_table_find (records, "id");
  guint number = 1;
  for (guint before = 0; ids && before < row; before++)
    number += smap_column_type (ids) == SMAP_COLUMN_TEXT
                  ? g_strcmp0 (smap_column_text (ids, before), id) == 0
                  : smap_column_number (ids, before) == smap_column_number (ids, row);
  return record_key (records, row, number);
}

static gboolean
check_source (xmlNode *source, GError **error)
{
  gboolean sound = stored_expect (source, "source", error) && stored_text (source, "inputs", error);
  double count;
  for (xmlNode *node = xmlFirstElementChild (source); node && sound;
       node = xmlNextElementSibling (node))
    sound = stored_expect (node, "record", error) && stored_text (node, "id", error) &&
            stored_number (node, "count", &count, error);
  return sound;
}

static xmlDoc *
read_checked (const char *path, GError **error)
{
  g_autoptr (xmlDoc) document = stored_read (path, "visits", VISITS_VERSION, TRUE, error);
  for (xmlNode *source = xmlFirstElementChild (xmlDocGetRootElement (document)); source;
       source = xmlNextElementSibling (source))
    if (!check_source (source, error))
      return NULL;
  return g_steal_pointer (&document);
}

static guint
count_of (const xmlNode *record)
{
  double count = 0;
  if (record)
    stored_number (record, "count", &count, NULL);
  return (guint) count;
}

static void
drop (xmlNode *node)
{
  xmlUnlinkNode (node);
  xmlFreeNode (node);
}

/* So that the file is indented afresh. */
static void
drop_spacing (xmlNode *parent)
{
  for (xmlNode *node = parent->children, *next; node; node = next) {
    next = node->next;
    if (node->type == XML_ELEMENT_NODE)
      drop_spacing (node);
    else
      drop (node);
  }
}

static void
count_visit (xmlNode *source, const char *key)
{
  xmlNode *before = xml_find_child (source, "record", "id", key);
  guint count = count_of (before);
  drop (before);
  while (xmlChildElementCount (source) >= MOST_RECORDS) {
    xmlNode *least = source->children;
    for (xmlNode *node = least; node; node = node->next)
      least = count_of (node) < count_of (least) ? node : least;
    drop (least);
  }
  xml_set_number (xml_add (source, "record", NULL, "id", key, NULL), "count",
                  MIN (count + 1, G_MAXINT));
}

gboolean
visits_add (const char *path, const char *source, const GPtrArray *keys, GError **error)
{
  G_GNUC_UNUSED g_auto (Lock) lock = stored_lock (path);
  g_autoptr (xmlDoc) document = read_checked (path, error);
  if (!document)
    return FALSE;
  xmlNode *root = xmlDocGetRootElement (document);
  drop_spacing (root);
  xmlNode *node = xml_find_child (root, "source", "inputs", source);
  node = node ? node : xml_add (root, "source", NULL, "inputs", source, NULL);
  xmlUnlinkNode (node);
  xmlAddChild (root, node);
  for (guint i = 0; keys && i < keys->len; i++)
    count_visit (node, keys->pdata[i]);
  if (!keys)
    drop (node);
  while (xmlChildElementCount (root) > MOST_SOURCES)
    drop (root->children);
  return stored_write (document, path, error);
}

GHashTable *
visits_read (const char *path, const char *source, GError **error)
{
  g_autoptr (xmlDoc) document = read_checked (path, error);
  if (!document)
    return NULL;
  GHashTable *visits = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (xmlNode *node = xmlFirstElementChild (
           xml_find_child (xmlDocGetRootElement (document), "source", "inputs", source));
       node; node = xmlNextElementSibling (node))
    g_hash_table_insert (visits, g_strdup (xml_attribute (node, "id")),
                         GUINT_TO_POINTER (count_of (node)));
  return visits;
}

SmapColumn *
visits_count (GHashTable *visits, SmapTable *records)
{
  SmapColumn *counts = smap_column_new ("visits", SMAP_COLUMN_INTEGER);
  g_autofree guint *occurrences = id_occurrences (records);
  for (guint row = 0; row < smap_table_n_rows (records); row++) {
    g_autofree char *key = record_key (records, row, occurrences[row]);
    smap_column_append_number (counts, GPOINTER_TO_UINT (g_hash_table_lookup (visits, key)));
  }
  return counts;
}
