#pragma once

#include <smap.h>

/* Sets @key to the normal form of @label: lower case, with one space for each run of hyphens and
 * spaces. */
void term_key (const char *label, GString *key);

/* Removes the spaces from @key, except between digits: "1-2" is not "12". */
void close_up_key (GString *key);

typedef void (*TermKeyFunc) (const char *label, GString *key);

/* Counts the terms of some records. Labels whose keys differ only in spaces are one term
 * ("multi-agent", "Multi agent", "multiagent"), shown as most of its votes have it. */
typedef struct Tally Tally;

Tally *tally_new (TermKeyFunc make_key);
void tally_free (Tally *tally);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Tally, tally_free)

void tally_add (Tally *tally, const char *label, guint votes);
void tally_end_record (Tally *tally);

/* Leaves one use of each term in the record that has not ended yet. */
void tally_drop_repeats (Tally *tally);

/* Adds the records of @later after those of @tally. */
void tally_append (Tally *tally, const Tally *later);

/* Frees @tally. */
SmapTerms *tally_finish (Tally *tally, SmapJob *job, GError **error);
