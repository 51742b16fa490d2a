#pragma once

#include "../data/dataset.h"
#include "../plugin/job.h"

/* Collects what loaders read, from any number of files, into one table of records and their links.
 * Loaders give text; the sink settles each column's type once it has seen every value. */
SMAP_DECLARE_SHARED (SmapSink, smap_sink)

SmapSink *smap_sink_new (SmapJob *job);

/* Starts a record. The fields that it is not given are missing. */
void smap_sink_begin_record (SmapSink *self);
void smap_sink_set (SmapSink *self, const char *field, const char *text);

/* A link between the records with these ids, which may come later or from another file. */
void smap_sink_add_link (SmapSink *self, const char *source, const char *target, double weight,
                         gboolean directed);

/* As smap_dataset_with_note(). */
void smap_sink_set_note (SmapSink *self, const char *key, const char *text);

/**
 * smap_sink_finish:
 *
 * Returns: (transfer full):
 */
SmapDataset *smap_sink_finish (SmapSink *self, GError **error);
