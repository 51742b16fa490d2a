/* Runs of a study, with all that another process needs to do one of them. */
#pragma once

#include "study/design/study.h"

/* Within a study's folder, what only Smap reads. */
#define WORK_FOLDER ".study"

/* One variant with one seed. */
typedef struct {
  guint combination;
  guint64 seed;
  char *variant, *variant_folder;
  char *key; /* a digest of all that its result depends on */
} Task;

typedef struct {
  double seconds, megabytes; /* 0 for none */
} Limits;

typedef struct {
  char *folder; /* the study's; absolute */
  Request request;
  Limits limits;
  guint n_threads;
  GPtrArray *tasks;
} Batch;

Batch *batch_new (void);
void batch_free (Batch *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Batch, batch_free)

/* Copies the task. */
void batch_add (Batch *self, const Task *task);

/* Stores the batch in its folder under @name, with @tasks in place of its own. Without a name it is
 * called after its contents, so that a file which a queued job will read never changes. Returns the
 * path. */
char *batch_write (const Batch *self, const GPtrArray *tasks, const char *name, GError **error);
Batch *batch_read (const char *path, GError **error);

/* The result folder, from the study's: "runs/pca/seed-1". */
char *task_result (const Task *task);

/* The task's private file that has this ending. */
char *task_file (const Batch *batch, const Task *task, const char *ending);
