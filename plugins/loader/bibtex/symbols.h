#pragma once

/* What a command prints, or NULL if it is not known. */
const char *latex_symbol (const char *command);

/* The combining mark of an accent command, or NULL. */
const char *latex_accent (const char *command);
