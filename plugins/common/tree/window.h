/* What the XML and JSON readers have in common: the text since the start of the current record,
 * kept so that they can go back after damage, and the records that wait to be handed out. */
#pragma once

#include "element.h"
#include "smap.h"

#define TREE_MAX_DEPTH 200
#define TREE_MAX_RECORD_MIB 128

/* Offsets count bytes of the source's text. */
typedef struct {
  SmapSource *source;
  SmapJob *job;
  GString *text;
  gsize start;  /* of @text */
  gsize anchor; /* nothing before this is needed again */
  gsize fed;    /* the parser has had everything before this */
  gsize work;   /* bytes given to the parser, second readings included */
  gsize held;   /* bytes of memory in the record being built */
  gboolean at_end;
  gsize counted;
  guint line; /* at @counted */
  GQueue finished;
  Element *current;
  GError *error; /* once set, reading stops */
} Window;

void window_init (Window *self, SmapSource *source, SmapJob *job);
void window_clear (Window *self);

gsize window_end (const Window *self);
const char *window_at (const Window *self, gsize offset);
guint window_line (Window *self, gsize offset);

/* Reads more text. Returns FALSE at the end of the file and on an error. */
gboolean window_extend (Window *self);

/* The next piece for the parser, or NULL at the end of the file and on an error. */
const char *window_feed (Window *self, gsize *length);

/* Moves @anchor and @fed to the first place from @offset at which @is_start holds, if there is one.
 * It is shown at least the next 256 bytes, where the file has them. */
gboolean window_seek (Window *self, gsize offset, gboolean (*is_start) (const char *, gpointer),
                      gpointer data);

/* Stops the reading for good, because the file passes a limit. */
void window_refuse (Window *self, gsize offset, const char *reason);

/* Counts memory against the limit for one record. */
void window_hold (Window *self, gsize size);

/* Queues a whole record to be handed out. */
void window_deliver (Window *self, Element *record);

/* Frees an element that stood around records, once those have been handed out. */
void window_retire (Window *self, Element *element);

/* The next queued record, if any. It frees the one before. */
Element *window_take (Window *self);

/* Tells the user that the text from line @first up to @anchor was left out. */
void window_report (Window *self, guint first, guint line, const char *problem, gboolean resumed);
