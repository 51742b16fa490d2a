/* Edits of a workflow's text. Each takes text that workflow_parse() accepts and returns new text,
 * in which comments, spacing and all else are as they were. An edit of a step that is not there
 * changes nothing. Give the result to session_edit(); session-edit.h does both in one call. */
#pragma once

#include <glib.h>

/* A NULL @value takes the parameter out, so that it has its default. */
char *workflow_edit_set_parameter (const char *text, const char *step, const char *name,
                                   const char *value);

/* As `--use` does, this drops the parameters of the plugin that the step had. */
char *workflow_edit_set_plugin (const char *text, const char *step, const char *plugin);

/* With a NULL @from the step follows the one above it. */
char *workflow_edit_set_from (const char *text, const char *step, const char *from);

/* An id that no step has: @wanted, or that with a number. */
char *workflow_edit_free_id (const char *text, const char *wanted);

/* After the step @after, or last if that is NULL. */
char *workflow_edit_add_step (const char *text, const char *id, const char *plugin,
                              const char *after);

/* The steps that followed it now follow what it did. Requirements that name it go too. */
char *workflow_edit_remove_step (const char *text, const char *step);

/* Makes it the step of that @index, from 0. Its comments move with it. */
char *workflow_edit_move_step (const char *text, const char *step, guint index);

/* @index counts the <require> elements, from 0. */
char *workflow_edit_remove_requirement (const char *text, guint index);

/* Fails for a path that XML cannot hold. @paths may be NULL. */
gboolean workflow_edit_check_paths (const char *const *paths, GError **error);

/* With no @paths the workflow runs on the sample. */
char *workflow_edit_set_inputs (const char *text, const char *const *paths);

char *workflow_edit_set_seed (const char *text, guint64 seed);

/* NULL or empty text takes each of these out. @page is such as "1600x1200". */
char *workflow_edit_set_title (const char *text, const char *title);
char *workflow_edit_set_filter (const char *text, const char *filter);
char *workflow_edit_set_page (const char *text, const char *page);

/* Gives @text the <view> of the workflow @other. */
char *workflow_edit_copy_view (const char *text, const char *other);

/* For several edits in a row: frees *@text and puts @edited in its place. */
void workflow_edit_take (char **text, char *edited);
