/* Bibliographic coupling: two papers are alike if they cite the same works. The strength is the
 * number of shared references, |Ra ∩ Rb|, or that over √(|Ra| |Rb|). A term or topic has the
 * references of the records that hold it.
 *
 * Kessler 1963. Costs the sum, over the cited works, of the square of how many items cite each. */
#include "common/citations/citations.h"

static const SmapParam params[] = {
  CITATION_PARAMS,
};

static SmapNetwork *
link_items (SmapDataset *data, const CitationParams *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) cited = citations_of_any_work (data, error);
  return cited ? link_by_profiles (smap_dataset_items (data), cited, p, job, error) : NULL;
}

SMAP_DEFINE_SIMILARITY (CitationParams, params, link_items, .needs = SMAP_RECORDS | SMAP_ITEMS,
                        .summary = "Links items that cite the same works",
                        .reference = "Kessler 1963")
