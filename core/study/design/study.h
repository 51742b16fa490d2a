/* A study file: the factors that it varies and its seeds. The rest is read from its elements where
 * it is used. */
#pragma once

#include "xml/xml-file.h"

/* What the user asked for: all that another process needs to arrive at the same study. */
typedef struct {
  char *path, *text;
  char **inputs;                  /* absolute; if there are any, they replace the study's data */
  char *seeds, *classes, *filter; /* each NULL unless the command line gives it */
} Request;

void request_clear (Request *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Request, request_clear)

/* Fills in the path and text from a file, or else from the shipped study of that name. */
gboolean request_locate (Request *self, const char *path_or_name, GError **error);

typedef enum {
  FACTOR_DATA,
  FACTOR_WORKFLOW,
  FACTOR_PLUGIN,
  FACTOR_PARAMETER,
} FactorKind;

typedef struct {
  FactorKind kind;
  char *name;        /* its column: "data", "workflow", "reduce", "rank.count" */
  GPtrArray *levels; /* of text */
  GPtrArray *nodes;  /* for each level, the element that gives it */
} Factor;

typedef struct {
  const Request *request;
  char *name, *title, *description;
  char *folder; /* against which its paths are resolved */
  xmlDoc *document, *defaults;
  xmlNode *root;
  GPtrArray *factors;
  GArray *seeds; /* of guint64 */
} Study;

/* The request is borrowed. */
Study *study_read (const Request *request, GError **error);
void study_free (Study *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Study, study_free)

/* The names of the shipped studies, sorted. */
char **shipped_studies (void);

/* "file:line", for messages. */
char *study_origin (const Study *self, const xmlNode *node);

/* Puts that before the error's message, and returns FALSE. */
gboolean study_blame (const Study *self, const xmlNode *node, GError **error);

/* The children of that name. @parent may be NULL. */
GPtrArray *elements_named (xmlNode *parent, const char *name);
