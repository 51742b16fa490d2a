#pragma once

#include "column-type-private.h"
#include "complaints-private.h"
#include "links-private.h"

typedef struct {
  SmapColumn *column; /* text; as long as the last record that filled it */
  GString *value;     /* in the current record */
  gboolean is_text;
  guint batch; /* the last one that named it */
} Field;

struct _SmapSink {
  SmapJob *job;
  SmapSource *source;
  GPtrArray *fields, *filled;
  Complaints *complaints;
  GHashTable *by_name;        /* as the current file spells it */
  GHashTable *by_folded_name; /* to match the columns of earlier files */
  GHashTable *notes;
  GArray *batches;
  Links *links;
  guint n_records;
  guint64 n_values;
  gboolean overflowed;
};

void sink_begin_batch (SmapSink *self, const char *name);

/* Of @namesakes, one that the current batch has not named yet; or NULL. */
Field *sink_match_field (SmapSink *self, const GPtrArray *namesakes, const char *name);

/* Adds the field if it is new. NULL once there are too many. */
Field *sink_find_field (SmapSink *self, const char *name);

/* Appends missing values up to @length. */
void pad_column (SmapColumn *column, guint length);

/* NULL if there are no links. The ends of links that are not records yet become records. */
SmapNetwork *sink_resolve_links (SmapSink *self);
