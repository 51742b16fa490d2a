/* What every method of overlap removal promises, on ordinary and on awkward layouts. */

#include "support/samples.h"
#include "support/trial.h"

static const char *const methods[] = { "inflate", "scale", "prism", "carve" };

typedef enum {
  UNIFORM,
  CLUMPS,
  ALL_COINCIDENT,
  HEAPS,
  NEARLY_COINCIDENT,
  ROW,
  COLUMN,
  DIAGONAL,
  ONE_HUGE_LABEL,
  ONE_OUTLIER,
  SOME_WITHOUT_SIZE,
  ALL_WITHOUT_SIZE,
  LINES_WITHOUT_AREA,
  TINY_POSITIONS,
  VAST_POSITIONS,
  FAR_FROM_ZERO,
  N_KINDS,
} Kind;

static SmapPoint
make_point (Kind kind, guint item, SmapRandom *random)
{
  double x = 300 * smap_random_uniform (random), y = 200 * smap_random_uniform (random);
  switch (kind) {
  case CLUMPS:
    return (SmapPoint){ 400 * (item % 3) + x / 20, 300 * (item % 2) + y / 20 };
  case ALL_COINCIDENT:
    return (SmapPoint){ 7, -3 };
  case HEAPS:
    return (SmapPoint){ 10 * round (x / 100), 10 * round (y / 100) };
  case NEARLY_COINCIDENT:
    return (SmapPoint){ item % 2 + x * 1e-14, y * 1e-14 };
  case ROW:
    return (SmapPoint){ x, 5 };
  case COLUMN:
    return (SmapPoint){ 5, y };
  case DIAGONAL:
    return (SmapPoint){ x, 0.3 * x };
  case ONE_OUTLIER:
    return (SmapPoint){ item == 0 ? 1e11 : x, y };
  case TINY_POSITIONS:
    return (SmapPoint){ x * 1e-30, y * 1e-30 };
  case VAST_POSITIONS:
    return (SmapPoint){ x * 1e30, y * 1e30 };
  case FAR_FROM_ZERO:
    return (SmapPoint){ x + 1e17, y - 1e15 };
  default:
    return (SmapPoint){ x, y };
  }
}

static SmapSize
make_box (Kind kind, guint item, SmapRandom *random)
{
  SmapSize box = { 10 + 70 * smap_random_uniform (random), 8 + 8 * smap_random_uniform (random) };
  if (kind == ONE_HUGE_LABEL && item == 0)
    return (SmapSize){ 5000, 2000 };
  if (kind == ALL_WITHOUT_SIZE || (kind == SOME_WITHOUT_SIZE && item % 2))
    return (SmapSize){ 0, 0 };
  if (kind == LINES_WITHOUT_AREA)
    return item % 2 ? (SmapSize){ box.width, 0 } : (SmapSize){ 0, box.width };
  return box;
}

static SmapDataset *
make_layout (Kind kind, guint length, guint seed, double scale)
{
  SmapRandom random = smap_random_stream (seed, kind);
  g_autofree SmapPoint *points = g_new (SmapPoint, length + 1);
  g_autofree SmapSize *boxes = g_new (SmapSize, length + 1);
  for (guint i = 0; i < length; i++) {
    SmapPoint point = make_point (kind, i, &random);
    points[i] = (SmapPoint){ scale * point.x, scale * point.y };
    boxes[i] = make_box (kind, i, &random);
  }
  return sample_placement (length, points, boxes, NULL);
}

static SmapDataset *
run_method (const char *method, const char *parameters, SmapDataset *data)
{
  g_autofree char *command = g_strdup_printf ("overlap/%s %s", method, parameters);
  return run_steps (command, data);
}

static const SmapPoint *
points_of (SmapDataset *data)
{
  return smap_positions_points (smap_dataset_positions (data));
}

static double
figure_of (SmapDataset *data, const char *metric, const char *figure)
{
  g_autoptr (Trial) trial = trial_run (metric, data, NULL);
  g_assert_no_error (trial->error);
  return trial_figure (trial, figure);
}

static double
through_text (double value)
{
  char text[SMAP_NUMBER_SIZE];
  g_assert_true (smap_parse_number (smap_format_number (text, value), &value));
  return value;
}

