/* A token of the term w in the record d takes the topic k with a probability in proportion to
 *
 *   (n(d, k) + α) (n(w, k) + β) / (n(k) + V β)
 *
 * where the counts leave the token itself out. Three things make that quick. The topics are weighed
 * LANES at a time. A long list is worked on at several far-apart places, whose tokens all draw
 * before any count changes, so that the processor need not finish one draw to begin the next. And
 * most tokens draw the topic that they had, which their total weight tells. */
#include "draw.h"

enum {
  PLACES = 2 * LANES,
  CACHE_LINE = 64,
  LONG_LIST = 4000,
  /* In a long list n(k) is so large that it can be read anew only once in this many batches. */
  BATCHES_A_READING = 8,
};

/* Each array has a value for every topic. */
typedef struct {
  gsize width;
  float alpha, beta, all_betas;
  float *sizes, *changes; /* n(k) is their sum; apart, a change is not lost in a large size */
  float *inverses;        /* 1 / (n(k) + V β), and 0 beyond the last topic */
  float *running;         /* for each place, each lane's running sum of the weights */
  const float *gap;       /* a zero amid ones: read from the right place, it masks any one topic */
} Scales;

/* One token from each place. */
typedef struct {
  float chance[PLACES];
  float in_record[PLACES], of_term[PLACES], size[PLACES]; /* of the token's old topic */
  Lanes totals[PLACES]; /* of the other topics' weights, in each lane */
  float within[PLACES]; /* how far the draw falls into the chosen lane */
  int lane[PLACES];     /* LANES where the draw falls on the old topic */
} Batch;

/* The old topic is weighed apart, without the token, so that no count need change beforehand. */
INLINE void
weigh_topics (const Scales *s, const TopicCounts *counts, Token token, Batch *batch, gsize place)
{
  const float *record = counts->in_record + token.record * s->width;
  const float *term = counts->of_term + token.term * s->width;
  const float *all_but_old = s->gap - token.topic;
  batch->in_record[place] = record[token.topic];
  batch->of_term[place] = term[token.topic];
  batch->size[place] = s->sizes[token.topic] + s->changes[token.topic];
  float *running = s->running + place * s->width;
  Lanes sums = { 0 };
#pragma GCC unroll 8
  for (gsize k = 0; k < s->width; k += LANES) {
    sums += (*(const Lanes *) (record + k) + s->alpha) * (*(const Lanes *) (term + k) + s->beta) *
            (*(const Lanes *) (s->inverses + k) * *(const Lanes *) (all_but_old + k));
    *(Lanes *) (running + k) = sums;
  }
  batch->totals[place] = sums;
}

INLINE void
transpose (const Lanes rows[LANES], Lanes columns[LANES])
{
  Lanes pairs[LANES], fours[LANES];
#pragma GCC unroll 4
  for (guint i = 0; i < LANES; i += 2) {
    pairs[i] = __builtin_shufflevector (rows[i], rows[i + 1], 0, 8, 1, 9, 4, 12, 5, 13);
    pairs[i + 1] = __builtin_shufflevector (rows[i], rows[i + 1], 2, 10, 3, 11, 6, 14, 7, 15);
  }
#pragma GCC unroll 4
  for (guint i = 0; i < LANES; i += 2) {
    const Lanes *from = pairs + (i & 4) + i / 2 % 2;
    fours[i] = __builtin_shufflevector (from[0], from[2], 0, 1, 8, 9, 4, 5, 12, 13);
    fours[i + 1] = __builtin_shufflevector (from[0], from[2], 2, 3, 10, 11, 6, 7, 14, 15);
  }
#pragma GCC unroll 4
  for (guint i = 0; i < LANES / 2; i++) {
    columns[i] = __builtin_shufflevector (fours[i], fours[i + 4], 0, 1, 2, 3, 8, 9, 10, 11);
    columns[i + 4] = __builtin_shufflevector (fours[i], fours[i + 4], 4, 5, 6, 7, 12, 13, 14, 15);
  }
}

/* For LANES places at once. The weights lie end to end, lane after lane, with the old topic's last.
 */
