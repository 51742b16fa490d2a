/* The words round a treemap: title, breadcrumbs and footnotes. */
#pragma once

#include "common/chart/chart.h"
#include "outline.h"

Chart caption_begin (SmapScene *scene, SmapDataset *data, SmapView *view, const Hierarchy *tree);
void caption_add_trail (Chart *chart, const Policy *policy, const Subject *focus);

/* Says what the areas are, how much of them is selected, and what is not drawn. */
void caption_add_footnotes (Chart *chart, const Policy *policy, const Subject *focus,
                            gboolean is_counting);
