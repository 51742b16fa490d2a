#include "placing.h"

#include "packing.h"

/* In pixels. */
#define SMALLEST_NODE 3.6
#define LARGEST_METANODE 26.0 /* its radius */
#define JITTER 16.0

/* On the screen, nodes grow with this power of the zoom. Cells grow faster, and so they open. */
#define GROWTH 0.3

static double
measure_left_gutter (const Grid *grid)
{
  double widest = -1;
  for (guint i = 0; i < grid->all_tracks->len; i++) {
    const Track *track = grid->all_tracks->pdata[i];
    for (guint j = 0; track->direction == AXIS_Y && j < track->ticks->len; j++)
      widest = MAX (widest, g_array_index (track->ticks, Tick, j).width);
    for (guint j = 0; track->direction == AXIS_Y && j < track->outer_ticks->len; j++)
      widest = MAX (widest, g_array_index (track->outer_ticks, Tick, j).width);
  }
  return widest < 0 ? 1.3 : MIN (widest, 9) + 2.5;
}

/* All regions have the same margins, so that those which align have axes that do. */
static void
place_regions (Placing *self, SmapBox frame)
{
  const Grid *grid = self->grid;
  double across = (frame.right - frame.left) / grid->substrate->size.width;
  double down = (frame.bottom - frame.top) / grid->substrate->size.height, lowest = INFINITY;
  for (guint i = 0; i < grid->n_regions; i++) {
    SmapBox box = grid_region (grid, i)->box;
    self->boxes[i] = (SmapBox){ frame.left + across * box.left, frame.top + down * box.top,
                                frame.left + across * box.right, frame.top + down * box.bottom };
    lowest = grid->tracks[i][AXIS_X] ? MIN (lowest, down * (box.bottom - box.top)) : lowest;
  }
  self->has_x_titles = lowest > 18 * self->text;
  double left = measure_left_gutter (grid) * self->text;
  double bottom = (isinf (lowest) ? 0.8 : self->has_x_titles ? 3.1 : 1.8) * self->text;
  for (guint i = 0; i < grid->n_regions; i++) {
    SmapBox box = self->boxes[i];
    double width = box.right - box.left, height = box.bottom - box.top;
    self->plots[i] = (SmapBox){ box.left + MIN (left, 0.4 * width),
                                box.top + MIN (2.2 * self->text, 0.3 * height),
                                box.right - MIN (1.3 * self->text, 0.1 * width),
                                box.bottom - MIN (bottom, 0.3 * height) };
  }
  self->scale = CLAMP (sqrt (across * down), 0.5, 4);
}

double
placing_coordinate (const Placing *self, guint region, guint direction, double slots)
{
  const Track *track = self->grid->tracks[region][direction];
  SmapBox plot = self->plots[region];
  double share = slots / (track ? track->n_slots : 1);
  return direction == AXIS_X ? plot.left + share * (plot.right - plot.left)
                             : plot.top + share * (plot.bottom - plot.top);
}

/* Jitter shifts every other cell along the free axis, so that links do not lie on one line. */
static SmapBox
place_cell (const Placing *self, const Cell *cell)
{
  guint x = cell->slots[AXIS_X], y = cell->slots[AXIS_Y];
  SmapBox box = { placing_coordinate (self, cell->region, AXIS_X, x),
                  placing_coordinate (self, cell->region, AXIS_Y, y),
                  placing_coordinate (self, cell->region, AXIS_X, x + 1),
                  placing_coordinate (self, cell->region, AXIS_Y, y + 1) };
  PlacementMethod method = region_placement (grid_region (self->grid, cell->region));
  if (method == PLACEMENT_X_JITTERED)
    *(x % 2 ? &box.top : &box.bottom) +=
        (x % 2 ? 1 : -1) * MIN (JITTER, (box.bottom - box.top) / 8);
  if (method == PLACEMENT_Y_JITTERED)
    *(y % 2 ? &box.left : &box.right) +=
        (y % 2 ? 1 : -1) * MIN (JITTER, (box.right - box.left) / 8);
  /* A margin keeps full cells apart. */
  double across = 0.05 * MIN (box.right - box.left, 60),
         down = 0.05 * MIN (box.bottom - box.top, 60);
  return (SmapBox){ box.left + across, box.top + down, box.right - across, box.bottom - down };
}

