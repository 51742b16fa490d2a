/* The files that participants of a reader study hand in, as one record an answer. Each file holds
 * its true answers, so it is scored here with no other. */
#include "common/json/reader.h"
#include "simulation.h"
#include "version/version.h"

enum {
  VERSION = 1
};

typedef struct {
  SmapSink *sink;
  Element *file;
  GHashTable *taken; /* the answers read so far, from all files */
} Reading;

static const struct {
  const char *name;
  gboolean is_text;
} columns[] = {
  { "study", TRUE },
  { "study_title", TRUE },
  { "participant" },
  { "sitting", TRUE },
  { "simulated" },
  { "complete" },
  { "touch" },
  { "window", TRUE },
  { "trial" },
  { "block" },
  { "condition", TRUE },
  { "task", TRUE },
  { "question", TRUE },
  { "answer", TRUE },
  { "truth", TRUE },
  { "correct" },
  { "seconds" },
  { "interrupted" },
  { "x" },
  { "y" },
  { "error" },
};

/* NaN where there is none. */
static double
number_at (Element *element, const char *name)
{
  const char *text = element_get (element, name);
  double number;
  return text && smap_parse_number (text, &number) ? number : NAN;
}

static void
set_truth (SmapSink *sink, const char *column, gboolean truth)
{
  smap_sink_set (sink, column, truth ? "1" : "0");
}

static gboolean
is_true (Element *element, const char *name)
{
  return g_strcmp0 (element_get (element, name), "true") == 0;
}

static const char *
first_missing (Element *element, const char *const *names)
{
  for (; *names; names++)
    if (!element_get (element, *names) || !*element_get (element, *names))
      return *names;
  return NULL;
}

/* A column for each question, such as `before_age`. One that was asked after each condition goes
 * with that condition's answers. */
static void
set_replies (const Reading *self, const char *condition)
{
  g_autoptr (GPtrArray) replies = element_find_all (self->file, "replies");
  for (guint i = 0; i < replies->len; i++) {
    Element *reply = replies->pdata[i];
    const char *about = element_get (reply, "condition"), *when = element_get (reply, "when"),
               *id = element_get (reply, "question");
    if (!when || !id || (about && !g_str_equal (about, condition)))
      continue;
    g_autofree char *column = g_strconcat (when, "_", id, NULL);
    smap_sink_set (self->sink, column, element_get (reply, "reply"));
  }
}

static void
add_record (const Reading *self, Element *answer, gboolean is_complete)
{
  static const char *const of_file[] = { "study", "participant", "sitting" };
  static const char *const of_answer[] = { "window",  "trial",    "block",  "condition",
                                           "task",    "question", "answer", "truth",
                                           "seconds", "x",        "y",      "error" };
  SmapSink *sink = self->sink;
  smap_sink_begin_record (sink);
  for (guint i = 0; i < G_N_ELEMENTS (of_file); i++)
    smap_sink_set (sink, of_file[i], element_get (self->file, of_file[i]));
  for (guint i = 0; i < G_N_ELEMENTS (of_answer); i++)
    smap_sink_set (sink, of_answer[i], element_get (answer, of_answer[i]));
  smap_sink_set (sink, "study_title", element_get (self->file, "title"));
  set_truth (sink, "simulated", is_true (self->file, "simulated"));
  set_truth (sink, "touch", is_true (self->file, "touch"));
  set_truth (sink, "complete", is_complete);
  set_truth (sink, "interrupted", is_true (answer, "interrupted"));
  set_truth (sink, "correct",
             g_str_equal (element_get (answer, "task"), "where")
                 ? number_at (answer, "error") <= number_at (self->file, "tolerance")
                 : g_strcmp0 (element_get (answer, "answer"), element_get (answer, "truth")) == 0);
  set_replies (self, element_get (answer, "condition"));
}

static const char *
fault_of_answer (Element *answer)
{
  const char *missing = first_missing (
      answer, (const char *const[]){ "condition", "task", "question", "truth", NULL });
  if (missing)
    return missing;
  if (!(number_at (answer, "seconds") > 0))
    return "seconds";
  if (g_str_equal (element_get (answer, "task"), "where"))
    return number_at (answer, "error") >= 0 ? NULL : "error";
  return element_get (answer, "answer") ? NULL : "answer";
}

