/* The substrate that is being designed, its history, and the data on which it is tried. The parts
 * of the designer change `substrate` and then commit; they do not call each other.
 *
 * Signals, with no arguments: "changed" (the substrate, the data or the selection), "previewed". */
#pragma once

#include "session/session.h"
#include "substrate/attributes.h"
#include "substrate/membership.h"

G_DECLARE_FINAL_TYPE (Draft, draft, WORKBENCH, DRAFT, GObject)

struct _Draft {
  GObject parent;
  Session *session;
  char *step, *parameter;
  SmapDataset *data; /* what reaches the step */
  NodeData *nodes;

  Substrate *substrate;
  guint selected; /* a region's index, or NO_REGION */
  char *path;     /* NULL until it has a file */

  SmapScene *scene; /* of the last preview that worked, or NULL */
  char *failure;    /* why the last one did not, or NULL */

  gconstpointer origin; /* during "changed": the gesture that caused it */
  gboolean is_showing;  /* the forms are being filled, so their signals are not the user's */

  /* Private. */
  Substrate *committed;
  char *saved_text;
  GPtrArray *undone, *done;
  gconstpointer gesture;
  char *rules;
  GPtrArray *members;
};

/* With no regions and no nodes. */
Draft *draft_new (Session *session, const char *step, const char *parameter);
void draft_set_data (Draft *self, SmapDataset *data);

/* Takes @substrate, as saved at @path (which may be NULL), and forgets the history. */
void draft_start (Draft *self, Substrate *substrate, const char *path);

/* Takes @substrate, as a step of the history. */
void draft_replace (Draft *self, Substrate *substrate);

/* Commits that follow one another with the same @gesture (not NULL) are undone as one. */
void draft_commit (Draft *self, gconstpointer gesture);
void draft_end_gesture (Draft *self);

void draft_undo (Draft *self);
void draft_redo (Draft *self);

gboolean draft_is_modified (Draft *self);
void draft_mark_saved (Draft *self, const char *path);

void draft_select (Draft *self, guint region);

/* Each may give NULL: the selected region; its nodes; the column of that name, which may be NULL.
 */
Region *draft_region (Draft *self);
SmapRecordSet *draft_members (Draft *self);
SmapColumn *draft_column (Draft *self, const char *name);
