/* Invents grants whose topics are known, as a sample and as the truth to test methods against.
 *
 * The topic of rank r gets a share of the records in proportion to r^-imbalance. A record's text is
 * drawn from its program, its topic and the topic's borders, and the share `mixing` of it from one
 * other topic, mostly a neighbour. A record cites earlier ones, mostly of its own topic; half the
 * time it copies another record's reference, which makes citations as unequal as real ones.
 * Cost: linear in the records. */
#include "prose.h"
#include "vocabulary.h"

typedef struct {
  int count, topics;
  double imbalance, mixing;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, count, "How many records to make", .initial = 2000, .max = 50000000),
  SMAP_INT (Params, topics, "How many topics to plant, each a field of research", .initial = 12,
            .min = 1, .max = N_FIELDS),
  SMAP_DOUBLE (Params, imbalance, "How unequal the topics are: 0 for equal sizes, 1 for Zipf's law",
               .initial = 0.4, .max = 4),
  SMAP_DOUBLE (Params, mixing, "The share of each record's phrases that come from another topic",
               .initial = 0.1, .max = 1),
};

enum {
  FIRST_YEAR = 2005,
  N_YEARS = 20,
  MOST_REFERENCES = 6,
  ID_SIZE = 16,
};

/* Roughly by population. */
static const char states[][3] = {
  "CA", "TX", "NY", "FL", "PA", "IL", "OH", "GA", "NC", "MI", "NJ", "VA", "WA",
  "AZ", "MA", "TN", "IN", "MD", "MO", "WI", "CO", "MN", "SC", "AL", "LA", "KY",
  "OR", "OK", "CT", "UT", "IA", "NV", "AR", "MS", "KS", "NM", "NE", "ID", "WV",
  "HI", "NH", "ME", "RI", "MT", "DE", "SD", "ND", "AK", "DC", "VT", "WY",
};
static const char *const organizations[] = { "Imaginary University", "Fictional Institute",
                                             "Example College", "Sample Laboratory" };

typedef struct {
  Subject subject;
  guint references[MOST_REFERENCES], n_references, n_citations;
} Grant;

/* Over the years a third of the topics grow and a third shrink, so that a timeline has a story. */
static Subject
draw_subject (const Params *p, const double *shares, double time, SmapRandom *random)
{
  guint n = MAX (p->topics, 1), topic = 0;
  double weights[N_FIELDS], total = 0;
  for (guint i = 0; i < n; i++)
    weights[i] = total += shares[i] * (1 + (time - 0.5) * ((int) (i % 3) - 1));
  for (double drawn = smap_random_uniform (random) * total;
       topic + 1 < n && drawn >= weights[topic];)
    topic++;
  guint step = smap_random_below (random, 2) ? 1 : n - 1;
  if (n > 1 && smap_random_uniform (random) < 0.3)
    step = 1 + smap_random_below (random, n - 1);
  return (Subject){ topic, draw_zipf (random, N_PROGRAMS), (topic + step) % n };
}

static void
draw_references (Grant *grants, guint index, GArray *const *by_topic, double mixing,
                 SmapRandom *random)
{
  Grant *grant = grants + index;
  for (guint n = smap_random_below (random, MOST_REFERENCES + 1); n > 0; n--) {
    gboolean is_aside = smap_random_uniform (random) < mixing;
    const GArray *earlier = by_topic[is_aside ? grant->subject.side_topic : grant->subject.topic];
    if (earlier->len == 0)
      continue;
    guint cited = g_array_index (earlier, guint, smap_random_below (random, earlier->len));
    if (grants[cited].n_references > 0 && smap_random_below (random, 2))
      cited = grants[cited].references[smap_random_below (random, grants[cited].n_references)];
    gboolean is_new = TRUE;
    for (guint i = 0; i < grant->n_references; i++)
      is_new &= grant->references[i] != cited;
    if (is_new) {
      grant->references[grant->n_references++] = cited;
      grants[cited].n_citations++;
    }
  }
}

static Grant *
plan_grants (const Params *p, SmapRandom *random)
{
  Grant *grants = g_new0 (Grant, p->count);
  GArray *by_topic[N_FIELDS];
  guint ranks[N_FIELDS];
  double shares[N_FIELDS];
  for (guint i = 0; i < N_FIELDS; i++) {
    by_topic[i] = g_array_new (FALSE, FALSE, sizeof (guint));
    ranks[i] = i + 1;
  }
  smap_random_shuffle (random, ranks, p->topics);
  for (guint i = 0; i < N_FIELDS; i++)
    shares[i] = pow (ranks[i], -p->imbalance);
  for (guint i = 0; i < (guint) p->count; i++) {
    grants[i].subject = draw_subject (p, shares, (i + 0.5) / p->count, random);
    draw_references (grants, i, by_topic, p->mixing, random);
    g_array_append_val (by_topic[grants[i].subject.topic], i);
  }
  for (guint i = 0; i < N_FIELDS; i++)
    g_array_unref (by_topic[i]);
  return grants;
}

