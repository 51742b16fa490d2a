#pragma once

#include <glib.h>

/* Sets @plain to the words of @text as valid UTF-8: without HTML or XML tags, entities (even
 * doubly escaped) and LaTeX, with one kind of space, hyphen and apostrophe, and with a line feed
 * between paragraphs and nowhere else. */
void strip_markup (const char *text, GString *plain);
