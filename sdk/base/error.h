#pragma once

#include <glib.h>

#define SMAP_ERROR (smap_error_quark ())

/**
 * SmapError:
 * @SMAP_ERROR_FAILED: a step could not do its work
 * @SMAP_ERROR_INPUT: the data is damaged, or does not suit the step
 * @SMAP_ERROR_USAGE: the command, workflow, a parameter or an expression is wrong
 * @SMAP_ERROR_CANCELLED: the user stopped the run
 * @SMAP_ERROR_HANDED_OVER: this process has done its share of a step, and another goes on with the
 *   run. The host ends quietly, and writes nothing.
 *
 * A message says what is wrong and how to cure it, with the input's file and line where there is
 * one. The host adds the step.
 */
typedef enum {
  SMAP_ERROR_FAILED,
  SMAP_ERROR_INPUT,
  SMAP_ERROR_USAGE,
  SMAP_ERROR_CANCELLED,
  SMAP_ERROR_HANDED_OVER,
} SmapError;

GQuark smap_error_quark (void);

/**
 * smap_fail: (skip)
 *
 * Sets @error and returns NULL, so that a step can `return smap_fail (...)`.
 */
gpointer smap_fail (GError **error, SmapError code, const char *format, ...) G_GNUC_PRINTF (3, 4);

/**
 * smap_suggest:
 * @name: what the user wrote
 * @known: (array zero-terminated=1): the valid names
 *
 * Returns: (transfer full): the cure for a wrong name, to end a message with: "did you mean 'x'?"
 *   when one is near, else the choices
 */
char *smap_suggest (const char *name, const char *const *known);