G_GNUC_PRINTF (3, 4)
static void
set_formatted (SmapSink *sink, const char *field, const char *format, ...)
{
  char text[64];
  va_list arguments;
  va_start (arguments, format);
  g_vsnprintf (text, sizeof text, format, arguments);
  va_end (arguments);
  smap_sink_set (sink, field, text);
}

static const char *
format_id (char id[ID_SIZE], guint index)
{
  g_snprintf (id, ID_SIZE, "S%07u", index + 1);
  return id;
}

static void
set_award (SmapSink *sink, const Subject *subject, guint month, SmapRandom *random)
{
  const Field *field = research_fields + subject->topic;
  smap_sink_set (sink, "topic", field->name);
  smap_sink_set (sink, "directorate", field->directorate);
  smap_sink_set (sink, "division", field->name);
  smap_sink_set (sink, "program", field->programs[subject->program].name);

  /* Each topic has a few states in which it is strong. */
  guint place = smap_random_uniform (random) < 0.15 ? 3 * subject->topic + draw_zipf (random, 3)
                                                    : draw_zipf (random, G_N_ELEMENTS (states));
  set_formatted (sink, "organization", "%s (%s)",
                 organizations[draw_zipf (random, G_N_ELEMENTS (organizations))], states[place]);
  smap_sink_set (sink, "state", states[place]);

  guint n_years = 1 + smap_random_below (random, 5), last = month + 12 * n_years - 1;
  set_formatted (sink, "year", "%u", FIRST_YEAR + month / 12);
  set_formatted (sink, "start", "%u-%02u-01", FIRST_YEAR + month / 12, month % 12 + 1);
  set_formatted (sink, "end", "%u-%02u-%02u", FIRST_YEAR + last / 12, last % 12 + 1,
                 g_date_get_days_in_month (last % 12 + 1, FIRST_YEAR + last / 12));
  set_formatted (sink, "amount", "%u",
                 1000 * (guint) ceil (110 * n_years * exp (0.7 * smap_random_normal (random))));
}

static void
declare_fields (SmapSink *sink)
{
  static const char *const fields[] = { "id",           "title",       "abstract",   "keywords",
                                        "topic",        "directorate", "division",   "program",
                                        "organization", "state",       "year",       "start",
                                        "end",          "amount",      "references", "citations" };
  for (guint i = 0; i < G_N_ELEMENTS (fields); i++)
    smap_sink_declare (sink, fields[i], FALSE);
  smap_sink_set_note (sink, "format", "synthetic");
  smap_sink_set_note (sink, "source", "a synthetic sample: the grants are invented");
}

static gboolean
load (SmapSource *source, SmapSink *sink, const Params *p, SmapJob *job, GError **error)
{
  if (source) {
    smap_fail (error, SMAP_ERROR_USAGE,
               "`synthetic` invents its records and cannot read %s; use the loader `auto`",
               smap_source_name (source));
    return FALSE;
  }
  SmapRandom random = smap_job_random (job, 0);
  g_autofree Grant *grants = plan_grants (p, &random);
  g_autoptr (Writer) writer = writer_new (p->topics, p->mixing);
  declare_fields (sink);
  for (guint i = 0; i < (guint) p->count; i++) {
    if (i % 1024 == 0 && !smap_job_continue (job, (double) i / p->count, error))
      return FALSE;
    const Grant *grant = grants + i;
    char id[ID_SIZE];
    smap_sink_begin_record (sink);
    smap_sink_set (sink, "id", format_id (id, i));
    smap_sink_set (sink, "title", writer_title (writer, &grant->subject, &random));
    smap_sink_set (sink, "abstract", writer_abstract (writer, &grant->subject, &random));
    smap_sink_set (sink, "keywords", writer_keywords (writer, &grant->subject, &random));
    set_award (sink, &grant->subject, (guint64) i * N_YEARS * 12 / p->count, &random);
    set_formatted (sink, "citations", "%u", grant->n_citations);
    for (guint k = 0; k < grant->n_references; k++) {
      smap_sink_append (sink, "references", format_id (id, grant->references[k]));
      smap_sink_add_citation (sink, id);
    }
  }
  return smap_job_continue (job, 1, error);
}

static int
probe (SmapSource *source)
{
  return source ? 0 : 100;
}

SMAP_DEFINE_LOADER (Params, params, load, .probe = probe,
                    .summary = "Invents grants with planted topics, as a sample or a test")
