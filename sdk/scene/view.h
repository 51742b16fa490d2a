#pragma once

#include "../base/geometry.h"
#include "../data/record-set.h"

/* The state of one view: its part of the page, and what the reader has done to it. An interaction
 * changes the state, and the layout runs again. */
SMAP_DECLARE_SHARED (SmapView, smap_view)

/**
 * smap_view_new:
 * @id: the layout step's id
 * @page: in pixels of 1/96 inch
 */
SmapView *smap_view_new (const char *id, SmapBox page);
void smap_view_set_focus (SmapView *self, const char *mark);
void smap_view_expand (SmapView *self, const char *mark);
void smap_view_set_filter (SmapView *self, SmapRecordSet *records);
void smap_view_set_selection (SmapView *self, SmapRecordSet *records);
void smap_view_set_pointer (SmapView *self, SmapPoint on_page);

const char *smap_view_id (SmapView *self);
SmapBox smap_view_page (SmapView *self);

/**
 * smap_view_focus:
 *
 * Returns: (nullable): the id of the mark that was zoomed into
 */
const char *smap_view_focus (SmapView *self);
gboolean smap_view_is_expanded (SmapView *self, const char *mark);

/**
 * smap_view_filter:
 *
 * Returns: (transfer none) (nullable): the records to show; NULL for all
 */
SmapRecordSet *smap_view_filter (SmapView *self);

/**
 * smap_view_selection:
 *
 * Returns: (transfer none) (nullable): the records to emphasise
 */
SmapRecordSet *smap_view_selection (SmapView *self);

/* NaN while there is no pointer on the page. */
SmapPoint smap_view_pointer (SmapView *self);
