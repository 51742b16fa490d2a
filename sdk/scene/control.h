#pragma once

#include "../data/column.h"
#include "colour.h"

typedef enum {
  SMAP_CONTROL_SWITCH,
  SMAP_CONTROL_RANGE,
} SmapControlKind;

/**
 * SmapControl:
 * @id: under which the view holds its state; the same whenever the layout runs again
 * @group: (nullable): a heading that neighbouring controls share
 * @colour: of the marks that it governs, or 0
 * @on: the state of a switch
 * @min: the least that a range can reach
 * @low: where the range stands now
 * @type: of the range's values. For text they are indexes of @names.
 * @names: (array zero-terminated=1) (nullable):
 *
 * Something that the reader can set in one view. The layout offers it with its scene, the host
 * shows a widget for it, and the layout reads it back with smap_view_switch() or smap_view_range().
 */
typedef struct {
  SmapControlKind kind;
  const char *id, *group, *label;
  SmapColour colour;
  gboolean on;
  double min, max, low, high;
  SmapColumnType type;
  const char *const *names;
  gpointer padding[4];
} SmapControl;