/* Over all pairs, with no slack, on the numbers as a file would hold them. */
static guint
count_overlaps (SmapDataset *data)
{
  guint length = smap_items_length (smap_dataset_items (data)), count = 0;
  const SmapSize *boxes = smap_labels_boxes (smap_dataset_labels (data));
  g_autofree SmapPoint *points = g_new (SmapPoint, length);
  for (guint i = 0; i < length; i++) {
    points[i].x = through_text (points_of (data)[i].x);
    points[i].y = through_text (points_of (data)[i].y);
    for (guint j = 0; j < i; j++)
      count += fabs (points[i].x - points[j].x) < (boxes[i].width + boxes[j].width) / 2 &&
               fabs (points[i].y - points[j].y) < (boxes[i].height + boxes[j].height) / 2;
  }
  return count;
}

static void
test_no_overlap_is_left (gconstpointer method)
{
  static const guint lengths[] = { 0, 1, 2, 3, 12, 50 };
  guint n_removed = 0;
  for (Kind kind = 0; kind < N_KINDS; kind++)
    for (guint i = 0; i < 2 * G_N_ELEMENTS (lengths); i++) {
      g_autoptr (SmapDataset) before = make_layout (kind, lengths[i / 2], i, 1);
      g_autoptr (SmapDataset) after =
          run_method (method, i % 2 ? "rescale=never" : "rescale=always", before);
      if (count_overlaps (after) > 0)
        g_test_fail_printf ("overlaps are left in layout %u of kind %u", i, kind);
      n_removed += count_overlaps (before);
    }
  g_assert_cmpuint (n_removed, >, 10000);
}

static SmapDataset *
with_model (SmapDataset *data)
{
  g_autoptr (SmapModel) model = smap_model_new ("test");
  g_autoptr (SmapPositions) positions =
      smap_positions_new (points_of (data), smap_items_length (smap_dataset_items (data)));
  smap_positions_set_model (positions, model);
  return smap_dataset_with_positions (data, positions);
}

static void
test_clear_layout_stays (gconstpointer method)
{
  SmapPoint points[30];
  SmapSize boxes[30];
  for (guint i = 0; i < 30; i++) {
    points[i] = (SmapPoint){ 40 * (i % 5), 10 * floor (i / 5.0) };
    boxes[i] = (SmapSize){ 40, 10 };
  }
  g_autoptr (SmapDataset) table = sample_placement (30, points, boxes, NULL);
  g_autoptr (SmapDataset) before = with_model (table);
  g_autoptr (SmapDataset) after = run_method (method, "rescale=never", before);
  g_assert_cmpmem (points_of (after), sizeof points, points, sizeof points);
  g_assert_nonnull (smap_positions_model (smap_dataset_positions (after)));
}

static void
test_second_step_moves_nothing (gconstpointer method)
{
  g_autoptr (SmapDataset) layout = make_layout (UNIFORM, 50, 1, 1);
  g_autoptr (SmapDataset) before = with_model (layout);
  g_autoptr (SmapDataset) once = run_method (method, "coverage=0.1", before);
  g_autoptr (SmapDataset) twice = run_method (method, "", once);
  g_assert_null (smap_positions_model (smap_dataset_positions (once)));
  g_assert_cmpmem (points_of (twice), 50 * sizeof (SmapPoint), points_of (once),
                   50 * sizeof (SmapPoint));
  g_assert_true (smap_positions_origin (smap_dataset_positions (twice)) ==
                 smap_dataset_positions (before));
}

static void
test_any_scale_ends_compact (gconstpointer method)
{
  static const double scales[] = { 1e-9, 1, 1e9 };
  gboolean is_baseline = g_str_equal (method, "scale");
  for (guint i = 0; i < G_N_ELEMENTS (scales); i++) {
    g_autoptr (SmapDataset) before = make_layout (UNIFORM, 200, 2, scales[i]);
    g_autoptr (SmapDataset) after = run_method (method, "", before);
    double compactness = figure_of (after, "overlaps", "compactness");
    g_assert_cmpfloat (compactness, >, is_baseline ? 1e-5 : 0.2);
    g_assert_cmpfloat (figure_of (after, "movement", "neighbours-kept"), >,
                       is_baseline ? 0.999 : 0.7);
    g_assert_cmpfloat (figure_of (after, "movement", "order-inversions"), <,
                       is_baseline ? 1e-9 : 0.08);
  }
}