static void
read_answers (Reading *self)
{
  g_autoptr (GPtrArray) answers = element_find_all (self->file, "answers");
  g_autoptr (GPtrArray) sound = g_ptr_array_new ();
  for (guint i = 0; i < answers->len; i++) {
    Element *answer = answers->pdata[i];
    const char *fault = fault_of_answer (answer);
    if (fault)
      smap_sink_warn (self->sink, answer->line,
                      "this answer has no valid \"%s\", so it is left out; ask for the file again",
                      fault);
    else
      g_ptr_array_add (sound, answer);
  }
  if (answers->len == 0)
    smap_sink_warn (self->sink, self->file->line,
                    "participant %s stopped before the first answer, and is left out",
                    element_get (self->file, "participant"));
  guint n_repeated = 0;
  for (guint i = 0; i < sound->len; i++) {
    char *key = g_strjoin (
        "\n", element_get (self->file, "study"), element_get (self->file, "participant"),
        element_get (self->file, "sitting"), element_get (sound->pdata[i], "question"), NULL);
    if (g_hash_table_add (self->taken, key))
      add_record (self, sound->pdata[i], sound->len >= number_at (self->file, "planned"));
    else
      n_repeated++;
  }
  if (n_repeated > 0 && n_repeated < sound->len)
    smap_sink_warn (
        self->sink, self->file->line,
        "%u answers were read from an earlier file of participant %s, and count once, as "
        "unfinished; remove that file",
        n_repeated, element_get (self->file, "participant"));
  else if (n_repeated > 0)
    smap_sink_warn (self->sink, self->file->line,
                    "these answers of participant %s were read before, and count once",
                    element_get (self->file, "participant"));
}

static gboolean
check_file (Element *file, const char *name, GError **error)
{
  const char *missing = first_missing (file, (const char *const[]){ "study", "sitting", NULL });
  static const char *const numbers[] = { "participant", "tolerance", "planned" };
  for (guint i = 0; !missing && i < G_N_ELEMENTS (numbers); i++)
    missing = number_at (file, numbers[i]) >= 0 ? NULL : numbers[i];
  if (g_strcmp0 (element_get (file, "format"), "smap-responses") != 0)
    smap_fail (error, SMAP_ERROR_INPUT,
               "%s:%u: these are not responses; name the files that a reader study's page saved",
               name, file->line);
  else if (!version_check (element_get (file, "version"), VERSION, SMAP_ERROR_INPUT, error))
    g_prefix_error (error, "%s:%u: ", name, file->line);
  else if (missing)
    smap_fail (error, SMAP_ERROR_INPUT, "%s:%u: has no valid \"%s\"; ask for the file again", name,
               file->line, missing);
  else
    return TRUE;
  return FALSE;
}

/* The job lasts for all the files of a run. */
static GHashTable *
answers_taken (SmapJob *job)
{
  GHashTable *taken = g_object_get_data (G_OBJECT (job), "answers-taken");
  if (!taken) {
    taken = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
    g_object_set_data_full (G_OBJECT (job), "answers-taken", taken,
                            (GDestroyNotify) g_hash_table_unref);
  }
  return taken;
}

static gboolean
read_source (SmapSource *source, SmapSink *sink, SmapJob *job, GError **error)
{
  g_autoptr (JsonReader) reader = json_reader_open (source, NULL, job);
  Reading reading = { .sink = sink, .taken = answers_taken (job) };
  for (guint n_files = 0; json_reader_next (reader, &reading.file, error); n_files++) {
    if (!reading.file && n_files == 0) {
      smap_fail (error, SMAP_ERROR_INPUT,
                 "%s: holds no whole responses; ask for the file that the study's page saves",
                 smap_source_name (source));
      return FALSE;
    }
    if (!reading.file)
      return TRUE;
    if (!check_file (reading.file, smap_source_name (source), error))
      return FALSE;
    read_answers (&reading);
  }
  return FALSE;
}

static gboolean
load (SmapSource *source, SmapSink *sink, const SmapNoParams *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapSource) simulated = source ? NULL : simulate_responses (job, error);
  if (!source && !simulated)
    return FALSE;
  if (simulated) {
    smap_sink_begin_source (sink, simulated);
    smap_sink_set_note (sink, "source", "a sample: the responses are simulated");
  }
  smap_sink_set_note (sink, "format", "reader study responses");
  smap_sink_set_notation (sink, SMAP_NOTATION_POINT);
  for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
    smap_sink_declare (sink, columns[i].name, columns[i].is_text);
  return read_source (source ? source : simulated, sink, job, error);
}

static int
probe (SmapSource *source)
{
  return json_has_key (source, "format") && strstr (smap_source_head (source), "\"smap-responses\"")
             ? 100
             : 0;
}

SMAP_DEFINE_LOADER (SmapNoParams, smap_no_params, load, .probe = probe,
                    .summary = "Reads and scores what a reader study's participants saved, or with "
                               "no input simulates some")
