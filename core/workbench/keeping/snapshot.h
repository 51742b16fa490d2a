/* A picture of a figure, with its settings in words and the way back to it. Each is two files in
 * the shoebox's folder, NAME.xml and NAME.png, so that damage to one costs no other. */
#pragma once

#include "saved-view.h"

#include <cairo.h>

#define THUMBNAIL_WIDTH 240 /* at most, in pixels: twice what is shown, for HiDPI */
#define THUMBNAIL_HEIGHT 160

typedef struct {
  char *name;
  double made;         /* in seconds since 1970 */
  GPtrArray *settings; /* of text: a name, its value, the next name... */
  SavedView *view;
  cairo_surface_t *thumbnail;
} Snapshot;

/* It has no thumbnail until it is stored. */
Snapshot *snapshot_new (Session *session);
void snapshot_free (Snapshot *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Snapshot, snapshot_free)

/* NULL if it has none of that name. */
const char *snapshot_setting (const Snapshot *self, const char *name);

/* Paints @figure and adds the snapshot to @folder. Any thread may call it. */
gboolean snapshot_store (Snapshot *self, SmapDataset *figure, const char *folder, GError **error);

/* The paths of the snapshots in @folder, the newest first. */
char **snapshots_list (const char *folder);

Snapshot *snapshot_read (const char *path, GError **error);
gboolean snapshot_write (const Snapshot *self, const char *path, GError **error);
gboolean snapshot_delete (const char *path, GError **error);

/* The large picture of the snapshot at @path, as a new surface; NULL if it is lost. */
cairo_surface_t *snapshot_read_picture (const char *path);

/* snapshot-settings.c: as Snapshot.settings. */
GPtrArray *session_list_settings (Session *session);
