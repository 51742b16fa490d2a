/* All that a reader has done to a figure, and how its views are arranged. It is the workflow's
 * <view>, a bookmark and a snapshot. It owns everything that its fields point to. */
#pragma once

#include "picks.h"

#include <libxml/tree.h>

/* A slider or a list of values. With neither a bound nor @values it hides nothing. */
typedef struct {
  char *column;
  double min, max;  /* both belong to it; infinite where it is open */
  gboolean is_date; /* so the bounds are stored as dates */
  char **values;    /* as smap_column_format() gives them; NULL for any */
} Limit;

/* The state of a scene's SmapControl. A switch is on where @low is 1. */
typedef struct {
  char *id;
  gboolean is_switch;
  double low, high;
} ControlState;

/* What belongs to one layout step. An overlay step's pane can only be hidden. */
typedef struct {
  char *step;
  char *title;
  SmapBox place; /* in fractions of the page; all 0 to stand in a row with the others */
  gboolean hidden;
  char *focus;
  GPtrArray *expanded; /* of mark ids */
  GPtrArray *controls; /* of ControlState */
  SmapCamera camera;
  SmapPoint pointer; /* in fractions of the pane, or NaN */
} Pane;

typedef struct {
  /* A record is shown if it passes all three. */
  char *show; /* an expression */
  GPtrArray *limits;
  Picks *kept;

  /* A record is selected if it is in either. */
  char *select; /* an expression */
  Picks *picked;

  /* Words to search for, or else the id of a record whose like is sought. */
  char *search, *related;

  GPtrArray *panes;
  double highlight_scale, highlight_opacity;
  SmapColour highlight_colour, search_colour;
  char *link; /* a record's page: a URL with {column} in it */
  char *tree; /* the columns by which the workbench groups the records, with commas between */
} ViewState;

ViewState *view_state_new (void);
ViewState *view_state_copy (const ViewState *self);
void view_state_free (ViewState *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ViewState, view_state_free)

/* Each adds one that changes nothing, if there is none yet. */
Pane *view_state_pane (ViewState *self, const char *step);
Limit *view_state_limit (ViewState *self, const char *column);
ControlState *pane_control (Pane *self, const char *id);

/* NULL if there is none. */
const Pane *view_state_find_pane (const ViewState *self, const char *step);

void pane_toggle_expanded (Pane *self, const char *mark);
gboolean limit_is_open (const Limit *self);

/* Sets a field of text to a copy. Empty text clears it. */
void view_state_set_text (char **field, const char *text);

/* Texts that are equal for equal states, to tell what has changed. The camera and the pointer are
 * left out. */
void limit_sign (const Limit *self, GString *signature);
void pane_sign (const Pane *self, GString *signature);
char *view_state_signature (const ViewState *self);

/* Adds the state's attributes and children to a <view>. */
void view_state_write (const ViewState *self, xmlNode *view);

/* The whole <view>. */
char *view_state_to_text (const ViewState *self);

/* Reads a <view>. An error names its file and line. */
ViewState *view_state_read (xmlNode *view, GError **error);

/* A number, or a date as YYYY-MM-DD, which gives days. */
gboolean view_state_parse_bound (const char *text, double *value, gboolean *is_date,
                                 GError **error);
