/* A whole window of the workbench on a small table of awards, for tests of the side panes. */
#pragma once

#include "canvas/canvas.h"
#include "desk.h"

typedef struct {
  GtkWidget *window;
  Session *session;
} Side;

/* In main, in place of desk_init(). The screen is 1280x720. */
void side_init (int *argc, char ***argv);

/* Writes a file in desk_folder(), and returns its path as new text. */
char *side_write (const char *name, const char *contents);

/* Two treemaps of the twelve awards in side.c: `left` by program, `right` by state. @more is added
 * to the workflow. Returns its path as new text. */
char *side_write_awards (const char *more);

/* Each waits until the figure is shown. @input may be NULL. */
Side side_open (const char *workflow, const char *input);
Side side_open_awards (const char *more);

/* Closes every window. */
void side_close (Side *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Side, side_close)

/* Until the session, the canvas and the panes are at rest. */
void side_wait (Side *self);

void side_click_mark (Side *self, const char *view, const char *id);

/* Fails unless @set, once all is at rest, has the records of just these ids, such as "a1 a3". NULL
 * stands for no set. */
#define assert_records(side, set, ids)                                                             \
  do {                                                                                             \
    side_wait (side);                                                                              \
    g_autofree char *found_ids = side_ids (side, session_narrowed ((side)->session)->set);         \
    g_assert_cmpstr (found_ids, ==, ids);                                                          \
  } while (0)
char *side_ids (Side *self, SmapRecordSet *set);

/* Fails unless the top rows of the tree view called @name read so in @column, with "|" between. */
#define assert_listed(name, column, texts)                                                         \
  do {                                                                                             \
    g_autofree char *listed = side_listed (name, column);                                          \
    g_assert_cmpstr (listed, ==, texts);                                                           \
  } while (0)
char *side_listed (const char *name, int column);
