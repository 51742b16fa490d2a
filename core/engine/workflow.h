/* A workflow as the user wrote it: names and text, not yet checked against the plugins.
 * Each `origin` says where, for messages: "map.xml:12" or "--set rank.count=5". */
#pragma once

#include "view-state.h"

#define WORKFLOW_VERSION 1

typedef struct {
  char *step, *name, *value;
  char *folder; /* against which a relative file is resolved */
  char *sha256; /* that a file had in an earlier run, or NULL */
  char *origin;
  char *sample; /* a shipped sample that serves if there is neither value nor input, or NULL */
} Setting;

typedef struct {
  char *id, *plugin;
  char *from;     /* NULL for the step above */
  char *replaced; /* the plugin that `--use` took out, or NULL */
  char *origin;
} Step;

typedef struct {
  char *metric;
  char *step; /* NULL for every step that reports it */
  double min, max;
  gboolean if_defined;
  char *origin;
} Requirement;

typedef struct {
  char *path;
  char *sha256; /* from an earlier run, or NULL */
} Input;

typedef struct {
  char *name, *title, *description;
  guint64 seed;
  SmapSize page;
  char *filter;
  ViewState *view;
  GPtrArray *inputs, *steps, *requirements;
  GPtrArray *settings; /* of all steps; a later one overrides an earlier */
  GHashTable *code;    /* "STEP/FILE" of a user's plugin -> its digest in an earlier run */
} Workflow;

Workflow *workflow_new (const char *name);
void workflow_free (Workflow *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Workflow, workflow_free)

/* Reads a file, or else the shipped workflow of that name. */
Workflow *workflow_open (const char *path_or_name, GError **error);

/* The file that @path_or_name means. */
char *workflow_locate (const char *path_or_name, GError **error);

/* Reads text as if it were the file at @path. */
Workflow *workflow_parse (const char *text, const char *path, GError **error);

/* Each returns NULL if there is none. Of several settings the last counts. */
Step *workflow_find_step (const Workflow *self, const char *id);
const Setting *workflow_find_setting (const Workflow *self, const char *step, const char *name);

/* The cure for an @id that is none of @ids, as new text. It may be the name of a step's plugin. */
char *workflow_suggest_step (const Workflow *self, const char *id, const char *const *ids);

void workflow_add_input (Workflow *self, const char *path, const char *sha256);

/* After the step @after, or last if that is NULL. */
Step *workflow_add_step (Workflow *self, const char *id, const char *plugin, const char *after,
                         const char *origin, GError **error);
Setting *workflow_add_setting (Workflow *self, const char *step, const char *name,
                               const char *value, const char *folder, const char *origin);

/* Gives a step another plugin, and drops the parameters of the one it had. */
gboolean workflow_use (Workflow *self, const char *id, const char *plugin, const char *origin,
                       GError **error);

gboolean workflow_set_seed (Workflow *self, const char *text, GError **error);
gboolean workflow_set_page (Workflow *self, const char *text, GError **error);

/* For `filter`, `show` and `select`. Empty text clears it. */
gboolean workflow_set_expression (char **field, const char *text, GError **error);
