/* The figure as one web page. This writes the scenes and the records as data; page.js and the
 * modules that it imports draw them. */
#include "common/atlas/page.h"
#include "common/web/document.h"
#include "common/web/scene-data.h"
#include "html-resources.h"
#include "publication.h"
#include "spares.h"

typedef struct {
  char **columns;
  char *link;
  double max_megabytes;
} Params;

static const SmapParam params[] = {
  SMAP_COLUMNS (Params, columns,
                "The records' columns to publish; if empty, all but abstracts and contact details"),
  SMAP_STRING (Params, link,
               "A record's page, as a URL with {column} in it; if empty, the view's link"),
  SMAP_DOUBLE (Params, max_megabytes, "The most that the records may add to the page",
               .initial = 25, .max = 400),
};

static void
write_numbers (PageData *page, const char *key, const double *numbers, guint length)
{
  page_data_open_array (page, key);
  for (guint i = 0; i < length; i++)
    page_data_number (page, NULL, numbers[i]);
  page_data_close_array (page);
}

static void
write_box (PageData *page, const char *key, SmapBox box)
{
  write_numbers (page, key, (const double[]){ box.left, box.top, box.right, box.bottom }, 4);
}

static void
write_membership (PageData *page, SmapDataset *data)
{
  SmapItems *items = smap_dataset_items (data);
  SmapClusters *clusters = smap_dataset_clusters (data);
  page_data_text (page, "items",
                  (const char *[]){ "term", "document", "topic", "node" }[smap_items_kind (items)]);
  page_data_open_array (page, "membership");
  for (guint item = 0; clusters && item < smap_items_length (items); item++) {
    g_autofree char *id = g_strconcat ("item:", smap_items_id (items, item), NULL);
    page_data_number (page, NULL, page_data_intern (page, id));
    page_data_number (page, NULL, smap_clusters_membership (clusters)[item] + 1);
  }
  page_data_close_array (page);
}

static gboolean
write_view (PageData *page, SmapDataset *data, SmapScene *scene, SmapRecordSet *published,
            GPtrArray *notices, SmapJob *job, GError **error)
{
  SmapCamera camera = smap_scene_camera (scene);
  page_data_open_object (page, NULL);
  page_data_text (page, "id", smap_scene_id (scene));
  write_box (page, "page", smap_scene_page (scene));
  write_box (page, "frame", smap_scene_frame (scene));
  write_numbers (page, "camera", (const double[]){ camera.zoom, camera.centre.x, camera.centre.y },
                 3);
  guint n_left_out = page_data_scene (page, "scene", scene, published);
  if (n_left_out > 0) {
    g_autofree char *kept = format_count (smap_scene_n_marks (scene) - n_left_out),
                    *all = format_count (smap_scene_n_marks (scene));
    g_ptr_array_add (notices, g_strdup_printf ("The page shows an even sample of %s of the "
                                               "figure's %s marks",
                                               kept, all));
    smap_job_warn (job,
                   "map.html has only %s of the figure's %s marks, or no browser would open "
                   "it; filter the records to publish them all",
                   kept, all);
  } else if (scene_is_map (scene, data)) {
    g_autoptr (SmapScene) spares = spares_new (scene, data, notices, job, error);
    if (!spares)
      return FALSE;
    page_data_open_object (page, "map");
    page_data_scene (page, "spares", spares, published);
    write_membership (page, data);
    page_data_close_object (page);
  }
  page_data_close_object (page);
  return TRUE;
}

static void
write_notes (PageData *page, SmapDataset *data, const GPtrArray *notices)
{
  static const char *const keys[] = { "title",  "source",  "filter",  "shown",     "selection",
                                      "search", "methods", "figures", "guarantees" };
  page_data_open_object (page, "notes");
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    page_data_text (page, keys[i], smap_dataset_note (data, keys[i]));
  page_data_close_object (page);
  page_data_open_array (page, "notices");
  for (guint i = 0; i < notices->len; i++)
    page_data_text (page, NULL, notices->pdata[i]);
  page_data_close_array (page);
}

static gboolean
write_page (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (Publication) publication = publication_new (
      data, smap_view_shown (smap_job_view (job)), p->columns,
      p->link ? p->link : smap_dataset_note (data, "link"), p->max_megabytes, error);
  if (!publication)
    return FALSE;
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);
  if (publication->notice) {
    g_ptr_array_add (notices, g_strdup (publication->notice));
    smap_job_warn (job, "t%s; raise `max-megabytes`, or choose `columns`", publication->notice + 1);
  }
  g_autoptr (PageData) page = page_data_new ();
  page_data_open_array (page, "views");
  for (guint i = 0; i < smap_dataset_n_scenes (data); i++)
    if (!smap_job_continue (job, (double) i / smap_dataset_n_scenes (data), error) ||
        !write_view (page, data, smap_dataset_nth_scene (data, i), publication->rows, notices, job,
                     error))
      return FALSE;
  page_data_close_array (page);
  publication_write (publication, page);
  write_notes (page, data, notices);
  const char *title = smap_dataset_note (data, "title");
  Document document = { .title = title ? title : "Map", .json = page_data_finish (page) };
  return document_write_embedded (html_get_resource (), document, "map.html", job, error);
}

SMAP_DEFINE_EXPORTER (Params, params, write_page, .needs = SMAP_SCENE, .automatic = TRUE,
                      .summary = "Writes the figure as map.html, a web page that works offline")