static void
fill_heaps (Placing *self)
{
  const Grid *grid = self->grid;
  SmapRecordSet *filter = smap_view_shown (self->view);
  for (guint index = 0, n_shown = 0; index < grid->cells->len; index++) {
    const Cell *cell = &g_array_index (grid->cells, Cell, index);
    guint first = n_shown;
    for (guint i = cell->begin; i < cell->end; i++)
      if (!filter || smap_record_set_contains (filter, grid->order[i])) {
        self->diameters[n_shown] = grid->diameters[grid->order[i]];
        self->shown[n_shown++] = grid->order[i];
      }
    self->heaps[index] = (Heap){ self->shown + first, n_shown - first, place_cell (self, cell) };
  }
}

static SmapBox
widen (SmapBox box, double share)
{
  double across = share * (box.right - box.left), down = share * (box.bottom - box.top);
  return (SmapBox){ box.left - across, box.top - down, box.right + across, box.bottom + down };
}

/* A cell in focus is open, however full it is. */
static void
aim (Placing *self, SmapBox frame, SmapJob *job)
{
  const char *focus = smap_view_focus (self->view);
  guint begin, end;
  if (focus && grid_find_mark (self->grid, focus, &begin, &end)) {
    const Cell *cell = &g_array_index (self->grid->cells, Cell, begin);
    self->heaps[begin].is_open = g_str_equal (cell->id, focus);
    smap_scene_fit (self->scene,
                    self->heaps[begin].is_open ? widen (self->heaps[begin].box, 0.2)
                                               : self->boxes[cell->region],
                    frame);
  } else if (focus) {
    smap_job_warn (job, "there is no region or cell '%s' to zoom into; see marks.csv for their ids",
                   focus);
  }
  SmapProjection seen = smap_scene_projection_through (self->scene, smap_view_camera (self->view));
  self->pixel = 1 / seen.scale;
  self->seen = (SmapBox){ (frame.left - seen.offset.x) / seen.scale,
                          (frame.top - seen.offset.y) / seen.scale,
                          (frame.right - seen.offset.x) / seen.scale,
                          (frame.bottom - seen.offset.y) / seen.scale };
  self->near = widen (self->seen, 0.15);
}

static Packing
packing_of (const Placing *self, guint index)
{
  const Heap *heap = self->heaps + index;
  Track *const *tracks = self->grid->tracks[g_array_index (self->grid->cells, Cell, index).region];
  return (Packing){ self->diameters + (heap->nodes - self->shown), heap->n_nodes, heap->box,
                    !tracks[AXIS_X], !tracks[AXIS_Y] };
}

static double
area (SmapBox box)
{
  return MAX (box.right - box.left, 0) * MAX (box.bottom - box.top, 0);
}

/* How many nodes are near the camera in the cells that have room, and hold at most @crowd. */
static double
count_single_nodes (const Placing *self, double least_scale, guint crowd)
{
  double count = 0;
  for (const Heap *heap = self->heaps; heap < self->heaps + self->grid->cells->len; heap++)
    if (heap->fit > 0 && heap->fit >= least_scale && heap->n_nodes <= crowd)
      count += heap->n_nodes * area (box_overlap (heap->box, self->near)) / area (heap->box);
  return count;
}

/* Where not all can be drawn singly, only the sparse cells are: the rest is clearer in sum. */
static guint
choose_crowd (const Placing *self, double least_scale, guint max_nodes)
{
  guint low = 1, high = self->grid->n_nodes + 1;
  if (count_single_nodes (self, 0, high) <= max_nodes + 0.5)
    return high;
  while (high - low > 1) {
    guint middle = low + (high - low) / 2;
    *(count_single_nodes (self, least_scale, middle) <= max_nodes / 5.0 ? &low : &high) = middle;
  }
  return low;
}

