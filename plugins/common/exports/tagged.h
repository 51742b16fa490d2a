/* Files in which each field starts a line with a short tag: RIS, MEDLINE and Web of Science. */
#pragma once

#include "entry.h"
#include "smap.h"

/* Lists of tags are parted by spaces. */
typedef struct {
  gboolean has_dash;   /* "TI  - text" and not "TI text" */
  guint longest;       /* letters in a tag */
  const char *first;   /* the tag that begins a record */
  const char *last;    /* the one that ends it, or NULL */
  const char *single;  /* after a blank line, a repeat of one of these begins a record */
  const char *lists;   /* each of their lines is a value of its own */
  const char *framing; /* belong to the file and not to a record */
  const char *usual;   /* if set, no other tag may break with exact spacing */
  gboolean has_notes;  /* text between records is usual */
} TagSyntax;

typedef void (*EntryFunc) (Entry *entry, gconstpointer data, SmapSink *sink);

/* Whether a line of the file's head has the first tag, and another has some other tag. */
gboolean tagged_probe (const TagSyntax *syntax, SmapSource *source);

gboolean tagged_read (const TagSyntax *syntax, SmapSource *source, SmapSink *sink, EntryFunc store,
                      gconstpointer data, SmapJob *job, GError **error);
