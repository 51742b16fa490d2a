#include "common/reading/table-reader.h"
#include "items.h"

/* Since y is turned over, a table that merely has x and y must not pass for a map file. */
gboolean
is_map_file (SmapSource *source)
{
  static const char *const plain[] = {
    "id",  "label", "sublabel", "description",       "url", "x", "y", "cluster", "weight", "score",
    "red", "green", "blue",     "normalized weight", NULL
  };
  g_auto (GStrv) headings = table_peek_headings (source);
  if (headings_find (headings, "id") < 0 && headings_find (headings, "label") < 0)
    return FALSE;
  gboolean is_all_plain = TRUE;
  for (char **heading = headings; *heading; heading++) {
    g_autofree char *weight = name_within (*heading, "weight");
    g_autofree char *score = name_within (*heading, "score");
    if (weight || score)
      return TRUE;
    is_all_plain &= !**heading || headings_find ((char *const *) plain, *heading) >= 0;
  }
  const char *head = smap_source_head (source);
  return is_all_plain && head[strcspn (head, "\t\n")] == '\t' &&
         headings_find (headings, "label") >= 0 && headings_find (headings, "y") >= 0 &&
         headings_find (headings, "cluster") >= 0;
}

static GPtrArray *
names_of_weights (char *const *headings)
{
  GPtrArray *names = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  for (; *headings; headings++) {
    char *name = name_within (*headings, "weight");
    if (name)
      g_ptr_array_add (names, name);
  }
  return names;
}

gboolean
read_map_file (SmapSource *source, SmapSink *sink, const TableOptions *options, SmapJob *job,
               GError **error)
{
  g_autoptr (TableReader) table = table_reader_open (source, sink, options, job, error);
  if (!table)
    return FALSE;
  char *const *headings = table_reader_headings (table);
  int id = headings_find (headings, "id"), label = headings_find (headings, "label");
  int red = headings_find (headings, "red"), green = headings_find (headings, "green");
  int blue = headings_find (headings, "blue");
  if (!expect_format (source, id >= 0 || label >= 0, "a VOSviewer map or JSON file", error))
    return FALSE;
  g_autoptr (Draft) draft = draft_new (sink, "VOSviewer map", 0);
  g_autoptr (GPtrArray) weights = names_of_weights (headings);
  while (table_reader_next (table)) {
    Node *item = add_item (draft, table_reader_cell (table, id), table_reader_cell (table, label),
                           table_reader_line (table));
    node_set_colour (item, table_reader_cell (table, red), table_reader_cell (table, green),
                     table_reader_cell (table, blue));
    gboolean has_colour = node_get (item, "colour") != NULL;
    for (int i = 0; headings[i]; i++)
      if (!has_colour || (i != red && i != green && i != blue))
        set_item_field (item, headings[i], table_reader_cell (table, i));
    choose_item_weight (item, (const char *const *) weights->pdata);
  }
  if (!table_reader_finish (table, error))
    return FALSE;
  draft_finish (draft);
  return TRUE;
}
