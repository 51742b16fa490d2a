#pragma once

#include <glib.h>

/* Appends @text without its LaTeX. Accents, Greek letters and subscripts that are part of a word
 * are kept (`Alfv\'en`, `$\gamma$-ray`, `CO$_2$`); other mathematics becomes "=", which the
 * tokeniser takes as a formula. */
void append_without_latex (GString *plain, const char *text);

/* "alpha" or "Omega", as LaTeX and HTML both name them; 0 for any other name. */
gunichar greek_letter (const char *name, gsize length);
