/* Who cites what, from the records' `references` column and from the input's own links. */
#pragma once

#include "../neighbours/neighbours.h"

/* Records by cited works, with 1 for a citation. The first works are the records themselves, which
 * a reference names by id or DOI; the rest are works outside them, matched by DOI or by their
 * words. A directed link is a citation by its source, and an undirected one goes both ways.
 *
 * A loader may give one citation both as a link and as a reference that names no record. So where
 * works outside count too, a record's links are used only if it lists no references. */
SmapMatrix *citations_of_any_work (SmapDataset *data, GError **error);

/* Records by records. */
SmapMatrix *citations_among_records (SmapDataset *data, GError **error);

typedef enum {
  CITATION_COSINE,
  CITATION_COUNT,
} CitationMeasure;

typedef struct {
  guint measure;
  int neighbours;
  double threshold;
} CitationParams;

#define CITATION_PARAMS                                                                            \
  SMAP_CHOICE (CitationParams, measure,                                                            \
               "The count of shared citations, or that count over the geometric mean of the two "  \
               "items' own",                                                                       \
               .choices = "cosine|count"),                                                         \
      PRUNING_PARAMS (CitationParams, 8)

/* Links the items that share the most. An item has the sum of the @profiles of its records, each as
 * much as it occurs there. */
SmapNetwork *link_by_profiles (SmapItems *items, SmapMatrix *profiles, const CitationParams *params,
                               SmapJob *job, GError **error);
