/* Takes each item's label box from two columns, and finds the largest font size at which the label
 * fits it. Linear in the items. */

#include "common/spacing/removal.h"

/* The share of its box that a label may fill, so that labels whose boxes touch do not. */
#define FILL 0.92

typedef struct {
  char *width, *height, *font;
} Params;

static const SmapParam params[] = {
  SMAP_COLUMN (Params, width, "The column of the boxes' widths, in the units of the positions",
               .text = "width", .required = TRUE),
  SMAP_COLUMN (Params, height, "The column of their heights", .text = "height", .required = TRUE),
  SMAP_STRING (Params, font, "The labels' font: a family and style", .text = "Lato"),
};

/* Numbers in a text column are read, so that the error names the one value that is at fault. */
static double *
read_lengths (SmapItems *items, const char *name, GError **error)
{
  SmapColumn *column = smap_table_require (smap_items_table (items), name, error);
  if (!column)
    return NULL;
  g_autofree double *lengths = g_new0 (double, smap_items_length (items) + 1);
  for (guint i = 0; i < smap_items_length (items); i++) {
    g_autofree char *text = smap_column_format (column, i);
    if (!smap_parse_number (text, &lengths[i]) || lengths[i] < 0)
      return smap_fail (error, SMAP_ERROR_INPUT,
                        "item '%s' has '%.40s' in the column '%s'; give it a number of 0 or more",
                        smap_items_id (items, i), text, name);
  }
  return g_steal_pointer (&lengths);
}

static double
fitting_font_size (const char *label, const char *font, SmapSize box)
{
  SmapSize text = smap_text_measure (label, font, 1);
  double size = box.height / MAX (text.height, 1);
  return FILL * (text.width > 0 ? MIN (size, box.width / text.width) : size);
}

static SmapDataset *
take_boxes (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapItems *items = smap_dataset_items (data);
  g_autofree double *widths = read_lengths (items, p->width, error);
  g_autofree double *heights = widths ? read_lengths (items, p->height, error) : NULL;
  if (!heights)
    return NULL;

  guint length = smap_items_length (items);
  g_autofree SmapSize *boxes = g_new (SmapSize, length);
  g_autofree double *font_sizes = g_new (double, length);
  for (guint i = 0; i < length; i++) {
    if (i % 256 == 0 && !smap_job_continue (job, (double) i / length, error))
      return NULL;
    boxes[i] = (SmapSize){ widths[i], heights[i] };
    font_sizes[i] = fitting_font_size (smap_items_label (items, i), p->font, boxes[i]);
  }
  g_autoptr (SmapLabels) labels = smap_labels_new (p->font, font_sizes, boxes, length);
  g_autoptr (SmapDataset) labelled = smap_dataset_with_labels (data, labels);
  return smap_dataset_with_note (labelled, REMOVAL_GIVEN_BOXES_NOTE, "true");
}

SMAP_DEFINE_PREPROCESSOR (Params, params, take_boxes, .needs = SMAP_ITEMS, .adds = SMAP_LABELS,
                          .summary = "Takes the label boxes from width and height columns")
