/* All that is needed to come back to a figure, whatever its layouts: the workflow and the view
 * state. Bookmarks and snapshots each hold one. */
#pragma once

#include "session/session.h"

typedef struct {
  char *path;    /* of the workflow, where its relative paths start */
  char *text;    /* as it was written, so that coming back leaves its author's spacing alone */
  xmlNode *view; /* read only when it is used, as it may list many records */
} SavedView;

SavedView *saved_view_new (Session *session);
void saved_view_free (SavedView *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (SavedView, saved_view_free)

/* As the first two children of @parent, <workflow> and <view>. */
void saved_view_write (const SavedView *self, xmlNode *parent);
SavedView *saved_view_read (xmlNode *parent, GError **error);

/* The element that follows those two, or NULL. */
xmlNode *saved_view_next (xmlNode *parent);

ViewState *saved_view_state (const SavedView *self, GError **error);

/* The workflow as new text. An input that is gone, as on another machine, is replaced by the file
 * of the same name that @session has open, and the file of a parameter is sought among and beside
 * those that @session uses. @is_here tells whether it is the session's own workflow and data,
 * though perhaps with other steps. */
char *saved_view_workflow (const SavedView *self, Session *session, gboolean *is_here,
                           GError **error);
