#pragma once

#include <glib.h>

/* The plain text that a piece of LaTeX prints: accents, symbols, dashes and quotation marks become
 * their characters, and braces and other commands go. */
char *latex_decode (const char *latex);

/* For addresses and identifiers, in which "~" and "--" mean themselves: only removes braces and
 * the backslashes that protect a character. */
char *latex_unescape (const char *latex);
