/* The whole workbench on a desk, and what a user does to it in several strokes. */
#pragma once

#include "canvas/canvas.h"
#include "desk.h"
#include "editing/session-edit.h"
#include "window/application.h"

/* In place of desk_init(). The plugins of tests/core/fixtures are installed as a user would install
 * them, and the current folder is the desk's. SMAP_DESK, such as "1280x720x2 dark", chooses the
 * screen, for screenshots. */
void sitting_init (int *argc, char ***argv);

/* In place of g_test_run(). */
int sitting_run (void);

typedef struct {
  GtkWindow *window; /* NULL once it is closed */
  Session *session;
} Sitting;

/* As `smap open` does. Both may be NULL. It waits until the window is at rest. */
void sitting_open (Sitting *self, const char *workflow, const char *input);
void sitting_close (Sitting *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Sitting, sitting_close)

void sitting_wait (Sitting *self);

/* The same, and the run must have ended well. */
void sitting_wait_for_figure (Sitting *self);

Canvas *sitting_canvas (Sitting *self);

/* Drags the file at @path from another window onto this one. */
void sitting_drop (Sitting *self, const char *path);

/* Puts @path into the file dialog that is open, and waits until that has closed. */
void answer_file_dialog (const char *path);

/* Unfolds a step's card, unless it is open. */
void open_step (const char *step);

/* Through the chooser of the step. */
void choose_plugin (const char *step, const char *plugin);

/* Writes a generated table of grants, and returns its full path. */
char *write_grants (const char *name, guint count);

/* Runs a shell's command line in which `smap` is the built program. It must succeed, or find only a
 * requirement unmet. */
void run_command (const char *line);

char *read_text_file (const char *path);
void write_text_file (const char *path, const char *text);
void assert_same_files (const char *one, const char *other);
