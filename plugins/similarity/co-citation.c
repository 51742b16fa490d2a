/* Co-citation: two papers are alike if others cite them together. The strength is the number of
 * records that cite both, |Ca ∩ Cb|, or that over √(|Ca| |Cb|). Only citations by the input's own
 * records are known. A term or topic has the citations of the records that hold it.
 *
 * Small 1973. Costs the sum, over the records, of the square of how many items each cites. */
#include "common/citations/citations.h"

static const SmapParam params[] = {
  CITATION_PARAMS,
};

static SmapNetwork *
link_items (SmapDataset *data, const CitationParams *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) cited = citations_among_records (data, error);
  if (!cited)
    return NULL;
  g_autoptr (SmapMatrix) citing = smap_matrix_transpose (cited);
  return link_by_profiles (smap_dataset_items (data), citing, p, job, error);
}

SMAP_DEFINE_SIMILARITY (CitationParams, params, link_items, .needs = SMAP_RECORDS | SMAP_ITEMS,
                        .summary = "Links items that are cited together", .reference = "Small 1973")
