/* The JSON file, which VOSviewer Online opens too. It has colours for clusters, not for items. */
#include "files.h"
#include "json/writer.h"

typedef struct {
  yajl_gen json;
  const Outline *outline;
  gboolean numbered;
} Writer;

static void
add_number (Writer *self, const char *key, double value)
{
  if (isfinite (value))
    json_number (self->json, key, value);
}

static void
add_html (Writer *self, const char *key, const char *text)
{
  g_autofree char *html = as_html (text);
  json_text (self->json, key, html);
}

static void
add_id (Writer *self, const char *key, guint node)
{
  const char *id = smap_items_id (self->outline->items, node);
  (self->numbered ? json_digits : json_text) (self->json, key, id);
}

static void
add_items (Writer *self)
{
  const Outline *outline = self->outline;
  g_autoptr (GPtrArray) scores = score_columns (outline);
  json_open (self->json, "items", '[');
  for (guint node = 0; node < outline->n_nodes; node++) {
    json_open (self->json, NULL, '{');
    add_id (self, "id", node);
    add_html (self, "label", smap_items_label (outline->items, node));
    if (outline->points) {
      add_number (self, "x", outline->points[node].x);
      add_number (self, "y", -outline->points[node].y);
    }
    if (outline->clusters)
      add_number (self, "cluster", cluster_number (outline, node));
    json_open (self->json, "weights", '{');
    add_number (self, "Weight", smap_items_weight (outline->items, node));
    json_close (self->json, '}');
    if (scores->len > 0) {
      json_open (self->json, "scores", '{');
      for (guint i = 0; i < scores->len; i++)
        add_number (self, smap_column_name (scores->pdata[i]),
                    smap_column_number (scores->pdata[i], node));
      json_close (self->json, '}');
    }
    json_close (self->json, '}');
  }
  json_close (self->json, ']');
}

static void
add_links (Writer *self)
{
  json_open (self->json, "links", '[');
  for (guint i = 0; i < self->outline->n_links; i++) {
    const SmapLink *link = self->outline->links + i;
    if (!is_usable_link (link))
      continue;
    json_open (self->json, NULL, '{');
    add_id (self, "source_id", link->source);
    add_id (self, "target_id", link->target);
    add_number (self, "strength", link->weight);
    json_close (self->json, '}');
  }
  json_close (self->json, ']');
}

static void
add_cluster_names (Writer *self, SmapClusters *clusters)
{
  guint count = smap_clusters_count (clusters);
  json_open (self->json, "clusters", '[');
  for (guint cluster = 0; cluster < MIN (count, MOST_CLUSTERS); cluster++) {
    const char *name = count > MOST_CLUSTERS && cluster + 1 == MOST_CLUSTERS
                           ? "others"
                           : smap_clusters_name (clusters, cluster);
    if (!name)
      continue;
    json_open (self->json, NULL, '{');
    add_number (self, "cluster", cluster + 1);
    add_html (self, "label", name);
    json_close (self->json, '}');
  }
  json_close (self->json, ']');
}

/* A cluster takes the colour of its first item that has one. */
static void
add_cluster_colours (Writer *self)
{
  SmapColour colours[MOST_CLUSTERS + 1] = { 0 };
  for (guint node = self->outline->n_nodes; node-- > 0;)
    if (self->outline->colours[node])
      colours[cluster_number (self->outline, node)] = self->outline->colours[node];
  json_open (self->json, "config", '{');
  json_open (self->json, "color_schemes", '{');
  json_open (self->json, "cluster_colors", '[');
  for (guint number = 1; number <= MOST_CLUSTERS; number++) {
    if (!colours[number])
      continue;
    g_autoptr (GString) colour = g_string_new (NULL);
    append_colour (colour, colours[number]);
    json_open (self->json, NULL, '{');
    add_number (self, "cluster", number);
    add_html (self, "color", colour->str);
    json_close (self->json, '}');
  }
  json_close (self->json, ']');
  json_close (self->json, '}');
  json_close (self->json, '}');
}

void
append_json_file (GString *json, const Outline *outline, const char *title)
{
  Writer writer = { json_begin (json, FALSE), outline, has_numbered_items (outline) };
  json_open (writer.json, "network", '{');
  add_items (&writer);
  add_links (&writer);
  if (outline->clusters)
    add_cluster_names (&writer, outline->clusters);
  json_close (writer.json, '}');
  if (outline->clusters && outline->has_colours)
    add_cluster_colours (&writer);
  if (title) {
    json_open (writer.json, "info", '{');
    add_html (&writer, "title", title);
    json_close (writer.json, '}');
  }
  json_close (writer.json, '}');
  yajl_gen_free (writer.json);
  g_string_append_c (json, '\n');
}
