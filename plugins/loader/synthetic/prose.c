/* A sentence is a frame whose gaps are filled at random: % with a phrase of the subject, ^ with a
 * verb. No phrase is the subject of a verb in the present tense, so singular and plural both fit.
 * The frames have hardly a noun of their own, which would turn up on the map. */
#include "prose.h"
#include "vocabulary.h"

static const char *const titles[] = {
  "% and %",
  "% as seen through %",
  "From % to %",
  "%, % and %",
  "Beyond %: % and %",
  "On % and %",
  "%: what we can learn from %",
  "Toward % through %",
};
static const char *const openings[] = {
  "Little is known about how to relate % to %.",
  "It has long been difficult to reconcile % with %.",
  "Much has been written about %, but far less about % or %.",
  "To understand %, we must first ^ % and %.",
  "It is now possible to ^ % together with %.",
  "We still cannot predict % from %.",
};
static const char *const aims[] = {
  "We will ^ % and compare what we find with %.",
  "We will also ^ %, % and %.",
  "We propose to ^ % by drawing on % and %.",
  "We then ask whether % can be explained by %.",
  "Where it is feasible, we will ^ % alongside %.",
  "We expect that % will depend on % more than on %.",
  "We intend to ^ % with and without %.",
  "What we learn about % will be applied to %.",
  "We will ^ how % might be linked to %.",
  "Because it is hard to tell % from %, we will ^ both.",
};
static const char *const endings[] = {
  "This should clarify what connects % with %.",
  "What we find will be useful to those who ^ % or %.",
  "If we succeed, it will be easier to ^ % and %.",
  "We will openly publish all that we learn about % and %.",
};
static const char *const verbs[] = { "examine", "investigate", "characterize", "analyze",
                                     "explore", "describe",    "assess",       "evaluate" };

typedef struct {
  char **phrases;
  guint length;
} List;

struct Writer {
  guint n_topics;
  double mixing;
  List general[N_FIELDS], border[N_FIELDS], programs[N_FIELDS][N_PROGRAMS];
  GString *text;
};

static List
split_list (const char *joined)
{
  char **phrases = g_strsplit (joined, "|", -1);
  return (List){ phrases, g_strv_length (phrases) };
}

Writer *
writer_new (guint n_topics, double mixing)
{
  Writer *self = g_new (Writer, 1);
  *self = (Writer){ n_topics, mixing, .text = g_string_new (NULL) };
  for (guint i = 0; i < n_topics; i++) {
    self->general[i] = split_list (research_fields[i].phrases);
    self->border[i] = split_list (research_fields[i].border);
    for (guint k = 0; k < N_PROGRAMS; k++)
      self->programs[i][k] = split_list (research_fields[i].programs[k].phrases);
  }
  return self;
}

void
writer_free (Writer *self)
{
  for (guint i = 0; i < self->n_topics; i++) {
    g_strfreev (self->general[i].phrases);
    g_strfreev (self->border[i].phrases);
    for (guint k = 0; k < N_PROGRAMS; k++)
      g_strfreev (self->programs[i][k].phrases);
  }
  g_string_free (self->text, TRUE);
  g_free (self);
}

guint
draw_zipf (SmapRandom *random, guint n)
{
  guint rank = (guint) (1.5 * pow ((n + 1.5) / 1.5, smap_random_uniform (random)) - 1.5);
  return MIN (rank, n - 1);
}

static const char *
draw_phrase (const Writer *self, const Subject *subject, SmapRandom *random)
{
  gboolean is_aside = smap_random_uniform (random) < self->mixing;
  guint topic = is_aside ? subject->side_topic : subject->topic;
  double kind = smap_random_uniform (random);
  const List *list = &self->programs[topic][subject->program];
  if (kind < 0.1)
    list = &self->border[topic - (topic > 0 && kind < 0.05)];
  else if (kind < 0.28)
    list = &self->general[topic];
  else if (kind < 0.45 || is_aside)
    list = &self->programs[topic][smap_random_below (random, N_PROGRAMS)];
  return list->phrases[draw_zipf (random, list->length)];
}

static void
fill_frame (Writer *self, const char *frame, const Subject *subject, SmapRandom *random)
{
  gsize start = self->text->len;
  for (; *frame; frame++) {
    if (*frame == '%') {
      const char *phrase = draw_phrase (self, subject, random);
      while (strstr (self->text->str + start, phrase))
        phrase = draw_phrase (self, subject, random);
      g_string_append (self->text, phrase);
    } else if (*frame == '^') {
      g_string_append (self->text, verbs[smap_random_below (random, G_N_ELEMENTS (verbs))]);
    } else {
      g_string_append_c (self->text, *frame);
    }
  }
}

const char *
writer_title (Writer *self, const Subject *subject, SmapRandom *random)
{
  g_string_truncate (self->text, 0);
  fill_frame (self, titles[smap_random_below (random, G_N_ELEMENTS (titles))], subject, random);
  self->text->str[0] = g_ascii_toupper (self->text->str[0]);
  return self->text->str;
}

const char *
writer_abstract (Writer *self, const Subject *subject, SmapRandom *random)
{
  g_string_truncate (self->text, 0);
  fill_frame (self, openings[smap_random_below (random, G_N_ELEMENTS (openings))], subject, random);
  /* A stride that is prime to the number of frames repeats none of them. */
  guint aim = smap_random_below (random, G_N_ELEMENTS (aims));
  for (guint n = 3 + smap_random_below (random, 4); n > 0; n--, aim += 3) {
    g_string_append_c (self->text, ' ');
    fill_frame (self, aims[aim % G_N_ELEMENTS (aims)], subject, random);
  }
  g_string_append_c (self->text, ' ');
  fill_frame (self, endings[smap_random_below (random, G_N_ELEMENTS (endings))], subject, random);
  return self->text->str;
}

const char *
writer_keywords (Writer *self, const Subject *subject, SmapRandom *random)
{
  g_string_truncate (self->text, 0);
  fill_frame (self, "%; %; %; %", subject, random);
  return self->text->str;
}
