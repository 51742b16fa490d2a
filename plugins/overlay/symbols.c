/* Proportional symbols: every shape has the area of the disc that it stands in for. */
#include "common/thematic/sizes.h"

static const SmapParam params[] = {
  THEME_PARAMS,
  THEME_LEVEL_PARAM,
  THEME_COLOUR_PARAM,
  SMAP_COLUMN (ThemeParams, shape,
               "A second variable: a column whose commonest value is shown by shape"),
};

/* The last is for all other values. */
static const struct {
  guint corners;
  double turn, notch;
} shapes[] = { { 48, 0, 1 },      { 4, 0.125, 1 }, { 3, 0.75, 1 }, { 4, 0, 1 },
               { 10, 0.75, 0.5 }, { 3, 0.25, 1 },  { 6, 0, 1 } };

enum {
  N_SHAPES = G_N_ELEMENTS (shapes)
};

static SmapMark *
add_shape (SmapScene *scene, guint shape, SmapPoint centre, double radius, const SmapStyle *style)
{
  guint n = shapes[shape].corners;
  radius *= sqrt (G_PI / (n / 2.0 * sin (2 * G_PI / n) * shapes[shape].notch));
  g_autofree SmapPoint *corners = g_new (SmapPoint, n);
  for (guint i = 0; i < n; i++) {
    double angle = 2 * G_PI * (shapes[shape].turn + (double) i / n),
           reach = radius * (i % 2 ? shapes[shape].notch : 1);
    corners[i] = (SmapPoint){ centre.x + reach * cos (angle), centre.y + reach * sin (angle) };
  }
  SmapMark *mark = smap_scene_add_polygon (scene, style);
  smap_mark_add_line (mark, corners, n);
  return mark;
}

/* For each symbol, the value that most of its records have; values are numbered in @names. */
static guint *
find_commonest (const Theme *theme, SmapColumn *column, GPtrArray *names)
{
  guint n_records = smap_column_length (column);
  g_autoptr (GHashTable) numbers = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autofree guint *value_of_record = g_new (guint, n_records + 1);
  for (guint record = 0; record < n_records; record++) {
    g_autofree char *text = smap_column_format (column, record);
    if (!g_hash_table_contains (numbers, text)) {
      g_hash_table_insert (numbers, g_strdup (text), g_memdup2 (&names->len, sizeof (guint)));
      g_ptr_array_add (names, g_strdup (*text ? text : "no data"));
    }
    value_of_record[record] = *(guint *) g_hash_table_lookup (numbers, text);
  }
  g_autoptr (SmapMatrix) counts = smap_matrix_map_columns (
      smap_items_occurrences (smap_dataset_items (theme->data)), value_of_record, names->len);
  if (theme->clusters) {
    g_autoptr (SmapMatrix) by_item = smap_matrix_transpose (counts);
    g_autoptr (SmapMatrix) by_cluster = smap_matrix_map_columns (
        by_item, smap_clusters_membership (theme->clusters), theme->length);
    smap_matrix_unref (counts);
    counts = smap_matrix_transpose (by_cluster);
  }
  guint *commonest = g_new0 (guint, theme->length + 1);
  for (guint index = 0; index < theme->length; index++) {
    SmapRow row = smap_matrix_row (counts, index);
    guint best = 0;
    for (guint i = 1; i < row.length; i++)
      best = row.values[i] > row.values[best] ? i : best;
    commonest[index] = row.length ? row.columns[best] : G_MAXUINT;
  }
  return commonest;
}

/* Gives the shapes to the values that most symbols have, and lists them in the legend. */
static guint *
choose_shapes (Theme *theme, SmapColumn *column)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autofree guint *commonest = find_commonest (theme, column, names);
  g_autoptr (SmapClusters) ranked = smap_clusters_new (commonest, theme->length);
  guint *chosen = g_new0 (guint, theme->length + 1);
  const char *meanings[N_SHAPES] = { 0 };
  for (guint index = 0; index < theme->length; index++) {
    chosen[index] = MIN (smap_clusters_membership (ranked)[index], N_SHAPES - 1);
    meanings[chosen[index]] =
        chosen[index] == N_SHAPES - 1 && smap_clusters_count (ranked) > N_SHAPES ? "others"
        : commonest[index] == G_MAXUINT                                          ? "no records"
                                        : names->pdata[commonest[index]];
  }
  Legend *legend = &theme->legend;
  double unit = legend->page.unit;
  g_autofree char *heading = g_strconcat ("Commonest ", smap_column_name (column), NULL);
  legend->y += unit;
  legend_add_heading (legend, heading);
  for (guint shape = 0; shape < N_SHAPES && meanings[shape]; shape++) {
    SmapStyle style = legend_style (legend, 0xf2f2f0ff);
    SmapPoint centre = { legend->page.legend.left + 0.7 * unit, legend->y + 0.8 * unit };
    smap_mark_identify (add_shape (theme->scene, shape, centre, 0.5 * unit, &style), legend->role,
                        NULL, NULL);
    legend_add_beside (legend, 1.9 * unit, 1.6 * unit, meanings[shape]);
  }
  return chosen;
}

/* Symbols that stand for whole countries should not have to compete with every label. */
static void
fade_labels (SmapScene *scene)
{
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapStyle style = *smap_mark_style (smap_scene_mark (scene, i));
    style.fill = smap_colour_with_opacity (style.fill, 0.45);
    style.stroke = 0;
    if (g_str_equal (smap_mark_role (smap_scene_mark (scene, i)), "label"))
      smap_mark_set_style (smap_scene_mark (scene, i), &style);
  }
}

static SmapScene *
overlay (SmapDataset *data, const ThemeParams *p, SmapJob *job, GError **error)
{
  const double opacity = 0.85;
  SmapColumn *shape_column =
      p->shape ? smap_table_require (smap_dataset_records (data), p->shape, error) : NULL;
  if (p->shape && !shape_column)
    return NULL;
  gboolean has_countries = scene_has_role (smap_dataset_scene (data), "country");
  g_autoptr (Theme) theme =
      theme_new (data, p, has_countries ? LEVEL_CLUSTERS : LEVEL_ITEMS, job, error);
  g_autoptr (Sizes) sizes = theme ? sizes_new (theme, 0.12, 7, job, error) : NULL;
  if (!sizes)
    return NULL;
  sizes_add_legend (sizes, theme);
  if (theme->clusters && has_countries)
    fade_labels (theme->scene);
  g_autofree guint *chosen = shape_column ? choose_shapes (theme, shape_column) : NULL;
  for (guint i = 0; i < theme->length; i++) {
    guint index = sizes->order[i];
    SmapStyle style = sizes_style (sizes, theme, index, opacity);
    SmapMark *mark = chosen && sizes->radii[index] > 0
                         ? add_shape (theme->scene, chosen[index], theme->places[index],
                                      sizes->radii[index], &style)
                         : sizes_add_disc (sizes, theme, index, theme->places[index], opacity);
    theme_identify (theme, mark, "symbols", index);
  }
  return theme_finish (theme, "symbols");
}

SMAP_DEFINE_OVERLAY (ThemeParams, params, overlay, .needs = THEME_NEEDS, .figures = theme_figures,
                     .summary = "Draws symbols whose area is in proportion to a value")
