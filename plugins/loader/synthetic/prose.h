/* Writes titles and abstracts about a subject. */
#pragma once

#include <smap.h>

typedef struct {
  guint topic, program;
  guint side_topic; /* from which a share of the phrases is drawn */
} Subject;

typedef struct Writer Writer;

Writer *writer_new (guint n_topics, double mixing);
void writer_free (Writer *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Writer, writer_free)

/* Each returns text that lasts until the next call. */
const char *writer_title (Writer *self, const Subject *subject, SmapRandom *random);
const char *writer_abstract (Writer *self, const Subject *subject, SmapRandom *random);
const char *writer_keywords (Writer *self, const Subject *subject, SmapRandom *random);

/* In [0, n), the chance of k being about 1 / (k + 2): Zipf's law with a flattened head. */
guint draw_zipf (SmapRandom *random, guint n);
