/* A token of the term w in the record d takes the topic k with a probability in proportion to
 *
 *   (n(d, k) + α) (n(w, k) + β) / (n(k) + V β)
 *
 * where the counts leave the token itself out. Two things make that quick. The topics are weighed
 * LANES at a time. And a long list is worked on at several far-apart places, whose tokens all draw
 * before any count changes, so that the processor need not finish one draw to begin the next. */
#include "draw.h"

#include "common/embedding/vectorised.h"

enum {
  PLACES = LANES,
  CACHE_LINE = 64,
  LONG_LIST = 2000,
  /* In a long list n(k) is so large that it can be read anew only once in this many batches. */
  BATCHES_A_READING = 16,
};

typedef float Lanes __attribute__ ((vector_size (LANES * sizeof (float)), aligned (4), may_alias));
typedef int Flags __attribute__ ((vector_size (LANES * sizeof (int)), aligned (4), may_alias));

/* Only code that is inlined is compiled anew for each processor. */
#define INLINE static inline __attribute__ ((always_inline))

/* Each array has a value for every topic. */
typedef struct {
  gsize width;
  float alpha, beta, all_betas;
  float *sizes, *changes; /* n(k) is their sum; apart, a change is not lost in a large size */
  float *inverses;        /* 1 / (n(k) + V β), and 0 beyond the last topic */
  float *running;         /* for each place, each lane's running sum of the weights */
  const float *gap;       /* a zero amid ones: read from the right place, it masks any one topic */
} Scales;

/* One token from each place. In the arrays that end with PLACES, each has its own lane. */
typedef struct {
  guint length;
  Token *tokens[PLACES];
  float chance[PLACES];
  float staying[PLACES];       /* the weight of the token's old topic */
  float totals[LANES][PLACES]; /* of the other topics' weights, in each lane */
  float within[PLACES];        /* how far the draw falls into the chosen lane */
  int lane[PLACES];            /* LANES where the draw falls on the old topic */
} Batch;

/* The old topic is weighed apart, without the token, so that no count need change beforehand. */
INLINE void
weigh_topics (const Scales *s, const TopicCounts *counts, Batch *batch, guint place)
{
  const Token *token = batch->tokens[place];
  const float *record = counts->in_record + token->record * s->width;
  const float *term = counts->of_term + token->term * s->width;
  const float *all_but_old = s->gap - token->topic;
  guint old = token->topic;
  batch->staying[place] = (record[old] - 1 + s->alpha) * (term[old] - 1 + s->beta) /
                          (s->sizes[old] + s->changes[old] - 1 + s->all_betas);
  float *running = s->running + place * s->width;
  Lanes sums = { 0 };
  for (gsize k = 0; k < s->width; k += LANES) {
    sums += (*(const Lanes *) (record + k) + s->alpha) * (*(const Lanes *) (term + k) + s->beta) *
            (*(const Lanes *) (s->inverses + k) * *(const Lanes *) (all_but_old + k));
    *(Lanes *) (running + k) = sums;
  }
#pragma GCC unroll 8
  for (guint lane = 0; lane < LANES; lane++)
    batch->totals[lane][place] = sums[lane];
}

/* The weights lie end to end, lane after lane, with the old topic's last. */
INLINE void
choose_lanes (Batch *batch)
{
  Lanes total = *(Lanes *) batch->staying;
  for (guint lane = 0; lane < LANES; lane++)
    total += *(Lanes *) batch->totals[lane];
  Lanes within = total * *(Lanes *) batch->chance;
  Flags passed = ~(Flags){ 0 }, chosen = { 0 };
  for (guint lane = 0; lane < LANES; lane++) {
    passed &= within >= *(Lanes *) batch->totals[lane];
    within -= (Lanes) (passed & *(Flags *) batch->totals[lane]);
    chosen -= passed; /* true is -1 */
  }
  *(Lanes *) batch->within = within;
  *(Flags *) batch->lane = chosen;
}

/* Without a branch, which would be guessed wrong half the time. A draw that falls within a lane is
 * less than the lane's total, so it ends on a topic that has weight. */
