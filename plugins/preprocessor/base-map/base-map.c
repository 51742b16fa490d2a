/* Takes a finished map as it is, and makes the records the occurrences of its items: 1:1, each on
 * its best item, or 1:n, in shares that add up to 1. matching.h lists the ways to find them.
 *
 * SMAP proposal, section 5.2. */
#include "matching.h"

#include "common/neighbours/rows.h"

typedef enum {
  ASSIGN_SHARES,
  ASSIGN_BEST,
} Assign;

typedef enum {
  MATCH_AUTO,
  MATCH_TERMS,
  MATCH_MODEL,
  MATCH_JOURNAL,
  MATCH_ID,
} Match;

typedef struct {
  char *file, *network;
  guint assign, match;
  char *journals, *column;
} Params;

static const SmapParam params[] = {
  SMAP_FILE (Params, file,
             "A result folder, the UCSD map's folder or a VOSviewer map, as in: smap run overlay "
             "NEW.csv --set base.file=RESULT",
             .required = TRUE),
  SMAP_FILE (Params, network, "The network file that goes with a VOSviewer map file"),
  SMAP_CHOICE (Params, assign, "Whether a record is shared among its items, or goes to the best",
               .choices = "shares|best"),
  SMAP_CHOICE (Params, match, "How a record finds its items; auto goes by the kind of base map",
               .choices = "auto|terms|model|journal|id"),
  SMAP_FILE (Params, journals, "A table with the columns journal, item and optionally fraction"),
  SMAP_COLUMN (Params, column, "The records' column that names their journal", .text = "source"),
};

static const SmapFigure figures[] = {
  { "unmatched-records", SMAP_LOWER_IS_BETTER, "Records that have no place on the base map" },
  { 0 },
};

static Match
usual_match (const Base *base, const Params *p)
{
  if (p->journals)
    return MATCH_JOURNAL;
  if (base->format != BASE_RESULT || base->kind == SMAP_ITEMS_TERMS)
    return MATCH_TERMS;
  return base_has_model (base) ? MATCH_MODEL : MATCH_ID;
}

static SmapMatrix *
match_records (const Base *base, Match match, SmapDataset *data, const Params *p, SmapJob *job,
               GError **error)
{
  SmapTable *records = smap_dataset_records (data);
  if (match == MATCH_ID && !smap_table_find (records, "id"))
    return smap_fail (
        error, SMAP_ERROR_INPUT,
        "records are matched to %s by id, but these have none; add a column 'id', or set 'match'",
        base->name);
  if (match == MATCH_ID)
    return match_by_id (base, records, FALSE);
  if (match == MATCH_JOURNAL && base->format == BASE_UCSD && !p->journals)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "the UCSD map needs a table of journals for that; set 'journals' to it");
  if (match == MATCH_JOURNAL) {
    SmapColumn *column = smap_table_require (records, p->column ? p->column : "source", error);
    return column ? match_by_journal (base, column, p->journals, job, error) : NULL;
  }
  if (match == MATCH_MODEL && !base_has_model (base))
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "%s has no model that places documents; set 'match' to auto", base->name);
  g_autoptr (SmapDataset) with_terms = with_terms_of_base (base, data, job, error);
  if (!with_terms)
    return NULL;
  if (match == MATCH_MODEL)
    return match_by_model (base, with_terms, p->assign == ASSIGN_BEST, job, error);
  return base->format == BASE_UCSD ? match_by_profile (base, with_terms, job, error)
                                   : match_by_terms (base, with_terms);
}

static guint
count_items_reached (SmapMatrix *matches)
{
  g_autofree double *n_records = rows_using_each_column (matches);
  guint n_reached = 0;
  for (guint item = 0; item < smap_matrix_n_columns (matches); item++)
    n_reached += n_records[item] > 0;
  return n_reached;
}

/* A map file does not say whether its labels are terms or journals. A few journals are called like
 * terms, so the way that reaches more of the items settles it. */
static SmapMatrix *
find_matches (Base *base, SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  Match match = p->match == MATCH_AUTO ? usual_match (base, p) : p->match;
  if (base->format != BASE_FILE || match != MATCH_TERMS)
    return match_records (base, match, data, p, job, error);
  g_autoptr (SmapMatrix) by_journal =
      p->match == MATCH_AUTO ? match_records (base, MATCH_JOURNAL, data, p, job, NULL) : NULL;
  guint n_journals = by_journal ? count_items_reached (by_journal) : 0;
  g_autoptr (SmapMatrix) by_terms =
      match_records (base, match, data, p, job, n_journals > 0 ? NULL : error);
  if (n_journals > (by_terms ? count_items_reached (by_terms) : 0))
    return g_steal_pointer (&by_journal);
  base->kind = SMAP_ITEMS_TERMS;
  return g_steal_pointer (&by_terms);
}

static void
report_unmatched (const Base *base, SmapMatrix *shares, SmapJob *job)
{
  guint n_records = smap_matrix_n_rows (shares), n_unmatched = 0;
  for (guint record = 0; record < n_records; record++)
    n_unmatched += smap_matrix_row (shares, record).length == 0;
  smap_job_report (job, "unmatched-records", n_unmatched);
  if (n_unmatched > 0)
    smap_job_warn (job, "%u of %u records match nothing on %s; unmatched.csv lists them",
                   n_unmatched, n_records, base->name);
}

static SmapDataset *
place_records (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  if (p->journals && p->match != MATCH_AUTO && p->match != MATCH_JOURNAL)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "'journals' would not be used; leave it empty, or set 'match' to journal");
  g_autoptr (Base) base = base_read (p->file, p->network, job, error);
  g_autoptr (SmapMatrix) matches = base ? find_matches (base, data, p, job, error) : NULL;
  if (!matches)
    return NULL;
  g_autoptr (SmapMatrix) shares = as_shares (matches, p->assign == ASSIGN_BEST);
  g_autoptr (SmapMatrix) occurrences = smap_matrix_transpose (shares);
  report_unmatched (base, shares, job);

  g_autoptr (SmapItems) items = smap_items_new (base->kind, base->items, occurrences);
  g_autoptr (SmapDataset) named = smap_dataset_with_note (data, "base-map", base->name);
  g_autoptr (SmapDataset) noted =
      smap_dataset_with_note (named, "terrain", base_setting (base, "terrain"));
  g_autoptr (SmapDataset) listed = smap_dataset_with_items (noted, items);
  g_autoptr (SmapDataset) labelled =
      base->labels ? smap_dataset_with_labels (listed, base->labels) : smap_dataset_ref (listed);
  g_autoptr (SmapDataset) linked = smap_dataset_with_network (labelled, base->network);
  g_autoptr (SmapDataset) placed = smap_dataset_with_positions (linked, base->positions);
  return smap_dataset_with_clusters (placed, base->clusters);
}

SMAP_DEFINE_PREPROCESSOR (Params, params, place_records, .needs = SMAP_RECORDS,
                          .adds = SMAP_ITEMS | SMAP_NETWORK | SMAP_POSITIONS | SMAP_CLUSTERS,
                          .figures = figures,
                          .summary = "Puts the records on a finished map, without moving anything",
                          .reference = "Börner et al. 2012")
