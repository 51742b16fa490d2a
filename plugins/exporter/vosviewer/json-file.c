/* The JSON file, which VOSviewer Online opens too. It has colours for clusters, not for items. */
#include "files.h"

#include <yajl/yajl_gen.h>

typedef struct {
  yajl_gen json;
  const Outline *outline;
  gboolean numbered;
} Writer;

static void
add_text (Writer *self, const char *text)
{
  yajl_gen_string (self->json, (const guchar *) text, strlen (text));
}

static void
add_number (Writer *self, const char *key, double value)
{
  char text[SMAP_NUMBER_SIZE];
  if (!isfinite (value))
    return;
  add_text (self, key);
  yajl_gen_number (self->json, text, strlen (smap_format_number (text, value)));
}

static void
add_html (Writer *self, const char *key, const char *text)
{
  g_autofree char *html = as_html (text);
  add_text (self, key);
  add_text (self, html);
}

static void
add_id (Writer *self, const char *key, guint node)
{
  const char *id = smap_items_id (self->outline->items, node);
  add_text (self, key);
  if (self->numbered)
    yajl_gen_number (self->json, id, strlen (id));
  else
    add_text (self, id);
}

static void
open_object (Writer *self, const char *key)
{
  add_text (self, key);
  yajl_gen_map_open (self->json);
}

static void
open_array (Writer *self, const char *key)
{
  add_text (self, key);
  yajl_gen_array_open (self->json);
}

static void
add_items (Writer *self)
{
  const Outline *outline = self->outline;
  g_autoptr (GPtrArray) scores = score_columns (outline);
  open_array (self, "items");
  for (guint node = 0; node < outline->n_nodes; node++) {
    yajl_gen_map_open (self->json);
    add_id (self, "id", node);
    add_html (self, "label", smap_items_label (outline->items, node));
    if (outline->points) {
      add_number (self, "x", outline->points[node].x);
      add_number (self, "y", -outline->points[node].y);
    }
    if (outline->clusters)
      add_number (self, "cluster", cluster_number (outline, node));
    open_object (self, "weights");
    add_number (self, "Weight", smap_items_weight (outline->items, node));
    yajl_gen_map_close (self->json);
    if (scores->len > 0) {
      open_object (self, "scores");
      for (guint i = 0; i < scores->len; i++)
        add_number (self, smap_column_name (scores->pdata[i]),
                    smap_column_number (scores->pdata[i], node));
      yajl_gen_map_close (self->json);
    }
    yajl_gen_map_close (self->json);
  }
  yajl_gen_array_close (self->json);
}

static void
add_links (Writer *self)
{
  open_array (self, "links");
  for (guint i = 0; i < self->outline->n_links; i++) {
    const SmapLink *link = self->outline->links + i;
    if (!is_usable_link (link))
      continue;
    yajl_gen_map_open (self->json);
    add_id (self, "source_id", link->source);
    add_id (self, "target_id", link->target);
    add_number (self, "strength", link->weight);
    yajl_gen_map_close (self->json);
  }
  yajl_gen_array_close (self->json);
}

static void
add_cluster_names (Writer *self, SmapClusters *clusters)
{
  guint count = smap_clusters_count (clusters);
  open_array (self, "clusters");
  for (guint cluster = 0; cluster < MIN (count, MOST_CLUSTERS); cluster++) {
    const char *name = count > MOST_CLUSTERS && cluster + 1 == MOST_CLUSTERS
                           ? "others"
                           : smap_clusters_name (clusters, cluster);
    if (!name)
      continue;
    yajl_gen_map_open (self->json);
    add_number (self, "cluster", cluster + 1);
    add_html (self, "label", name);
    yajl_gen_map_close (self->json);
  }
  yajl_gen_array_close (self->json);
}

/* A cluster takes the colour of its first item that has one. */
static void
add_cluster_colours (Writer *self)
{
  SmapColour colours[MOST_CLUSTERS + 1] = { 0 };
  for (guint node = self->outline->n_nodes; node-- > 0;)
    if (self->outline->colours[node])
      colours[cluster_number (self->outline, node)] = self->outline->colours[node];
  open_object (self, "config");
  open_object (self, "color_schemes");
  open_array (self, "cluster_colors");
  for (guint number = 1; number <= MOST_CLUSTERS; number++) {
    if (!colours[number])
      continue;
    g_autoptr (GString) colour = g_string_new (NULL);
    append_colour (colour, colours[number]);
    yajl_gen_map_open (self->json);
    add_number (self, "cluster", number);
    add_html (self, "color", colour->str);
    yajl_gen_map_close (self->json);
  }
  yajl_gen_array_close (self->json);
  yajl_gen_map_close (self->json);
  yajl_gen_map_close (self->json);
}

static void
append_piece (void *json, const char *text, size_t length)
{
  g_string_append_len (json, text, (gssize) length);
}

void
append_json_file (GString *json, const Outline *outline, const char *title)
{
  Writer writer = { yajl_gen_alloc (NULL), outline, has_numbered_items (outline) };
  yajl_gen_config (writer.json, yajl_gen_print_callback, append_piece, json);
  yajl_gen_map_open (writer.json);
  open_object (&writer, "network");
  add_items (&writer);
  add_links (&writer);
  if (outline->clusters)
    add_cluster_names (&writer, outline->clusters);
  yajl_gen_map_close (writer.json);
  if (outline->clusters && outline->has_colours)
    add_cluster_colours (&writer);
  if (title) {
    open_object (&writer, "info");
    add_html (&writer, "title", title);
    yajl_gen_map_close (writer.json);
  }
  yajl_gen_map_close (writer.json);
  yajl_gen_free (writer.json);
  g_string_append_c (json, '\n');
}
