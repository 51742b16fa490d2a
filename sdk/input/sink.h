#pragma once

#include "../data/dataset.h"
#include "../plugin/job.h"
#include "source.h"

/* Collects what loaders read, from any number of files, into one table of records and their links.
 * Loaders give text; the sink settles each column's type once it has seen every value. */
SMAP_DECLARE_SHARED (SmapSink, smap_sink)

/**
 * SmapNotation:
 * @SMAP_NOTATION_LIKELY_COMMA: where the values leave it open, 1,234 is a fraction
 *
 * How a file writes numbers and dates. What is not stated is inferred from the values.
 */
typedef enum {
  SMAP_NOTATION_POINT = 1 << 0,
  SMAP_NOTATION_COMMA = 1 << 1,
  SMAP_NOTATION_MONTH_FIRST = 1 << 2,
  SMAP_NOTATION_DAY_FIRST = 1 << 3,
  SMAP_NOTATION_LIKELY_COMMA = 1 << 4,
} SmapNotation;

SmapSink *smap_sink_new (SmapJob *job);

/* Says which file the next records come from. The host calls it before each loader. */
void smap_sink_begin_source (SmapSink *self, SmapSource *source);

/* For the records of the current file. What was stated first, such as the user's choice, holds. */
void smap_sink_set_notation (SmapSink *self, SmapNotation notation);

/* Makes a column even if no record fills it. With @is_text it stays text whatever it holds. */
void smap_sink_declare (SmapSink *self, const char *field, gboolean is_text);

/* Starts a record. The fields that it is not given are missing. */
void smap_sink_begin_record (SmapSink *self);

/**
 * smap_sink_set:
 * @text: (nullable): NULL and "" change nothing
 */
void smap_sink_set (SmapSink *self, const char *field, const char *text);

/**
 * smap_sink_append:
 * @text: (nullable): one more member of a list, such as an author
 */
void smap_sink_append (SmapSink *self, const char *field, const char *text);

/* A link between the records with these ids, which may come later or from another file. An id that
 * no record has becomes a record of its own. The network is directed if any link is. */
void smap_sink_add_link (SmapSink *self, const char *source, const char *target, double weight,
                         gboolean directed);

/* The current record cites the one whose `id`, `doi` or alias is @key, in any case. This makes a
 * directed link only if that record is loaded too. */
void smap_sink_add_citation (SmapSink *self, const char *key);

/* One more key by which the current record can be cited. */
void smap_sink_add_alias (SmapSink *self, const char *key);

/**
 * smap_sink_warn: (skip)
 * @line: from 1; 0 if there is none
 *
 * Reports damage in the current file as "FILE:LINE: message". After the first few warnings of one
 * @format, the others are only counted, and summed up at the end.
 */
void smap_sink_warn (SmapSink *self, guint line, const char *format, ...) G_GNUC_PRINTF (3, 4);

/* As smap_dataset_with_note(), but the different texts of one key are joined by ", ". Each loader
 * sets "format", and the sink "encoding". A "source" takes the place of the host's. */
void smap_sink_set_note (SmapSink *self, const char *key, const char *text);

/**
 * smap_sink_finish:
 *
 * Returns: (transfer full):
 */
SmapDataset *smap_sink_finish (SmapSink *self, GError **error);
