/* The syntax of one BibTeX entry: @type{key, name = {text} # macro # "text", ...}. */
#pragma once

#include "common/exports/entry.h"

/* What @string has defined so far. */
typedef struct Macros Macros;
Macros *macros_new (void);
void macros_free (Macros *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Macros, macros_free)

typedef struct {
  gboolean is_record;  /* and not @string, @preamble or @comment */
  const char *problem; /* NULL if it is sound */
  const char *end;     /* after the entry, or where the problem is */
} Parsed;

/* Whether @text begins with "@type{" or "@type(". */
gboolean bibtex_starts_entry (const char *text);

/* Fills @entry with the fields, still in LaTeX, and with "entry_type" and "citation_key". After a
 * problem it holds the fields before it. */
Parsed bibtex_parse (const char *text, Macros *macros, Entry *entry);
