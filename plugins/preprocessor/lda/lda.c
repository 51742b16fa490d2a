/* Latent Dirichlet allocation. Each record is a mixture of topics, and each topic a distribution
 * over the terms. Collapsed Gibbs sampling gives every use of a term a topic, again and again (see
 * draw.c), and the last sample is the result. The topics become the items: a topic occurs in a
 * record by its share of the record's words.
 *
 * Blei, Ng and Jordan 2003; Griffiths and Steyvers 2004. Costs iterations × words × topics. */
#include "common/items/term-limits.h"
#include "common/neighbours/rows.h"
#include "describe.h"
#include "names.h"

typedef struct {
  int topics, iterations;
  double alpha, beta;
  int max_terms, min_records;
  double max_share;
  char *file;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, topics, "How many topics to find", .initial = 50, .min = 1, .max = 10000),
  SMAP_INT (Params, iterations, "How often each word's topic is drawn", .initial = 200, .min = 1),
  SMAP_DOUBLE (Params, alpha, "The prior of each topic in a record; lower gives a record fewer",
               .initial = 0.05, .min = 1e-6, .max = 1000),
  SMAP_DOUBLE (Params, beta, "The prior of each term in a topic; lower gives a topic fewer",
               .initial = 0.05, .min = 1e-6, .max = 1000),
  TERM_LIMIT_PARAMS (Params),
  SMAP_FILE (Params, file, "A table that names topics, with the columns id and label"),
};

/* Most shares are 0 and a few near 1. Their roots spread more evenly, so a correlation between
 * topics is not settled by the few records that one topic fills. */
static double
root_of_share (double share, guint topic, guint record, gconstpointer data)
{
  return sqrt (share);
}

static SmapDataset *
find_topics (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (GPtrArray) names = p->file ? read_topic_names (p->file, p->topics, job, error) : NULL;
  if (p->file && !names)
    return NULL;
  TermLimits limits = { p->max_terms, p->min_records, p->max_share };
  TopicPriors priors = { p->alpha, p->beta };
  g_autoptr (SmapTerms) terms = limit_terms (smap_dataset_terms (data), limits, job, error);
  g_auto (Topics) topics = { 0 };
  if (!terms || !sample_topics (smap_terms_counts (terms), p->topics, priors, p->iterations,
                                &topics, job, error))
    return NULL;
  if (smap_matrix_n_rows (topics.by_term) < (guint) p->topics)
    smap_job_warn (job, "the records have words for only %u of the %d topics; lower 'topics'",
                   smap_matrix_n_rows (topics.by_term), p->topics);

  g_autoptr (SmapMatrix) shares = topic_shares (&topics);
  g_autoptr (SmapTable) table =
      describe_topics (&topics, shares, terms, smap_dataset_records (data));
  if (names)
    apply_topic_names (table, names, job);
  g_autoptr (SmapMatrix) features = rows_weighted (shares, root_of_share, NULL);
  g_autoptr (SmapColumn) keys = term_keys (terms);
  g_autoptr (SmapModel) model = topic_model_new (keys, topics.by_term, priors);
  g_autoptr (SmapItems) items = smap_items_new (SMAP_ITEMS_TOPICS, table, shares);
  smap_items_set_features (items, features, NULL);
  smap_items_set_model (items, model);
  return smap_dataset_with_items (data, items);
}

SMAP_DEFINE_PREPROCESSOR (Params, params, find_topics, .needs = SMAP_RECORDS | SMAP_TERMS,
                          .adds = SMAP_ITEMS | SMAP_FEATURES,
                          .summary = "Finds the topics that the records mix, and maps those",
                          .reference = "Blei, Ng and Jordan 2003; Griffiths and Steyvers 2004")
