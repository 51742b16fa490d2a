#pragma once

#include <gio/gio.h>

#include "../base/random.h"
#include "../scene/view.h"

/**
 * SmapJob:
 *
 * One run of one step: what the plugin gets from the host, and its way to answer. Any thread
 * may use it.
 */
G_DECLARE_FINAL_TYPE (SmapJob, smap_job, SMAP, JOB, GObject)

/**
 * smap_job_remember: (skip)
 *
 * A layout or overlay runs again at each interaction. This keeps what it worked out from its
 * parameters and the dataset's other parts, such as an index, until one of those changes. It takes
 * over @data, which lives at least as long as the job.
 */
void smap_job_remember (SmapJob *self, const char *name, gpointer data, GDestroyNotify destroy);

/**
 * smap_job_recall: (skip)
 *
 * Returns: what this step remembered under @name, or NULL
 */
gpointer smap_job_recall (SmapJob *self, const char *name);

/* The same seed and @stream always give the same numbers. */
SmapRandom smap_job_random (SmapJob *self, guint64 stream);

/**
 * smap_job_view:
 *
 * Returns: (transfer none): the page, and for a layout or overlay what the reader has picked
 */
SmapView *smap_job_view (SmapJob *self);

/**
 * smap_job_continue:
 * @fraction: how much of the step is done, from 0 to 1; negative if that is not known
 *
 * Call it from any long loop.
 *
 * Returns: FALSE, with @error set, once the user has cancelled
 */
gboolean smap_job_continue (SmapJob *self, double fraction, GError **error);

/* Tells the user of something that does not stop the step. */
void smap_job_warn (SmapJob *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Adds a line to metrics.csv. NaN says that the figure is not defined for this data. */
void smap_job_report (SmapJob *self, const char *figure, double value);

typedef void (*SmapBlockFunc) (guint begin, guint end, gpointer data);

/**
 * smap_job_parallel:
 * @function: (scope call):
 *
 * Calls @function for [0, @block), [@block, 2 @block) and so on up to @length, on the job's
 * threads. The blocks do not depend on the number of threads. So the result does not either, if
 * each block writes only its own output, draws from its own random stream, and the outputs are
 * combined in order afterwards.
 *
 * Returns: FALSE if the user cancelled, and some blocks were skipped
 */
gboolean smap_job_parallel (SmapJob *self, guint length, guint block, SmapBlockFunc function,
                            gpointer data, GError **error);

/**
 * smap_job_create_file:
 * @name: a plain file name
 *
 * For exporters. Close the stream, and check that: a full disk may show only then.
 *
 * Returns: (transfer full): a buffered stream to a new file of the result folder
 */
GOutputStream *smap_job_create_file (SmapJob *self, const char *name, GError **error);

/* The same for a file that is at hand whole. */
gboolean smap_job_write_file (SmapJob *self, const char *name, const GString *contents,
                              GError **error);

/**
 * smap_job_loaders:
 *
 * For a loader that chooses among the others.
 *
 * Returns: (transfer none) (element-type GObject): every other loader that can probe, by name,
 *   each with those of the step's parameters that it also has. The array is this job's own, so
 *   the plugin may remove those that it does not want.
 */
GPtrArray *smap_job_loaders (SmapJob *self);
