/* One open workflow: its text, its view state, their history, and what running them has made. Every
 * part of the window reads and changes the session, and hears of changes by its signals; the parts
 * do not call each other. It uses no GTK. Call it from the main thread only: it runs and draws on
 * threads of its own.
 *
 * Signals, which have no arguments:
 *   "workflow-changed"  the text is new, by an edit, an undo or a redo
 *   "view-changed"      the view state is
 *   "progress"          a step has begun, moved on or ended, or the session's failure has changed
 *   "finished"          a run has ended well, and session_run() is new
 *   "figure-changed"    session_figure() is new
 */
#pragma once

#include "engine/runner.h"

G_DECLARE_FINAL_TYPE (Session, session, WORKBENCH, SESSION, GObject)

/* The registry is borrowed, and must outlive the session. */
Session *session_new (Registry *registry);

/* A second session as this one is now, which shares its kept results: a pinned run. */
Session *session_fork (Session *self);

/* Stops the threads and waits for them. Call it before the last reference goes. */
void session_close (Session *self);

Registry *session_registry (Session *self);

/* The workflow. */

/* Starts afresh with @text, as if it were the file at @path, and runs it. */
gboolean session_open (Session *self, const char *text, const char *path, GError **error);

/* Replaces the text, and runs what that changes. Its <view> gives only the page and the filter.
 * Text that is no workflow is refused; wrong wiring is not, and shows as the session's failure.
 * Changes with the same @gesture (not NULL) that follow one another within a second are undone as
 * one. */
gboolean session_edit (Session *self, const char *text, const char *gesture, GError **error);

/* All three are NULL until a workflow is open. The workflow's own `view` is not the live one. */
const char *session_text (Session *self);
const char *session_path (Session *self);
const Workflow *session_workflow (Session *self);

/* The text with the live view state as its <view>, and all else as it was written. */
char *session_text_with_view (Session *self);

/* Whether anything but a camera or a pointer has changed since opening, or since this call. */
gboolean session_is_modified (Session *self);
void session_mark_saved (Session *self);

gboolean session_can_undo (Session *self);
gboolean session_can_redo (Session *self);
void session_undo (Session *self);
void session_redo (Session *self);

/* The view state. To change it: copy, change the copy, set that. Moving a camera or a pointer alone
 * is no step of the history. */
const ViewState *session_view (Session *self);
void session_set_view (Session *self, const ViewState *state, const char *gesture);

/* Both at once, as one step of the history: for a bookmark or snapshot. */
gboolean session_restore (Session *self, const char *text, const ViewState *state, GError **error);

typedef enum {
  SELECT_REPLACE,
  SELECT_ADD,
  SELECT_REMOVE,
} SelectMode;

/* @rows are of session_records(). NULL, with SELECT_REPLACE, selects nothing. */
void session_select (Session *self, SmapRecordSet *rows, SelectMode mode);

/* Selects the records behind a mark of the view @step, those that a filter hides included. It takes
 * effect a moment later. */
void session_select_mark (Session *self, const char *step, SmapMark *mark, SelectMode mode);

/* As new text, the label of the mark that was selected, else the selection's expression or that it
 * was picked by hand. NULL if nothing is selected. */
char *session_name_selection (Session *self);

/* The size at which the figure is drawn for the screen. Runs keep the workflow's own page, so that
 * they give what `smap run` gives. */
void session_set_page (Session *self, SmapSize page);

/* Running. */

void session_cancel (Session *self);
void session_rerun (Session *self);

/* The step that is running, or NULL. @fraction may be NULL. */
const char *session_running_step (Session *self, double *fraction);
gboolean session_is_running (Session *self);

/* Running, drawing or selecting. */
gboolean session_is_busy (Session *self);

/* Drawing or selecting, so that the figure may be behind the view state. */
gboolean session_is_drawing (Session *self);

/* Why the present workflow or view gives no figure (SMAP_ERROR_CANCELLED after a cancel), or NULL.
 * @step, which may be NULL, gets the id of the step at fault, or NULL. */
const GError *session_failure (Session *self, const char **step);

/* What the step of that id made in the latest run that has reached it, or NULL. */
const StepResult *session_step_result (Session *self, const char *step);

/* What the last good run and drawing made. Each is NULL before there is one, and is borrowed until
 * the main loop runs again. */
const Plan *session_plan (Session *self);
const Run *session_run (Session *self);
SmapDataset *session_figure (Session *self);

/* The figure's records, which marks and sets refer to; else those of the last step that ran. */
SmapTable *session_records (Session *self);

/* What the figure shows, selects and finds. Never NULL, though its fields may be. */
const Narrowed *session_narrowed (Session *self);

/* Of text: what the figure's layouts and overlays said when it was drawn. */
const GPtrArray *session_figure_warnings (Session *self);

/* For running the same workflow elsewhere, as to write a result folder, without repeating steps. */
StepCache *session_cache (Session *self);
