/* Level of detail: which tiles a treemap has, and the room for their labels and borders. */
#pragma once

#include "subject.h"
#include "tiles.h"

typedef enum {
  DETAIL_AUTO,
  DETAIL_GROUPS,
  DETAIL_ALL,
} Detail;

typedef struct {
  Ranking *ranking;
  const Tally *tally;
  Detail detail;
  guint first_level, last_level; /* under the focus: those above get no frame, those below fold */
  gboolean has_depth;            /* the user has set the last level */
  gboolean cascades;
  double unit;     /* the size of ordinary text, in pixels */
  double coverage; /* the share of the area that must be left for the leaves, or 0 */
} Policy;

/* What goes with the Tile of the same index. */
typedef struct {
  Subject subject;
  guint level; /* under the focus, which has 0 */
  gboolean has_header;
} Entry;

typedef struct {
  GArray *tiles, *entries;
} Outline;

/* Unfolds @top, which lies at @level, as far as suits a box of @area seen magnified by @zoom. */
Outline outline_new (const Policy *policy, const Subject *top, guint level, double area,
                     double zoom);
void outline_clear (Outline *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Outline, outline_clear)

/* In pixels, for a group at that level. */
double header_font_size (const Policy *policy, guint level);