INLINE void
choose_lanes (const Scales *s, Batch *batch, gsize first)
{
  Lanes totals[LANES];
  transpose (batch->totals + first, totals);
  Lanes total = (*(Lanes *) (batch->in_record + first) - 1 + s->alpha) *
                (*(Lanes *) (batch->of_term + first) - 1 + s->beta) /
                (*(Lanes *) (batch->size + first) - 1 + s->all_betas);
#pragma GCC unroll 8
  for (guint lane = 0; lane < LANES; lane++)
    total += totals[lane];
  Lanes within = total * *(Lanes *) (batch->chance + first);
  Flags passed = ~(Flags){ 0 }, chosen = { 0 };
#pragma GCC unroll 8
  for (guint lane = 0; lane < LANES; lane++) {
    passed &= within >= totals[lane];
    within -= LANES_WHERE (passed, totals[lane]);
    chosen -= passed;
  }
  *(Lanes *) (batch->within + first) = within;
  *(Flags *) (batch->lane + first) = chosen;
}

/* A draw that falls within a lane is less than the lane's total, so it ends on a topic that has
 * weight. */
INLINE guint
choose_topic (const Scales *s, const Batch *batch, gsize place)
{
  const float *running = s->running + place * s->width + batch->lane[place];
  guint n_passed = 0;
#pragma GCC unroll 8
  for (gsize k = 0; k < s->width - LANES; k += LANES)
    n_passed += running[k] <= batch->within[place];
  return batch->lane[place] + n_passed * LANES;
}

INLINE void
move_token (const Scales *s, const TopicCounts *counts, Token *token, guint topic)
{
  float *rows[] = { counts->in_record + token->record * s->width,
                    counts->of_term + token->term * s->width, s->changes };
  guint old = token->topic;
  token->topic = topic;
#pragma GCC unroll 3
  for (guint i = 0; i < G_N_ELEMENTS (rows); i++) {
    rows[i][old]--;
    rows[i][topic]++;
  }
}

/* 21 bits are plenty for one draw, so a number serves three. */
INLINE void
draw_chances (float chances[PLACES], gsize count, SmapRandom *random)
{
  guint64 bits = 0;
#pragma GCC unroll 16
  for (gsize place = 0; place < count; place++) {
    bits = place % 3 == 0 ? smap_random_bits (random) : bits >> 21;
    chances[place] = ((float) (int) (bits & 0x1fffff) + 0.5F) / 0x200000;
  }
}

INLINE void
read_sizes (const Scales *s)
{
  for (gsize k = 0; k < s->width; k += LANES)
    *(Lanes *) (s->inverses + k) =
        1 / (*(Lanes *) (s->sizes + k) + *(Lanes *) (s->changes + k) + s->all_betas);
}

/* The tokens of a batch lie @stride apart. */
INLINE void
draw_batch (const Scales *s, const TopicCounts *counts, Token *tokens, gsize stride, gsize length,
            Batch *batch, SmapRandom *random)
{
  draw_chances (batch->chance, length, random);
  for (gsize place = 0; place < length; place++) {
    __builtin_prefetch (tokens + place * stride + TOKENS_AHEAD - 1);
    const float *next = counts->of_term + tokens[place * stride + 1].term * s->width;
#pragma GCC unroll 4
    for (gsize k = 0; k < s->width; k += CACHE_LINE / sizeof (float))
      __builtin_prefetch (next + k);
    weigh_topics (s, counts, tokens[place * stride], batch, place);
  }
  for (gsize first = 0; first < length; first += LANES)
    choose_lanes (s, batch, first);
  /* Listed without a branch, which would be guessed wrong half the time. */
  guint movers[PLACES] = { 0 }, n_movers = 0;
#pragma GCC unroll 16
  for (guint place = 0; place < length; place++) {
    movers[n_movers] = place;
    n_movers += batch->lane[place] < LANES;
  }
  for (guint i = 0; i < n_movers; i++)
    move_token (s, counts, tokens + movers[i] * stride, choose_topic (s, batch, movers[i]));
}

/* The sums are made in the same order whatever the width of the processor's vectors. */
VECTORISED static void
draw_each (Token *tokens, gsize n_tokens, TopicCounts counts, Scales scales, SmapRandom random)
{
  const Scales s = scales;
  Batch batch = { 0 };
  gsize stride = n_tokens < LONG_LIST ? 0 : n_tokens / PLACES;
  for (gsize first = 0; first < stride; first++) {
    if (first % BATCHES_A_READING == 0)
      read_sizes (&s);
    draw_batch (&s, &counts, tokens + first, stride, PLACES, &batch, &random);
  }
  for (gsize first = stride * PLACES; first < n_tokens; first++) {
    read_sizes (&s);
    draw_batch (&s, &counts, tokens + first, 0, 1, &batch, &random);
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
