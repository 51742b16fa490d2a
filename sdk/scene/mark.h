#pragma once

#include "../base/geometry.h"
#include "colour.h"

typedef enum {
  SMAP_SHAPE_BOX,
  SMAP_SHAPE_CIRCLE,
  SMAP_SHAPE_WEDGE,
  SMAP_SHAPE_POLYGON,
  SMAP_SHAPE_PATH,
  SMAP_SHAPE_TEXT,
} SmapShape;

/* Marks are painted by layer, and within one in the order they were added. Any number between
 * these is a layer too. */
typedef enum {
  SMAP_LAYER_GROUND = -100,
  SMAP_LAYER_AREAS = 0,
  SMAP_LAYER_LINES = 100,
  SMAP_LAYER_POINTS = 200,
  SMAP_LAYER_LABELS = 300,
  SMAP_LAYER_PAGE = 400,
} SmapLayer;

typedef enum {
  SMAP_ALIGN_CENTRE,
  SMAP_ALIGN_LEFT,
  SMAP_ALIGN_RIGHT,
} SmapAlign;

/**
 * SmapStyle:
 * @stroke: the outline; for text, a halo behind it
 * @stroke_width: in page units, so that lines keep their width at any zoom
 * @on_page: the mark is in page units and stays put, as a title or legend does. Other marks are in
 *   the scene's own coordinates.
 * @font: as for smap_text_measure()
 * @font_size: in the mark's units
 * @align: the side of the text that its point marks; vertically it marks the middle
 * @angle: of text, clockwise in radians
 *
 * Zero is the default of every field.
 */
typedef struct {
  SmapColour fill, stroke;
  double stroke_width;
  int layer;
  gboolean on_page;
  const char *font;
  double font_size;
  SmapAlign align;
  double angle;
  gpointer padding[6];
} SmapStyle;

/* Angles are in radians, clockwise from the x axis. */
typedef struct {
  SmapPoint centre;
  double inner_radius, outer_radius, start_angle, end_angle;
} SmapWedge;

/**
 * SmapBehaviour:
 * @SMAP_MARK_ZOOMS: a double click makes its target the view's focus; one click does, if the mark
 *   has no records to select. Zooming out goes to the parent of the focus's mark.
 * @SMAP_MARK_EXPANDS: a click turns smap_view_is_expanded() over for its target
 * @SMAP_MARK_OPENS: a double click shows its records on a sheet over the view
 * @SMAP_MARK_SHOWS_SHARE: the host draws a highlight within it, whose area is the selected part of
 *   its own
 * @SMAP_MARK_SHOWS_MATCH: during a search the host colours it by how well its records match; or, if
 *   it is invisible, the text whose parent it is
 *
 * What the host does with a mark. A click selects the records of any mark that has some.
 */
typedef enum {
  SMAP_MARK_ZOOMS = 1 << 0,
  SMAP_MARK_EXPANDS = 1 << 1,
  SMAP_MARK_OPENS = 1 << 2,
  SMAP_MARK_SHOWS_SHARE = 1 << 3,
  SMAP_MARK_SHOWS_MATCH = 1 << 4,
} SmapBehaviour;

/* One thing that is drawn. Its scene owns it. */
typedef struct _SmapMark SmapMark;

/**
 * smap_mark_add_line:
 * @points: (array length=n_points):
 *
 * Adds a line to a path, or a ring to a polygon. A ring inside another is a hole.
 */
void smap_mark_add_line (SmapMark *self, const SmapPoint *points, guint n_points);

/**
 * smap_mark_identify:
 * @role: what kind of thing it shows: "item", "label", "link", "country", "legend"; or "datum"
 *   for a mark that stands for its value. Smap's other roles may change; your own are
 *   "PLUGIN:ROLE".
 * @id: (nullable): unique in the scene, and the same whenever the layout runs again
 * @parent: (nullable): the id of the mark that it belongs to
 *
 * A map gives the item whose id is ID the marks "item:ID" and "label:ID", and cluster N (from 1)
 * the polygon "country:N". Overlays, metrics and exporters find them by these ids. The ids that a
 * saved view can hold, of marks that zoom or expand, are stable too. Any other may change.
 */
void smap_mark_identify (SmapMark *self, const char *role, const char *id, const char *parent);

/* The words and the amount that a tooltip or table gives for it. */
void smap_mark_describe (SmapMark *self, const char *label, double value);

/**
 * smap_mark_set_records:
 * @rows: (array length=n_rows): the records behind it
 */
void smap_mark_set_records (SmapMark *self, const guint *rows, guint n_rows);
void smap_mark_set_style (SmapMark *self, const SmapStyle *style);

/* Further lines for its tooltip. */
void smap_mark_set_note (SmapMark *self, const char *note);

/* The part of its value that the view's selection accounts for. */
void smap_mark_set_selected (SmapMark *self, double amount);

/**
 * smap_mark_set_behaviour:
 * @target: (nullable): the id that it zooms to or expands, if not its own: a breadcrumb's
 */
void smap_mark_set_behaviour (SmapMark *self, SmapBehaviour behaviour, const char *target);

SmapShape smap_mark_shape (SmapMark *self);
const SmapStyle *smap_mark_style (SmapMark *self);

/* The role is "" and the others NULL until they are set. A text mark's label is its text. */
const char *smap_mark_role (SmapMark *self);
const char *smap_mark_id (SmapMark *self);
const char *smap_mark_parent (SmapMark *self);
const char *smap_mark_label (SmapMark *self);
const char *smap_mark_note (SmapMark *self);
SmapBehaviour smap_mark_behaviour (SmapMark *self);

/* Both are NaN until they are set. */
double smap_mark_value (SmapMark *self);
double smap_mark_selected (SmapMark *self);

/**
 * smap_mark_records:
 * @n_rows: (out):
 *
 * Returns: (array length=n_rows) (transfer none):
 */
const guint *smap_mark_records (SmapMark *self, guint *n_rows);

/* The geometry of a wedge or circle. For text, the centre is its point. */
SmapWedge smap_mark_wedge (SmapMark *self);

/* A box has one line, of its four corners. */
guint smap_mark_n_lines (SmapMark *self);

/**
 * smap_mark_line:
 * @n_points: (out):
 *
 * Returns: (array length=n_points) (transfer none):
 */
const SmapPoint *smap_mark_line (SmapMark *self, guint index, guint *n_points);

SmapBox smap_mark_bounds (SmapMark *self);
