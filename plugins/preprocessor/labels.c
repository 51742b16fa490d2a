/* A label's font size grows with the square root of its weight, so that its area follows the
 * weight, between two limits. Its box is measured in the font that will be drawn. */
#include <smap.h>

typedef struct {
  char *font;
  double smallest, largest;
} Params;

static const SmapParam params[] = {
  SMAP_STRING (Params, font, "A font family and style", .text = "Lato"),
  SMAP_DOUBLE (Params, smallest, "The font size of the lightest item, in the map's units",
               .initial = 12, .min = 0.001, .max = 1e6),
  SMAP_DOUBLE (Params, largest, "The font size of the heaviest item", .initial = 26, .min = 0.001,
               .max = 1e6),
};

static SmapDataset *
measure (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  if (p->smallest > p->largest)
    return smap_fail (error, SMAP_ERROR_USAGE, "`smallest` is greater than `largest`; swap them");
  SmapItems *items = smap_dataset_items (data);
  guint n_items = smap_items_length (items);
  double least = INFINITY, most = 0;
  for (guint item = 0; item < n_items; item++) {
    least = MIN (least, sqrt (smap_items_weight (items, item)));
    most = MAX (most, sqrt (smap_items_weight (items, item)));
  }
  g_autofree double *sizes = g_new (double, n_items + 1);
  g_autofree SmapSize *boxes = g_new (SmapSize, n_items + 1);
  for (guint item = 0; item < n_items; item++) {
    if (item % 256 == 0 && !smap_job_continue (job, (double) item / n_items, error))
      return NULL;
    double share =
        most > least ? (sqrt (smap_items_weight (items, item)) - least) / (most - least) : 0;
    sizes[item] = p->smallest + share * (p->largest - p->smallest);
    boxes[item] = smap_text_measure (smap_items_label (items, item), p->font, sizes[item]);
  }
  g_autoptr (SmapLabels) labels = smap_labels_new (p->font, sizes, boxes, n_items);
  return smap_dataset_with_labels (data, labels);
}

SMAP_DEFINE_PREPROCESSOR (Params, params, measure, .needs = SMAP_ITEMS, .adds = SMAP_LABELS,
                          .automatic = TRUE,
                          .summary = "Sizes each item's label by its weight, and measures its box")
