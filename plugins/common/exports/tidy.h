/* Ways to turn a field as a vendor writes it into Smap's form. Each changes @text in place, where
 * ENTRY_BREAK parts the values of a repeated field. A list comes out joined by "; ". */
#pragma once

#include <glib.h>

typedef void (*Tidy) (GString *text);

/* The first value, as it is. */
void tidy_first (GString *text);

/* All values as one line of plain text: inline markup such as <sub> is removed, entities are
 * decoded and spaces are collapsed. */
void tidy_prose (GString *text);

/* Each value is one member. */
void tidy_members (GString *text);

/* Members are also parted by ";", or by "|". */
void tidy_list (GString *text);
void tidy_bar_list (GString *text);

void tidy_first_member (GString *text);

/* As tidy_list(), as plain text, and with no member twice. */
void tidy_keywords (GString *text);

/* People, parted by ";", by "|" or else by commas, which may also stand within a name. */
void tidy_names (GString *text);

/* The first year in any spelling of a date. */
void tidy_year (GString *text);

/* The bare DOI out of an address or a label. */
void tidy_doi (GString *text);

/* The first run of digits, as in "Cited By :12" or a PubMed address. */
void tidy_digits (GString *text);

/* Makes each no-break space two plain ones. */
void open_spaces (char *text);

/* The next DOI in @text and its @length, or NULL. */
const char *find_doi (const char *text, gsize *length);

/* Narrows a span to leave out the spaces around it, no-break spaces included. */
const char *trim_span (const char *text, gsize *length);

/* Whether only commas part these names, and initials show where: "Smith, J., Jones, B.". */
gboolean is_comma_list_of_names (const char *text);
