/* The sampler on several threads. The records are cut into PARTS, and so are the terms, which cuts
 * the tokens into a grid. The cells on one diagonal share no record and no term, so they are
 * sampled at once, and an iteration goes through all the diagonals. Only the topics' sizes are
 * shared: each cell changes its own copy, and the changes are added up after each diagonal. The
 * grid is fixed, so the number of threads changes nothing.
 *
 * Yan, Xu and Qi 2009. */
#include "gibbs.h"

#include "draw.h"

enum {
  PARTS = 8,
  /* Fewer tokens than this are not worth waking the threads for. */
  FEW_TOKENS = 20000,
};

/* A float counts exactly up to here. */
#define MOST_USES 16777216.0
#define MOST_COUNTS 2e9

typedef struct {
  TopicCounts counts;
  Token *tokens; /* cell after cell */
  gsize cell_starts[PARTS * PARTS + 1];
  gint64 *sizes, *sizes_in_part;
  guint64 step; /* how many diagonals are done */
  SmapJob *job;
} Sampler;

static void
sampler_clear (Sampler *self)
{
  g_aligned_free (self->counts.in_record);
  g_aligned_free (self->counts.of_term);
  g_free (self->tokens);
  g_free (self->sizes);
  g_free (self->sizes_in_part);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Sampler, sampler_clear)

/* Terms are dealt out in turn, which gives the parts about as many tokens each. A part's rows of
 * counts lie together, out of the way of other threads. */
static guint
row_of_term (guint term, guint n_terms)
{
  return term % PARTS * (n_terms / PARTS + 1) + term / PARTS;
}

static gsize
tokens_for (float count)
{
  return count > 0 ? (gsize) ceilf (MIN (count, MOST_USES + 2)) : 0;
}

/* The number of tokens, or 0 with an error. */
static gsize
count_tokens (SmapMatrix *counts, GError **error)
{
  g_autofree gsize *of_term = g_new0 (gsize, smap_matrix_n_columns (counts));
  gsize n_tokens = 0, most = 0;
  for (guint record = 0; record < smap_matrix_n_rows (counts); record++) {
    SmapRow row = smap_matrix_row (counts, record);
    gsize in_record = 0;
    for (guint k = 0; k < row.length; k++) {
      in_record += tokens_for (row.values[k]);
      of_term[row.columns[k]] += tokens_for (row.values[k]);
      most = MAX (most, MAX (in_record, of_term[row.columns[k]]));
    }
    n_tokens += in_record;
  }
  if (n_tokens > 0 && most < MOST_USES)
    return n_tokens;
  smap_fail (error, SMAP_ERROR_INPUT,
             n_tokens == 0 ? "no term has a positive count; check the steps that find the terms"
                           : "a term or record has over 16 million uses; lower 'max-share'");
  return 0;
}

/* With no @tokens, only counts how many each cell gets, in @next. */
static void
deal_tokens (SmapMatrix *counts, gsize n_tokens, gsize *next, Token *tokens)
{
  gsize n_dealt = 0;
  for (guint record = 0; record < smap_matrix_n_rows (counts); record++) {
    SmapRow row = smap_matrix_row (counts, record);
    gsize part = n_dealt * PARTS / n_tokens;
    for (guint k = 0; k < row.length; k++) {
      Token token = { record, row_of_term (row.columns[k], smap_matrix_n_columns (counts)) };
      for (gsize left = tokens_for (row.values[k]); left > 0; left--, n_dealt++) {
        gsize place = next[part * PARTS + row.columns[k] % PARTS]++;
        if (tokens)
          tokens[place] = token;
      }
    }
  }
}

static void
start_at_random (Sampler *self, SmapMatrix *counts, gsize n_tokens)
{
  gsize next[PARTS * PARTS] = { 0 }, width = self->counts.width;
  deal_tokens (counts, n_tokens, next, NULL);
  for (guint cell = 0; cell < PARTS * PARTS; cell++) {
    self->cell_starts[cell + 1] = self->cell_starts[cell] + next[cell];
    next[cell] = self->cell_starts[cell];
  }
  self->tokens = g_new0 (Token, n_tokens + TOKENS_AHEAD);
  deal_tokens (counts, n_tokens, next, self->tokens);

  gsize row_size = width * sizeof (float), alignment = LANES * sizeof (float);
  self->counts.in_record = g_aligned_alloc0 (smap_matrix_n_rows (counts), row_size, alignment);
  self->counts.of_term = g_aligned_alloc0 (self->counts.n_terms + PARTS, row_size, alignment);
  self->sizes = g_new0 (gint64, width);
  self->sizes_in_part = g_new0 (gint64, width * PARTS);
  SmapRandom random = smap_job_random (self->job, 0);
  for (Token *token = self->tokens; token < self->tokens + n_tokens; token++) {
    token->topic = smap_random_below (&random, self->counts.n_topics);
    self->counts.in_record[token->record * width + token->topic]++;
    self->counts.of_term[token->term * width + token->topic]++;
    self->sizes[token->topic]++;
  }
}

