#pragma once

#include <glib-object.h>

#include "../scene/colour.h"

/* A plugin's parameters are its GObject properties. Validation, `--set`, forms and the reference
 * all read them from there. A C plugin declares them in a table of the macros below. */

typedef enum {
  SMAP_PARAM_INT,
  SMAP_PARAM_DOUBLE,
  SMAP_PARAM_BOOLEAN,
  SMAP_PARAM_STRING,
  SMAP_PARAM_CHOICE,
  SMAP_PARAM_COLUMN,
  SMAP_PARAM_COLUMNS,
  SMAP_PARAM_EXPRESSION,
  SMAP_PARAM_FILE,
  SMAP_PARAM_COLOUR,
} SmapParamKind;

/**
 * SmapParam: (skip)
 * @name: the field's name; users write its underscores as dashes
 * @help: one sentence, with no full stop
 * @initial: the default of a number or boolean, or the index of the default choice
 * @min: the least value of a number; 0 unless it is set
 * @max: the greatest; no limit unless it is set
 * @text: the default of the other kinds, as a user would write it
 * @choices: the names of a choice, in the order of its enum: "ward|average|complete"
 * @format: what a string or file holds, so that the workbench can offer its editor for that:
 *   "hierarchy", "substrate", "text-columns", "stop-words" or "thesaurus"; or your own,
 *   "PLUGIN:FORMAT"
 * @required: the step cannot run while this text is empty
 */
typedef struct {
  SmapParamKind kind;
  gboolean required;
  const char *name;
  gsize offset;
  const char *help;
  double initial, min, max;
  const char *text;
  const char *choices;
  const char *format;
  gpointer padding[4];
} SmapParam;

// NOLINTBEGIN(bugprone-macro-parentheses): a type name cannot stand in parentheses
/* Does not compile unless the field has the C type of its kind. */
#define SMAP_PARAM_(kind_, Type, Params, field, ...)                                               \
  {                                                                                                \
    .kind = (kind_), .name = #field,                                                               \
    .offset = _Generic(((Params *) 0)->field, Type                                                 \
                       : offsetof (Params, field)),                                                \
    .help = __VA_ARGS__                                                                            \
  }
// NOLINTEND(bugprone-macro-parentheses)

/* Each takes the struct, its field, the help, then any of SmapParam's fields by name. Empty text
 * and an empty list arrive as NULL. A choice's field is an enum. */
#define SMAP_INT(...) SMAP_PARAM_ (SMAP_PARAM_INT, int, __VA_ARGS__)
#define SMAP_DOUBLE(...) SMAP_PARAM_ (SMAP_PARAM_DOUBLE, double, __VA_ARGS__)
#define SMAP_BOOLEAN(...) SMAP_PARAM_ (SMAP_PARAM_BOOLEAN, gboolean, __VA_ARGS__)
#define SMAP_STRING(...) SMAP_PARAM_ (SMAP_PARAM_STRING, char *, __VA_ARGS__)
#define SMAP_CHOICE(...) SMAP_PARAM_ (SMAP_PARAM_CHOICE, guint, __VA_ARGS__)
#define SMAP_COLUMN(...) SMAP_PARAM_ (SMAP_PARAM_COLUMN, char *, __VA_ARGS__)
#define SMAP_COLUMNS(...) SMAP_PARAM_ (SMAP_PARAM_COLUMNS, char **, __VA_ARGS__)
#define SMAP_EXPRESSION(...) SMAP_PARAM_ (SMAP_PARAM_EXPRESSION, char *, __VA_ARGS__)
#define SMAP_FILE(...) SMAP_PARAM_ (SMAP_PARAM_FILE, char *, __VA_ARGS__)
#define SMAP_COLOUR(...) SMAP_PARAM_ (SMAP_PARAM_COLOUR, SmapColour, __VA_ARGS__)

/* For a plugin that has none: `SMAP_DEFINE_METRIC (SmapNoParams, smap_no_params, ...)`. */
typedef struct {
  char unused;
} SmapNoParams;
extern const SmapParam smap_no_params[1];
