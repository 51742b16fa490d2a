#pragma once

#include <glib.h>

/* Marks where a tag such as <p> or <br/> stood. */
#define HTML_BREAK '\v'

/* Appends @text with its entities decoded, however often they were escaped. */
void append_without_entities (GString *plain, const char *text);

/* Appends @text without its tags. Inline tags leave nothing, so `CO<sub>2</sub>` stays one word;
 * the others leave HTML_BREAK. `a < b` and `0<z<1` are not tags. */
void append_without_tags (GString *plain, const char *text);
