#include "snapshot.h"

#include "engine/folders.h"
#include "picture.h"
#include "stored-file.h"
#include "view-names.h"

#include <errno.h>
#include <glib/gstdio.h>

#define SNAPSHOT_VERSION 1
#define PICTURE_SIDE 1800 /* pixels */

Snapshot *
snapshot_new (Session *session)
{
  Snapshot *self = g_new (Snapshot, 1);
  *self = (Snapshot){ session_name_view (session), time_now (), session_list_settings (session),
                      saved_view_new (session) };
  return self;
}

void
snapshot_free (Snapshot *self)
{
  g_free (self->name);
  g_ptr_array_unref (self->settings);
  g_clear_pointer (&self->view, saved_view_free);
  cairo_surface_destroy (self->thumbnail);
  g_free (self);
}

const char *
snapshot_setting (const Snapshot *self, const char *name)
{
  for (guint i = 0; i < self->settings->len; i += 2)
    if (g_str_equal (self->settings->pdata[i], name))
      return self->settings->pdata[i + 1];
  return NULL;
}

static char *
picture_path (const char *path)
{
  return g_strdup_printf ("%.*s.png", (int) (strlen (path) - strlen (".xml")), path);
}

gboolean
snapshot_store (Snapshot *self, SmapDataset *figure, const char *folder, GError **error)
{
  cairo_t *large = picture_begin (smap_picture_size (figure), PICTURE_SIDE, PICTURE_SIDE);
  smap_picture_paint (figure, large);
  cairo_surface_t *picture = cairo_get_target (large);
  cairo_t *small = picture_begin ((SmapSize){ cairo_image_surface_get_width (picture),
                                              cairo_image_surface_get_height (picture) },
                                  THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
  cairo_set_source_surface (small, picture, 0, 0);
  cairo_paint (small);
  self->thumbnail = cairo_surface_reference (cairo_get_target (small));
  g_autoptr (GByteArray) png = picture_encode (picture);
  cairo_destroy (small);
  cairo_destroy (large);

  /* Named so that their order is that of time. The XML comes last, and makes the snapshot exist. */
  g_autoptr (GDateTime) now = g_date_time_new_now_utc ();
  g_autofree char *name = g_date_time_format (now, "%Y%m%d-%H%M%S-%f.xml");
  g_autofree char *path = g_build_filename (folder, name, NULL), *beside = picture_path (path);
  if (stored_write_bytes (png->data, png->len, beside, error) && snapshot_write (self, path, error))
    return TRUE;
  g_unlink (beside);
  return FALSE;
}

char **
snapshots_list (const char *folder)
{
  g_auto (GStrv) names = folder_entries (folder, NULL);
  g_autoptr (GStrvBuilder) paths = g_strv_builder_new ();
  for (guint i = names ? g_strv_length (names) : 0; i-- > 0;) {
    g_autofree char *path = g_build_filename (folder, names[i], NULL);
    if (g_str_has_suffix (path, ".xml"))
      g_strv_builder_add (paths, path);
  }
  return g_strv_builder_end (paths);
}

static gboolean
read_part (Snapshot *self, xmlNode *node, GError **error)
{
  if (xml_is (node, "thumbnail") && !self->thumbnail) {
    g_autofree char *text = xml_content (node);
    gsize length;
    g_autofree guchar *png = g_base64_decode (text, &length);
    /* The way back is worth more than a picture of it. */
    self->thumbnail = picture_decode (png, length);
    return TRUE;
  }
  const char *name =
      stored_expect (node, "setting", error) ? stored_text (node, "name", error) : NULL;
  const char *value = name ? stored_text (node, "value", error) : NULL;
  if (value) {
    g_ptr_array_add (self->settings, g_strdup (name));
    g_ptr_array_add (self->settings, g_strdup (value));
  }
  return value != NULL;
}

Snapshot *
snapshot_read (const char *path, GError **error)
{
  g_autoptr (xmlDoc) document = stored_read (path, "snapshot", SNAPSHOT_VERSION, FALSE, error);
  if (!document)
    return NULL;
  xmlNode *root = xmlDocGetRootElement (document);
  g_autoptr (Snapshot) self = g_new0 (Snapshot, 1);
  self->settings = g_ptr_array_new_with_free_func (g_free);
  self->name = g_strdup (stored_text (root, "name", error));
  self->view = self->name ? saved_view_read (root, error) : NULL;
  if (!self->view || !stored_time (root, "made", &self->made, error))
    return NULL;
  for (xmlNode *node = saved_view_next (root); node; node = xmlNextElementSibling (node))
    if (!read_part (self, node, error))
      return NULL;
  return g_steal_pointer (&self);
}

gboolean
snapshot_write (const Snapshot *self, const char *path, GError **error)
{
  g_autoptr (xmlDoc) document = xml_file_new ("snapshot", SNAPSHOT_VERSION);
  xmlNode *root = xmlDocGetRootElement (document);
  xml_set (root, "name", self->name);
  stored_set_time (root, "made", self->made);
  saved_view_write (self->view, root);
  for (guint i = 0; i < self->settings->len; i += 2)
    xml_add (root, "setting", NULL, "name", self->settings->pdata[i], "value",
             self->settings->pdata[i + 1], NULL);
  if (self->thumbnail) {
    g_autoptr (GByteArray) png = picture_encode (self->thumbnail);
    g_autofree char *text = g_base64_encode (png->data, png->len);
    xml_add (root, "thumbnail", text, NULL);
  }
  return stored_write (document, path, error);
}

gboolean
snapshot_delete (const char *path, GError **error)
{
  if (g_unlink (path) != 0 && errno != ENOENT) {
    smap_fail (error, SMAP_ERROR_FAILED, "%s cannot be deleted: %s", path, g_strerror (errno));
    return FALSE;
  }
  g_autofree char *picture = picture_path (path);
  g_unlink (picture);
  return TRUE;
}

cairo_surface_t *
snapshot_read_picture (const char *path)
{
  g_autofree char *picture = picture_path (path);
  return picture_read (picture);
}
