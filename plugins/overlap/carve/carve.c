/* Carve (the Smap proposal, 4.5): start from a roomy layout with no overlaps, and cut seams of
 * empty space out of it (Avidan and Shamir 2007), down and across in turn, until it is back at its
 * first size or no seam is left.
 *
 * The start is the layout scaled up. One close pair can demand any scale at all, so that is
 * limited, and inflation parts the few labels that still overlap.
 *
 * The grid has O(n) cells and O(√n) seams are cut, each in O(n). */

#include "common/spacing/inflation.h"
#include "common/spacing/removal.h"
#include "seams.h"

#define GREATEST_START_SCALE 1.5

#define CELLS_PER_LABEL 200.0
#define FEWEST_CELLS 1e5
#define MOST_CELLS 2e6

/* The share of the columns that is cut before the rows have their turn. */
#define SHARE_PER_TURN 0.03
#define MOST_TURNS 100

static SmapSize
extent (const Placement *placement)
{
  SmapBox box = smap_box_around (placement->centres, placement->boxes, placement->length);
  return (SmapSize){ box.right - box.left, box.bottom - box.top };
}

static SmapSize
transposed (SmapSize size)
{
  return (SmapSize){ size.height, size.width };
}

static void
transpose_centres (Placement *placement)
{
  for (guint i = 0; i < placement->length; i++)
    placement->centres[i] = (SmapPoint){ placement->centres[i].y, placement->centres[i].x };
}

/* One turn of vertical seams. Returns whether it cut any. */
static gboolean
narrow (Placement *placement, double least_width)
{
  SmapSize size = extent (placement);
  double n_lines = sqrt (CLAMP (CELLS_PER_LABEL * placement->length, FEWEST_CELLS, MOST_CELLS));
  SmapSize cell = { size.width / n_lines, size.height / n_lines };
  if (!isnormal (cell.width) || !isnormal (cell.height))
    return FALSE;
  double n_seams = fmin ((size.width - least_width) / cell.width, SHARE_PER_TURN * n_lines);
  return n_seams >= 1 && carve_seams (placement, cell, (guint) n_seams) > 0;
}

static gboolean
enlarge_and_carve (Placement *placement, SmapJob *job, GError **error)
{
  SmapSize target = extent (placement);
  double scale = placement_clearing_factor (placement, 1) * (1 + 1e-9);
  placement_scale (placement, CLAMP (scale, 1, GREATEST_START_SCALE));
  if (!placement_inflate (placement, job, error))
    return FALSE;

  /* Horizontal seams are the vertical seams of the mirror image. */
  g_autofree SmapSize *turned_boxes = g_new (SmapSize, placement->length);
  for (guint i = 0; i < placement->length; i++)
    turned_boxes[i] = transposed (placement->boxes[i]);
  Placement turned = { placement->centres, turned_boxes, placement->length };

  gboolean shrank = TRUE;
  for (int turn = 0; shrank && turn < MOST_TURNS; turn++) {
    if (!smap_job_continue (job, -1, error))
      return FALSE;
    shrank = narrow (placement, target.width);
    transpose_centres (placement);
    shrank |= narrow (&turned, target.height);
    transpose_centres (placement);
  }
  return placement_scale_apart (placement, job, error);
}

static SmapPositions *
carve (SmapDataset *data, const RemovalParams *params, SmapJob *job, GError **error)
{
  return removal_run (enlarge_and_carve, data, params, job, error);
}

SMAP_DEFINE_OVERLAP (
    RemovalParams, removal_params, carve, .needs = SMAP_POSITIONS | SMAP_LABELS,
    .summary = "Enlarges the layout until labels are clear, then cuts out seams of empty space",
    .reference = "Avidan and Shamir 2007")
