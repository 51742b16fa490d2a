/* The researcher's file: what participants are told, shown and asked. */
#pragma once

#include "common/web/page-data.h"
#include "xml/xml-file.h"

/* In the order in which they are set. Memory comes first, so that all have seen the map equally
 * long. */
typedef enum {
  TASK_SEEN,
  TASK_WHERE,
  TASK_FIND,
  TASK_MOST_POINTS,
  TASK_BIGGER,
  TASK_TIGHTER,
  TASK_GATEWAY,
  N_TASKS,
} Task;

extern const char *const task_names[N_TASKS + 1];

typedef struct {
  const char *name, *rendering;
  gboolean has_links;
  guint placement; /* an index of the protocol's results */
} Condition;

typedef struct {
  xmlDoc *document;
  const char *title, *language; /* or NULL */
  gboolean is_between;          /* each participant sees one condition, not all */
  GArray *conditions;
  GPtrArray *results;    /* the folder that each placement comes from; "" for this run */
  guint counts[N_TASKS]; /* of questions in each condition */
} Protocol;

/* With no @path, the sample in @resource, which also holds the schema. */
Protocol *protocol_read (const char *path, GResource *resource, GError **error);
void protocol_free (Protocol *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Protocol, protocol_free)

/* Writes all but the tasks. */
void protocol_write (const Protocol *self, PageData *page);
