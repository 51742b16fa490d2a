/* What a window is opened on. */
#pragma once

#include "engine/registry.h"
#include "engine/workflow.h"

typedef struct {
  char *text;          /* NULL for the welcome page */
  char *path;          /* that the text came from; its relative paths start there */
  char *file;          /* where Save writes; NULL for a shipped workflow and a result's record */
  char *stamp;         /* of that file when it was read, to notice another program's change */
  gboolean is_unsaved; /* it is work that exists nowhere else */
  gboolean is_paused;  /* it should not run until it is asked to */
  char **inputs;       /* for the welcome page to show; may be NULL */
} Opening;

void opening_free (Opening *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Opening, opening_free)

/* @workflow is a file, a shipped name, a result folder, or NULL for the welcome page. @inputs, if
 * there are any, take the place of its own. */
Opening *opening_new (const char *workflow, const char *const *inputs, GError **error);

/* Whether @name stands for a workflow or a result, and not for data. */
gboolean names_workflow (const char *name);

/* Whether the file lies among the shipped workflows. */
gboolean is_shipped (const char *path);

/* The file of the shipped workflow @name, even where the current folder has a file so called. */
char *shipped_path (const char *name);
