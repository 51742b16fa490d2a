/* Where regions, cells and nodes lie for one view, and which cells are metanodes. A glyph is a node
 * or a metanode: node N is glyph N, and the metanodes follow in the order of the cells. */
#pragma once

#include "common/chart/chart.h"
#include "grid.h"

#define NO_GLYPH G_MAXUINT

/* What the view shows of a cell. */
typedef struct {
  const guint *nodes;
  guint n_nodes;
  SmapBox box;
  double fit; /* the largest scale at which its nodes have room; 0 if that is not asked */
  gboolean is_open;
} Heap;

typedef struct {
  const Grid *grid;
  SmapView *view;
  SmapScene *scene;
  double text;            /* the size of small text, in pixels */
  double pixel;           /* in the scene's units */
  SmapBox seen, near;     /* what the camera sees; and that with a margin, to pan into */
  SmapBox *boxes, *plots; /* for each region: all of it, and the part within its axes */
  gboolean has_x_titles;  /* there is room for them beneath the ticks */
  guint *shown;
  double *diameters; /* of those */
  Heap *heaps;
  guint n_metanodes;
  double scale;  /* from a node's diameter in the substrate to that in the scene */
  guint *glyphs; /* for each node; NO_GLYPH if it is hidden or has no region */
  SmapPoint *centres;
  double *radii;
} Placing;

/* Also zooms the scene to the view's focus. With @max_nodes 0 there are no metanodes. */
Placing *placing_new (const Grid *grid, const Chart *chart, SmapJob *job, guint max_nodes);
void placing_free (Placing *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Placing, placing_free)

/* A place in slots along one of a region's axes, in the scene's units. */
double placing_coordinate (const Placing *self, guint region, guint direction, double slots);

static inline gboolean
boxes_meet (SmapBox a, SmapBox b)
{
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

static inline SmapBox
box_about (SmapPoint centre, double reach)
{
  return (SmapBox){ centre.x - reach, centre.y - reach, centre.x + reach, centre.y + reach };
}

static inline SmapBox
box_overlap (SmapBox a, SmapBox b)
{
  return (SmapBox){ MAX (a.left, b.left), MAX (a.top, b.top), MIN (a.right, b.right),
                    MIN (a.bottom, b.bottom) };
}