static void
test_scale_is_the_least (void)
{
  const SmapPoint points[] = { { 0, 0 }, { 2, 1 }, { 100, 0 } };
  const SmapSize boxes[] = { { 10, 2 }, { 10, 4 }, { 1, 1 } };
  g_autoptr (SmapDataset) before = sample_placement (3, points, boxes, NULL);
  g_autoptr (SmapDataset) after = run_method ("scale", "rescale=never", before);
  g_assert_cmpfloat_with_epsilon (points_of (after)[2].x - points_of (after)[0].x, 300, 1e-5);
}

/* Were a seam ever to cause an overlap, the last scaling would hide it but enlarge the layout. */
static void
test_carving_takes_space_back (void)
{
  g_autoptr (SmapDataset) before = make_layout (UNIFORM, 100, 3, 5);
  g_assert_cmpuint (count_overlaps (before), >, 0);
  g_autoptr (SmapDataset) after = run_method ("carve", "rescale=never", before);
  g_assert_cmpfloat_with_epsilon (figure_of (after, "movement", "hull-area-ratio"), 1, 0.1);
}

static void
test_inflate_beats_prism (void)
{
  for (guint seed = 0; seed < 3; seed++) {
    g_autoptr (SmapDataset) before = make_layout (UNIFORM, 300, seed, 1);
    g_autoptr (SmapDataset) inflated = run_method ("inflate", "", before);
    g_autoptr (SmapDataset) stretched = run_method ("prism", "", before);
    g_assert_cmpfloat (figure_of (inflated, "movement", "neighbours-kept"), >,
                       figure_of (stretched, "movement", "neighbours-kept"));
    g_assert_cmpfloat (figure_of (inflated, "overlaps", "compactness"), >,
                       figure_of (stretched, "overlaps", "compactness"));
    g_assert_cmpfloat (figure_of (inflated, "movement", "aspect-change"), <, 1.1);
  }
}

/* The outlier leaves the rest a heap that must grow a thousand times. */
static void
test_inflate_opens_a_crowd (void)
{
  g_autoptr (SmapDataset) layout = make_layout (UNIFORM, 600, 4, 1);
  g_autofree SmapPoint *points = g_memdup2 (points_of (layout), 600 * sizeof (SmapPoint));
  points[0] = (SmapPoint){ 3e5, 3e5 };
  g_autoptr (SmapDataset) before =
      sample_placement (600, points, smap_labels_boxes (smap_dataset_labels (layout)), NULL);
  g_autoptr (SmapDataset) after = run_method ("inflate", "", before);
  g_assert_cmpfloat (figure_of (after, "movement", "neighbours-kept"), >, 0.6);
  g_assert_cmpfloat (figure_of (after, "overlaps", "compactness"), >, 0.15);
}

static void
test_overflow_is_refused (void)
{
  g_autoptr (SmapDataset) before = make_layout (UNIFORM, 5, 1, 1e300);
  g_autoptr (Trial) trial = trial_run ("inflate", before, NULL);
  g_assert_error (trial->error, SMAP_ERROR, SMAP_ERROR_INPUT);
}

static void
add_for_each_method (const char *name, GTestDataFunc test)
{
  for (guint i = 0; i < G_N_ELEMENTS (methods); i++) {
    g_autofree char *path = g_strdup_printf ("/%s/%s", methods[i], name);
    g_test_add_data_func (path, methods[i], test);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_for_each_method ("no-overlap-is-left", test_no_overlap_is_left);
  add_for_each_method ("clear-layout-stays", test_clear_layout_stays);
  add_for_each_method ("second-step-moves-nothing", test_second_step_moves_nothing);
  add_for_each_method ("any-scale-ends-compact", test_any_scale_ends_compact);
  g_test_add_func ("/scale/is-the-least", test_scale_is_the_least);
  g_test_add_func ("/carve/takes-space-back", test_carving_takes_space_back);
  g_test_add_func ("/inflate/beats-prism", test_inflate_beats_prism);
  g_test_add_func ("/inflate/opens-a-crowd", test_inflate_opens_a_crowd);
  g_test_add_func ("/inflate/overflow-is-refused", test_overflow_is_refused);
  return g_test_run ();
}