/* All nodes shrink alike, as far as that opens any cell and leaves them visible. */
static void
open_cells (Placing *self, guint max_nodes)
{
  double shrinking = pow (self->pixel, 1 - GROWTH), most = self->scale * shrinking;
  double least = MIN (most, shrinking * SMALLEST_NODE / self->grid->substrate->node_size.diameter);
  guint n_cells = self->grid->cells->len;
  /* In a large network the cells out of sight stay closed, which merges the links to them. */
  gboolean is_small = !max_nodes || self->grid->n_placed <= max_nodes;
  for (guint i = 0; i < n_cells; i++) {
    Heap *heap = self->heaps + i;
    Packing packing = packing_of (self, i);
    if (heap->n_nodes > 0 && (is_small || heap->n_nodes == 1 || boxes_meet (heap->box, self->near)))
      heap->fit = packing_fit (&packing, most);
  }
  guint crowd = max_nodes ? choose_crowd (self, least, max_nodes) : G_MAXUINT;
  self->scale = most;
  for (Heap *heap = self->heaps; heap < self->heaps + n_cells; heap++) {
    gboolean has_room = heap->fit >= least && heap->n_nodes <= crowd;
    self->scale = has_room ? MIN (self->scale, heap->fit) : self->scale;
    heap->is_open |= has_room || heap->n_nodes <= 1 || !max_nodes;
    self->n_metanodes += !heap->is_open;
  }
}

static void
place_nodes (Placing *self, guint index)
{
  const Heap *heap = self->heaps + index;
  Packing packing = packing_of (self, index);
  double scale = MAX (packing_fit (&packing, self->scale), 1e-9);
  g_autofree SmapPoint *centres = g_new (SmapPoint, heap->n_nodes);
  packing_place (&packing, scale, centres);
  for (guint i = 0; i < heap->n_nodes; i++) {
    guint node = heap->nodes[i];
    self->glyphs[node] = node;
    self->centres[node] = centres[i];
    self->radii[node] = scale * packing.diameters[i] / 2;
  }
}

/* A metanode's area grows with its count, from a least size that leaves room for the figure. */
static void
place_metanodes (Placing *self)
{
  guint n_cells = self->grid->cells->len, fullest = 1;
  for (guint i = 0; i < n_cells; i++)
    fullest = MAX (fullest, self->heaps[i].n_nodes);
  for (guint i = 0; i < n_cells; i++) {
    const Heap *heap = self->heaps + i;
    SmapBox box = heap->box;
    guint glyph = self->grid->n_nodes + i;
    double largest =
        MIN (LARGEST_METANODE * self->pixel, MIN (box.right - box.left, box.bottom - box.top) / 2);
    double least = MIN (0.8 * self->text * self->pixel, 0.6 * largest);
    self->centres[glyph] = (SmapPoint){ (box.left + box.right) / 2, (box.top + box.bottom) / 2 };
    self->radii[glyph] =
        sqrt (least * least + (largest * largest - least * least) * heap->n_nodes / fullest);
    for (guint j = 0; !heap->is_open && j < heap->n_nodes; j++)
      self->glyphs[heap->nodes[j]] = glyph;
  }
}

Placing *
placing_new (const Grid *grid, const Chart *chart, SmapJob *job, guint max_nodes)
{
  guint n_glyphs = grid->n_nodes + grid->cells->len;
  Placing *self = g_new (Placing, 1);
  *self = (Placing){ grid,
                     smap_job_view (job),
                     chart->scene,
                     .text = MAX (0.92 * chart->unit, SMALLEST_TEXT),
                     .boxes = g_new (SmapBox, grid->n_regions + 1),
                     .plots = g_new (SmapBox, grid->n_regions + 1),
                     .shown = g_new (guint, grid->n_nodes + 1),
                     .diameters = g_new (double, grid->n_nodes + 1),
                     .heaps = g_new0 (Heap, grid->cells->len + 1),
                     .glyphs = g_new (guint, grid->n_nodes + 1),
                     .centres = g_new (SmapPoint, n_glyphs + 1),
                     .radii = g_new (double, n_glyphs + 1) };
  for (guint node = 0; node < grid->n_nodes; node++)
    self->glyphs[node] = NO_GLYPH;
  /* Outlines must not be cut by the frame. */
  SmapBox frame = chart->frame;
  place_regions (
      self, (SmapBox){ frame.left + 0.5, frame.top + 0.5, frame.right - 0.5, frame.bottom - 0.5 });
  fill_heaps (self);
  aim (self, chart->frame, job);
  open_cells (self, max_nodes);
  for (guint i = 0; i < grid->cells->len; i++)
    if (self->heaps[i].is_open && self->heaps[i].n_nodes > 0)
      place_nodes (self, i);
  place_metanodes (self);
  return self;
}

void
placing_free (Placing *self)
{
  g_free (self->boxes);
  g_free (self->plots);
  g_free (self->shown);
  g_free (self->diameters);
  g_free (self->heaps);
  g_free (self->glyphs);
  g_free (self->centres);
  g_free (self->radii);
  g_free (self);
}
