/* Digests of what a figure was measured on. Whether two figures compare is decided from these, and
 * so from the data itself, not from how the study was written. */
#pragma once

#include "study/design/reference.h"

/* For the dataset's records, the kind of its items, or its very items. @loaded is the digest of the
 * records as they were read: a column that a transform adds does not make them other records. */
char *basis_of_data (SmapDataset *data, const char *loaded, Sameness sameness);

/* That, and for a metric also its settings and whatever it judges the map against. */
char *basis_of_figure (SmapDataset *data, const char *loaded, Sameness sameness,
                       const Instrument *reporter);
