#pragma once

#include "../base/geometry.h"
#include "../data/column.h"
#include "../data/record-set.h"
#include "colour.h"

/**
 * SmapCamera:
 * @zoom: 1 shows the whole of the scene's frame
 * @centre: the point that is in the middle, in fractions of the frame as it is at zoom 1
 */
typedef struct {
  double zoom;
  SmapPoint centre;
} SmapCamera;

#define SMAP_CAMERA_AT_REST ((SmapCamera){ 1, { 0.5, 0.5 } })

/* The state of one view: its part of the page, and what the reader has done to it. An interaction
 * changes the state, and the layout runs again. */
SMAP_DECLARE_SHARED (SmapView, smap_view)

/**
 * smap_view_new:
 * @id: the layout step's id
 * @page: in pixels of 1/96 inch
 */
SmapView *smap_view_new (const char *id, SmapBox page);

SmapBox smap_view_page (SmapView *self);

/**
 * smap_view_title:
 *
 * Returns: (nullable): the heading of this view; without one, the dataset's note "title" serves
 */
const char *smap_view_title (SmapView *self);

/**
 * smap_view_focus:
 *
 * Returns: (nullable): the id of the mark that was zoomed into
 */
const char *smap_view_focus (SmapView *self);

/* Whether the reader has clicked this SMAP_MARK_EXPANDS mark an odd number of times. */
gboolean smap_view_is_expanded (SmapView *self, const char *mark);

/**
 * smap_view_shown:
 *
 * Returns: (transfer none) (nullable): the records to show; NULL for all. `--show`, the reader's
 *   sliders and the focus of the other views narrow it. This view's own focus does not, and what
 *   `--filter` removes is not in the dataset at all.
 */
SmapRecordSet *smap_view_shown (SmapView *self);

/**
 * smap_view_selection:
 *
 * Returns: (transfer none) (nullable): the records to emphasise. Some may not be shown.
 */
SmapRecordSet *smap_view_selection (SmapView *self);

/* The reader's colour for the selection, for a layout that shows it in a way of its own. */
SmapColour smap_view_highlight_colour (SmapView *self);

/**
 * smap_view_scores:
 *
 * Returns: (transfer none) (nullable): during a search, how well each record matches: 0 for not at
 *   all, 1 for the best
 */
SmapColumn *smap_view_scores (SmapView *self);

/* NaN while there is no pointer on the page. See smap_scene_follow() for both. */
SmapPoint smap_view_pointer (SmapView *self);
SmapCamera smap_view_camera (SmapView *self);

/* The state of a switch that the scene offers, or @initial if the reader has not touched it. */
gboolean smap_view_switch (SmapView *self, const char *control, gboolean initial);

/**
 * smap_view_range:
 * @low: (inout):
 * @high: (inout):
 *
 * Returns: whether the reader has set this range; if not, @low and @high stay as they are
 */
gboolean smap_view_range (SmapView *self, const char *control, double *low, double *high);
