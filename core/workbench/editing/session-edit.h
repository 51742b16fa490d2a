/* Reads and changes the steps of a session's workflow. Each change is one step of its history. */
#pragma once

#include "session/session.h"
#include "workflow-edit.h"

/* session_edit() with text that a function of workflow-edit.h made. It takes @edited. */
gboolean session_apply (Session *self, char *edited, const char *gesture, GError **error);

/* As session_text_with_view(), but with the spacing and quotes within the other tags as they were.
 */
char *session_text_to_save (Session *self);

/* NULL if the workflow has no such step. */
const Step *session_find_step (Session *self, const char *step);

/* What the step that it follows made, even where this one then failed; NULL until there is that. */
SmapDataset *session_step_input (Session *self, const char *step);

/* The plugin that the step means, even where the wiring is wrong; NULL if it is not installed. */
const Manifest *session_step_manifest (Session *self, const char *step);

/* The same for any workflow. @reaching, which may be NULL, gets the parts that come to the step. */
const Manifest *workflow_step_manifest (const Workflow *workflow, Registry *registry,
                                        const char *step, SmapParts *reaching);

/* The value as the workflow writes it, or NULL where it leaves the default. */
const char *session_parameter (Session *self, const char *step, const char *name);

/* That value as a full path, in new text; NULL where it is not set. */
char *session_parameter_path (Session *self, const char *step, const char *name);

/* Refuses a value that the plugin would. NULL restores the default. */
gboolean session_set_parameter (Session *self, const char *step, const char *name,
                                const char *value, GError **error);

/* With no @paths the workflow runs on the sample. */
gboolean session_set_inputs (Session *self, const char *const *paths, GError **error);

/* The text with a step of @plugin after @after (last if NULL). Unless it is a layout or comes later
 * still, the branches that began at @after now begin at it. */
char *session_text_with_step (Session *self, const char *id, const Manifest *plugin,
                              const char *after);

/* Makes that change, and returns the step's id as new text. */
char *session_add_step (Session *self, const Manifest *plugin, const char *after, GError **error);

/* Also drops the focus, expansions and controls that the step's view had. */
gboolean session_set_plugin (Session *self, const char *step, const Manifest *plugin,
                             GError **error);
