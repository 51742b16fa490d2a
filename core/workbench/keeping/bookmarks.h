/* Bookmarks in folders, and their file. */
#pragma once

#include "feedback.h"
#include "saved-view.h"

typedef struct Bookmark Bookmark;
struct Bookmark {
  char *id; /* stays the same through an export and import */
  char *name;
  Bookmark *folder; /* NULL at the top */
  SavedView *view;  /* NULL for a folder */
  Feedback feedback;
};

typedef struct {
  GPtrArray *all;   /* of Bookmark */
  double iteration; /* when the present one began; 0 before the first */
} Bookmarks;

Bookmarks *bookmarks_new (void);
void bookmarks_free (Bookmarks *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Bookmarks, bookmarks_free)

/* Takes @view, and with NULL adds a folder. */
Bookmark *bookmarks_add (Bookmarks *self, Bookmark *folder, const char *name, SavedView *view,
                         double now);

/* NULL if there is none, or for NULL. */
Bookmark *bookmarks_find (const Bookmarks *self, const char *id);

/* Whether @inner is @outer, or lies at any depth within it. All lie within NULL. */
gboolean bookmark_is_within (const Bookmark *inner, const Bookmark *outer);

/* With all that it holds. */
void bookmarks_remove (Bookmarks *self, Bookmark *bookmark);

void bookmarks_note_use (Bookmarks *self, Bookmark *bookmark, double now);

/* A folder's is the sum of the bookmarks within it. */
double bookmarks_weight (const Bookmarks *self, const Bookmark *bookmark, double now);

/* What lies directly in @folder, or with NULL at the top, the heaviest first. */
GPtrArray *bookmarks_ranked (const Bookmarks *self, const Bookmark *folder, double now);

/* Moves in those of @others that it does not have yet, as if they were made @now. Returns how many
 * bookmarks they are. */
guint bookmarks_merge (Bookmarks *self, Bookmarks *others, double now);

/* bookmark-file.c */

Bookmarks *bookmarks_read (const char *path, gboolean may_be_absent, GError **error);
gboolean bookmarks_write (const Bookmarks *self, const char *path, GError **error);

/* Writes @part, or with NULL all, and nothing of when and how often they were used. */
gboolean bookmarks_export (const Bookmarks *self, const Bookmark *part, const char *path,
                           GError **error);