static void
sample_cells (guint begin, guint end, gpointer data)
{
  Sampler *self = data;
  gsize width = self->counts.width;
  for (guint part = begin; part < end; part++) {
    const gsize *start = &self->cell_starts[part * PARTS + (part + self->step) % PARTS];
    g_autofree gint64 *sizes = g_memdup2 (self->sizes, width * sizeof (gint64));
    draw_topics (self->tokens + start[0], start[1] - start[0], &self->counts, sizes,
                 smap_job_random (self->job, 1 + self->step * PARTS + part));
    memcpy (self->sizes_in_part + part * width, sizes, width * sizeof (gint64));
  }
}

static void
add_up_changes (Sampler *self)
{
  for (gsize topic = 0; topic < self->counts.n_topics; topic++) {
    gint64 before = self->sizes[topic];
    for (gsize part = 0; part < PARTS; part++)
      self->sizes[topic] += self->sizes_in_part[part * self->counts.width + topic] - before;
  }
}

static int
larger_first (gconstpointer a, gconstpointer b, gpointer data)
{
  const gint64 *sizes = data;
  gint64 first = sizes[*(const guint *) a], second = sizes[*(const guint *) b];
  return (first < second) - (first > second);
}

static SmapMatrix *
by_topic (const float *rows, guint n_rows, guint width, const guint *order, guint n_topics)
{
  g_autoptr (SmapMatrix) sparse = smap_matrix_new_dense (rows, n_rows, width);
  g_autoptr (SmapMatrix) turned = smap_matrix_transpose (sparse);
  return smap_matrix_take (turned, order, n_topics);
}

static Topics
collect_topics (const Sampler *self, guint n_records)
{
  const TopicCounts *counts = &self->counts;
  g_autofree guint *order = g_new0 (guint, counts->n_topics);
  guint n_topics = 0;
  for (guint topic = 0; topic < counts->n_topics; topic++)
    if (self->sizes[topic] > 0)
      order[n_topics++] = topic;
  g_qsort_with_data (order, (int) n_topics, sizeof (guint), larger_first, self->sizes);

  guint n_rows = counts->n_terms + PARTS;
  g_autofree guint *term_of_row = g_new0 (guint, n_rows);
  for (guint term = 0; term < counts->n_terms; term++)
    term_of_row[row_of_term (term, counts->n_terms)] = term;
  g_autoptr (SmapMatrix) by_row =
      by_topic (counts->of_term, n_rows, counts->width, order, n_topics);
  return (Topics){ by_topic (counts->in_record, n_records, counts->width, order, n_topics),
                   smap_matrix_map_columns (by_row, term_of_row, counts->n_terms) };
}

gboolean
sample_topics (SmapMatrix *counts, guint n_topics, TopicPriors priors, guint iterations,
               Topics *topics, SmapJob *job, GError **error)
{
  guint n_records = smap_matrix_n_rows (counts), n_terms = smap_matrix_n_columns (counts);
  if (((double) n_records + n_terms) * n_topics > MOST_COUNTS) {
    smap_fail (error, SMAP_ERROR_INPUT,
               "%u topics for %u records and %u terms would take over 8 GB; lower 'topics'",
               n_topics, n_records, n_terms);
    return FALSE;
  }
  gsize n_tokens = count_tokens (counts, error);
  if (n_tokens == 0)
    return FALSE;
  guint width = (n_topics + LANES - 1) / LANES * LANES;
  g_auto (Sampler) sampler = { .counts = { n_topics, width, n_terms, priors }, .job = job };
  start_at_random (&sampler, counts, n_tokens);

  for (guint64 n_steps = (guint64) iterations * PARTS; sampler.step < n_steps; sampler.step++) {
    if (!smap_job_continue (job, (double) sampler.step / (double) n_steps, error) ||
        !smap_job_parallel (job, PARTS, n_tokens < FEW_TOKENS ? PARTS : 1, sample_cells, &sampler,
                            error))
      return FALSE;
    add_up_changes (&sampler);
  }
  *topics = collect_topics (&sampler, n_records);
  return TRUE;
}

void
topics_clear (Topics *self)
{
  smap_matrix_unref (self->by_record);
  smap_matrix_unref (self->by_term);
}
