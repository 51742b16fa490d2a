/* A bar for each of the heaviest items. A click on one selects the records behind it. */
#include <smap.h>

typedef struct {
  int count;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, count, "How many bars to draw", .initial = 20, .min = 1),
};

static int
heavier_first (gconstpointer a, gconstpointer b, gpointer items)
{
  double first = smap_items_weight (items, *(const guint *) a);
  double second = smap_items_weight (items, *(const guint *) b);
  return (first < second) - (first > second);
}

static SmapScene *
lay_out (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  static const SmapStyle bar = { .fill = 0x4682b4ff };
  static const SmapStyle name = { .fill = 0x222222ff, .font_size = 6, .align = SMAP_ALIGN_RIGHT };
  SmapItems *items = smap_dataset_items (data);
  guint n_items = smap_items_length (items), n_bars = MIN ((guint) p->count, n_items);
  g_autofree guint *order = g_new0 (guint, n_items + 1);
  for (guint item = 0; item < n_items; item++)
    order[item] = item;
  g_qsort_with_data (order, (int) n_items, sizeof *order, heavier_first, items);

  SmapScene *scene = smap_scene_new (smap_job_view (job));
  for (guint i = 0; i < n_bars; i++) {
    double weight = smap_items_weight (items, order[i]), top = 10.0 * i;
    double length = weight > 0 ? 200 * weight / smap_items_weight (items, order[0]) : 0;
    const char *label = smap_items_label (items, order[i]);
    SmapRow records = smap_matrix_row (smap_items_occurrences (items), order[i]);
    SmapMark *mark = smap_scene_add_box (scene, (SmapBox){ 0, top, length, top + 8 }, &bar);
    smap_mark_identify (mark, "datum", smap_items_id (items, order[i]), NULL);
    smap_mark_describe (mark, label, weight);
    smap_mark_set_records (mark, records.columns, records.length);
    smap_scene_add_text (scene, (SmapPoint){ -2, top + 4 }, label, &name);
  }
  smap_scene_fit (scene, (SmapBox){ -80, -10, 210, 10.0 * n_bars + 10 }, smap_scene_page (scene));
  return scene;
}

SMAP_DEFINE_LAYOUT (Params, params, lay_out, .needs = SMAP_ITEMS,
                    .summary = "Draws the heaviest items as bars")