INLINE guint
choose_topic (const Scales *s, const Batch *batch, guint place)
{
  guint lane = batch->lane[place] % LANES, old = batch->tokens[place]->topic;
  const float *running = s->running + place * s->width;
  Flags n_passed = { 0 };
  for (gsize k = 0; k < s->width; k += LANES)
    n_passed -= *(const Lanes *) (running + k) <= batch->within[place];
  return old + (batch->lane[place] < LANES) * (lane + n_passed[lane] * LANES - old);
}

INLINE void
count_token (const Scales *s, const TopicCounts *counts, Token token, float change)
{
  counts->in_record[token.record * s->width + token.topic] += change;
  counts->of_term[token.term * s->width + token.topic] += change;
  s->changes[token.topic] += change;
}

/* 21 bits are plenty for one draw, so a number serves three. */
INLINE void
draw_chances (float chances[PLACES], SmapRandom *random)
{
  guint64 bits = 0;
#pragma GCC unroll 8
  for (guint place = 0; place < PLACES; place++) {
    bits = place % 3 == 0 ? smap_random_bits (random) : bits >> 21;
    chances[place] = ((float) (int) (bits & 0x1fffff) + 0.5F) / 0x200000;
  }
}

/* The sums are made in the same order whatever the width of the processor's vectors. */
VECTORISED static void
draw_each (Token *tokens, gsize n_tokens, TopicCounts counts, Scales scales, SmapRandom random)
{
  const Scales s = scales;
  Batch batch = { 0 };
  gsize stride = n_tokens < LONG_LIST ? n_tokens : (n_tokens + PLACES - 1) / PLACES;
  for (gsize first = 0; first < stride; first++) {
    if (stride == n_tokens || first % BATCHES_A_READING == 0)
      for (gsize k = 0; k < s.width; k += LANES)
        *(Lanes *) (s.inverses + k) =
            1 / (*(Lanes *) (s.sizes + k) + *(Lanes *) (s.changes + k) + s.all_betas);
    draw_chances (batch.chance, &random);
    batch.length = 0;
    for (gsize i = first; i < n_tokens; i += stride) {
      const float *next = counts.of_term + tokens[MIN (i + 1, n_tokens - 1)].term * s.width;
      for (gsize k = 0; k < s.width; k += CACHE_LINE / sizeof (float))
        __builtin_prefetch (next + k);
      batch.tokens[batch.length++] = &tokens[i];
    }
    for (guint place = 0; place < batch.length; place++)
      weigh_topics (&s, &counts, &batch, place);
    choose_lanes (&batch);
    guint drawn[PLACES] = { 0 };
    for (guint place = 0; place < batch.length; place++)
      drawn[place] = choose_topic (&s, &batch, place);
    for (guint place = 0; place < batch.length; place++) {
      count_token (&s, &counts, *batch.tokens[place], -1);
      batch.tokens[place]->topic = drawn[place];
      count_token (&s, &counts, *batch.tokens[place], +1);
    }
  }
}

void
draw_topics (Token *tokens, gsize n_tokens, const TopicCounts *counts, gint64 *topic_sizes,
             SmapRandom random)
{
  gsize width = counts->width;
  float *space = g_aligned_alloc0 ((5 + PLACES) * width, sizeof (float), CACHE_LINE);
  float *ones = space + 3 * width;
  for (gsize k = 0; k < 2 * width; k++)
    ones[k] = k == width ? 0 : 1;
  Scales scales = { .width = width,
                    .alpha = (float) counts->priors.alpha,
                    .beta = (float) counts->priors.beta,
                    .all_betas = (float) (counts->n_terms * counts->priors.beta),
                    .sizes = space,
                    .changes = space + width,
                    .inverses = space + 2 * width,
                    .running = space + 5 * width,
                    .gap = ones + width };
  for (gsize topic = 0; topic < width; topic++)
    scales.sizes[topic] = topic < counts->n_topics ? (float) topic_sizes[topic] : INFINITY;
  draw_each (tokens, n_tokens, *counts, scales, random);
  for (guint topic = 0; topic < counts->n_topics; topic++)
    topic_sizes[topic] += (gint64) scales.changes[topic];
  g_aligned_free (space);
}
