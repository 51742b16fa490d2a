/* Inference holds the topics fixed at φ(w | k) = (n(k, w) + β) / (n(k) + V β), and finds the
 * expected number n(k) of a record's words in each topic by repeating, for each word,
 *
 *   γ(k) ∝ φ(w | k) (n(k) without this word + α)
 *
 * That is the Gibbs sampler's rule with expectations in place of draws, so it needs no seed.
 *
 * Asuncion, Welling, Smyth and Teh 2009 (CVB0). Costs terms of the record × topics a round. */
#include "topic-model.h"

#include "../items/term-limits.h"
#include "../neighbours/rows.h"

enum {
  ROUNDS = 30,
  BLOCK = 64,
};

/* The prior leaves a trace of every topic in every record. Less than this many words is none. */
#define LEAST_WORDS 0.25

SmapModel *
topic_model_new (SmapColumn *keys, SmapMatrix *counts, TopicPriors priors)
{
  g_autoptr (SmapTable) vocabulary = smap_table_new (smap_column_length (keys));
  g_autoptr (SmapColumn) key = smap_column_take (keys, "key", NULL, smap_column_length (keys));
  smap_table_add (vocabulary, key);
  g_autoptr (SmapTable) prior_table = smap_table_new (1);
  g_autoptr (SmapColumn) alpha =
      smap_column_new_numbers ("alpha", SMAP_COLUMN_NUMBER, &priors.alpha, 1);
  g_autoptr (SmapColumn) beta =
      smap_column_new_numbers ("beta", SMAP_COLUMN_NUMBER, &priors.beta, 1);
  smap_table_add (prior_table, alpha);
  smap_table_add (prior_table, beta);

  SmapModel *model = smap_model_new (TOPIC_MODEL_KIND);
  smap_model_set_table (model, "vocabulary", vocabulary);
  smap_model_set_matrix (model, "counts", counts);
  smap_model_set_table (model, "priors", prior_table);
  return model;
}

typedef struct {
  SmapMatrix *records, *topics_of_term;
  const double *topic_sizes;
  TopicPriors priors;
  guint n_topics;
  float *shares; /* records by topics */
} Inference;

static void
find_likelihoods (const Inference *inference, guint term, double *likelihoods)
{
  SmapRow row = smap_matrix_row (inference->topics_of_term, term);
  double beta = inference->priors.beta;
  double all_betas = beta * smap_matrix_n_rows (inference->topics_of_term);
  for (guint topic = 0, k = 0; topic < inference->n_topics; topic++) {
    double count = k < row.length && row.columns[k] == topic ? row.values[k++] : 0;
    likelihoods[topic] = (count + beta) / (inference->topic_sizes[topic] + all_betas);
  }
}

/* Renews @gamma for a term that the record uses @count times, and @words with it. */
static void
update_term (const Inference *inference, const double *likelihoods, double count, double *gamma,
             double *words)
{
  double sum = 0;
  for (guint topic = 0; topic < inference->n_topics; topic++) {
    double others = fmax (words[topic] - MIN (count, 1) * gamma[topic], 0);
    words[topic] -= count * gamma[topic];
    sum += gamma[topic] = likelihoods[topic] * (others + inference->priors.alpha);
  }
  for (guint topic = 0; topic < inference->n_topics; topic++)
    words[topic] += count * (gamma[topic] /= sum);
}

static void
infer_record (const Inference *inference, SmapRow record, float *shares)
{
  gsize n_topics = inference->n_topics;
  g_autofree double *likelihoods = g_new (double, record.length *n_topics);
  g_autofree double *gamma = g_new0 (double, record.length *n_topics);
  g_autofree double *words = g_new0 (double, n_topics);
  for (guint k = 0; k < record.length; k++)
    find_likelihoods (inference, record.columns[k], likelihoods + k * n_topics);
  for (guint round = 0; round < ROUNDS; round++)
    for (guint k = 0; k < record.length; k++)
      update_term (inference, likelihoods + k * n_topics, record.values[k], gamma + k * n_topics,
                   words);

  double most = 0, sum = 0;
  for (guint topic = 0; topic < n_topics; topic++)
    most = MAX (most, words[topic]);
  for (guint topic = 0; topic < n_topics; topic++)
    sum += words[topic] = words[topic] >= MIN (LEAST_WORDS, most) ? words[topic] : 0;
  for (guint topic = 0; topic < n_topics; topic++)
    shares[topic] = (float) (words[topic] / sum);
}

static void
infer_block (guint begin, guint end, gpointer data)
{
  const Inference *inference = data;
  for (gsize record = begin; record < end; record++) {
    SmapRow row = smap_matrix_row (inference->records, record);
    if (row.length > 0)
      infer_record (inference, row, inference->shares + record * inference->n_topics);
  }
}

static double
read_prior (SmapModel *model, const char *name)
{
  SmapTable *priors = smap_model_table (model, "priors");
  SmapColumn *column = priors ? smap_table_find (priors, name) : NULL;
  return column && smap_column_length (column) == 1 ? smap_column_number (column, 0) : NAN;
}

SmapMatrix *
topic_model_infer (SmapModel *model, SmapTerms *terms, SmapJob *job, GError **error)
{
  SmapTable *vocabulary = smap_model_table (model, "vocabulary");
  SmapColumn *keys = vocabulary ? smap_table_find (vocabulary, "key") : NULL;
  SmapMatrix *counts = smap_model_matrix (model, "counts");
  TopicPriors priors = { read_prior (model, "alpha"), read_prior (model, "beta") };
  if (strcmp (smap_model_kind (model), TOPIC_MODEL_KIND) != 0 || !keys || !counts ||
      smap_matrix_n_rows (counts) == 0 || rows_have_negative_values (counts) ||
      smap_matrix_n_columns (counts) != smap_column_length (keys) ||
      !(priors.alpha > 0 && priors.beta > 0))
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the model is not a whole topic model; make it again with the step 'lda'");

  g_autoptr (SmapMatrix) records = count_keys (terms, keys);
  g_autoptr (SmapMatrix) topics_of_term = smap_matrix_transpose (counts);
  g_autofree double *topic_sizes = rows_sums (counts);
  guint n_records = smap_matrix_n_rows (records), n_topics = smap_matrix_n_rows (counts);
  g_autofree float *shares = g_new0 (float, (gsize) n_records *n_topics + 1);
  Inference inference = { records, topics_of_term, topic_sizes, priors, n_topics, shares };
  if (!smap_job_parallel (job, n_records, BLOCK, infer_block, &inference, error))
    return NULL;
  return smap_matrix_new_dense (shares, n_records, n_topics);
}
