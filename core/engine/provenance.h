/* The notes that a caption needs to say where a picture came from. Each returns a new reference. */
#pragma once

#include "runner.h"

/* For the dataset that @step has just made. */
SmapDataset *provenance_of_step (SmapDataset *data, const Workflow *workflow, const PlanStep *step);

/* The title is apart from the rest, so that a result that was kept still serves when only that has
 * changed. */
SmapDataset *provenance_of_title (SmapDataset *data, const Workflow *workflow);

SmapDataset *provenance_of_view (SmapDataset *data, const ViewState *state);

/* For exporters: the figures so far, and whether each <require> holds. */
SmapDataset *provenance_of_run (SmapDataset *data, const Run *run, const Workflow *workflow);
