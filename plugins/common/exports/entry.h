/* One record of an export, with its fields still under the vendor's names. Names match whatever
 * their case, spaces and punctuation, so "Award Number", "AwardNumber" and "award_number" are one.
 */
#pragma once

#include "common/tree/element.h"

/* Parts the values of a field that was given several times. */
#define ENTRY_BREAK "\x1e"

typedef struct {
  char *name; /* as the file first spelt it */
  char *key;
  GString *text;
  gboolean taken;
} EntryField;

typedef struct {
  guint line;
  GPtrArray *filled; /* of EntryField, in the order of the file */
  GHashTable *by_name, *by_key;
} Entry;

Entry *entry_new (void);
void entry_free (Entry *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Entry, entry_free)

/* Empties it for the record that starts on @line. */
void entry_reset (Entry *self, guint line);

/* Gives the field one more value, trimmed. A NULL or blank @text changes nothing. */
void entry_add (Entry *self, const char *name, const char *text);

/* Adds the text of every match of @path. */
void entry_add_matches (Entry *self, const char *name, Element *element, const char *path);

/* Adds every value within @element under its path, written with dots: "Institution.Name". What is
 * under one of the @skipped paths (parted by "|", or NULL) is left out. */
void entry_add_tree (Entry *self, Element *element, const char *skipped);

void entry_remove (Entry *self, EntryField *field);

/* The first of these @names (parted by "|") that has a value, or NULL. */
EntryField *entry_find (Entry *self, const char *names);
const char *entry_get (Entry *self, const char *names);

/* Tries only the first of the names. */
EntryField *entry_find_one (Entry *self, const char *names);
