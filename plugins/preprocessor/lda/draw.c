/* A token of the term w in the record d takes the topic k with a probability in proportion to
 *
 *   (n(d, k) + α) (n(w, k) + β) / (n(k) + V β)
 *
 * where the counts leave the token itself out. The draw is exact. It is quick because the topics
 * are weighed LANES at a time, and because most tokens keep their topic, which is tested first and
 * then changes no count. */
#include "draw.h"

typedef float Lanes __attribute__ ((vector_size (LANES * sizeof (float)), aligned (4), may_alias));

typedef struct {
  gint64 *sizes;
  float all_betas;
  float *inverse;         /* 1 / (n(k) + V β), and 0 beyond the last topic */
  float *inverse_without; /* the same with one token fewer */
} Sizes;

static inline void
resize_topic (const Sizes *s, guint topic, int change)
{
  gint64 size = s->sizes[topic] += change;
  s->inverse[topic] = 1 / ((float) size + s->all_betas);
  s->inverse_without[topic] = 1 / ((float) MAX (size - 1, 0) + s->all_betas);
}

/* The topic at @target along the weights, taken lane by lane. @running holds each lane's running
 * sums, and @before the sums of the lanes before each. */
static inline guint
find_topic (const float *running, guint width, const float before[LANES], float target)
{
  guint lane = 0;
#pragma GCC unroll 8
  for (guint next = 1; next < LANES; next++)
    lane += before[next] <= target;
  target -= before[lane];
  guint topic = lane;
  for (guint k = lane; k < width; k += LANES)
    topic += running[k] <= target ? LANES : 0;
  return topic;
}

/* The sums are made in the same order whatever the width of the processor's vectors. */
#ifdef __x86_64__
__attribute__ ((target_clones ("avx2", "default")))
#endif
static void
draw_each (Token *tokens, gsize n_tokens, const TopicCounts *counts, const Sizes *sizes,
           const float *gap, float *running, SmapRandom random)
{
  const gsize width = counts->width;
  const float alpha = (float) counts->priors.alpha, beta = (float) counts->priors.beta;
  for (gsize i = 0; i < n_tokens; i++) {
    float chance = (float) smap_random_uniform (&random);
    guint old = tokens[i].topic;
    float *record = counts->in_record + tokens[i].record * width;
    float *term = counts->of_term + tokens[i].term * width;

    const float *all_but_old = gap - old;
    Lanes sums = { 0 };
    for (gsize k = 0; k < width; k += LANES) {
      sums += (*(Lanes *) (record + k) + alpha) * (*(Lanes *) (term + k) + beta) *
              (*(Lanes *) (sizes->inverse + k) * *(const Lanes *) (all_but_old + k));
      *(Lanes *) (running + k) = sums;
    }
    float before[LANES + 1] = { 0 };
#pragma GCC unroll 8
    for (guint lane = 0; lane < LANES; lane++)
      before[lane + 1] = before[lane] + sums[lane];
    float staying =
        (record[old] - 1 + alpha) * (term[old] - 1 + beta) * sizes->inverse_without[old];
    float target = chance * (before[LANES] + staying);
    if (target >= before[LANES])
      continue;

    guint topic = find_topic (running, width, before, target);
    if (topic >= counts->n_topics) /* rounding, at the very end of a lane */
      continue;
    tokens[i].topic = topic;
    record[old]--;
    term[old]--;
    resize_topic (sizes, old, -1);
    record[topic]++;
    term[topic]++;
    resize_topic (sizes, topic, +1);
  }
}

void
draw_topics (Token *tokens, gsize n_tokens, const TopicCounts *counts, gint64 *topic_sizes,
             SmapRandom random)
{
  gsize width = counts->width;
  g_autofree float *inverse = g_new0 (float, width), *inverse_without = g_new0 (float, width);
  Sizes sizes = { topic_sizes, (float) (counts->n_terms * counts->priors.beta), inverse,
                  inverse_without };
  for (guint topic = 0; topic < counts->n_topics; topic++)
    resize_topic (&sizes, topic, 0);

  /* Ones with a zero in the middle: read from the right place, they mask any one topic. */
  g_autofree float *ones = g_new (float, 2 * width);
  for (gsize k = 0; k < 2 * width; k++)
    ones[k] = k == width ? 0 : 1;
  g_autofree float *running = g_new0 (float, width);
  draw_each (tokens, n_tokens, counts, &sizes, ones + width, running, random);
}
