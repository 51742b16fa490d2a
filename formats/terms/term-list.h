/* Terms within a parameter, which the workbench writes and plugins read.
 *
 *   "stop-words"  project; new result
 *   "thesaurus"   som = self-organizing map; h-index = Hirsch index
 *
 * Space round a term does not count. A backslash makes the next character a part of the term. */
#pragma once

#include <glib.h>

#define FORMAT_STOP_WORDS "stop-words"
#define FORMAT_THESAURUS "thesaurus"

typedef struct {
  char *term;
  char *replacement; /* NULL where the entry has no = */
} TermEntry;

/* Of TermEntry. @text may be NULL. Unless it @has_replacements, an = is a character as any other.
 */
GArray *term_list_parse (const char *text, gboolean has_replacements);

/* Takes out any entry of that term, in whatever case. */
void term_list_remove (GArray *entries, const char *term);
void term_list_add (GArray *entries, const char *term, const char *replacement);

char *term_list_write (const GArray *entries);
