#include "simulation.h"

enum {
  N_PARTICIPANTS = 18,
  N_REPEATS = 2
};

static const char *const conditions[] = { "points", "node-link", "countries" };

static const struct {
  const char *name;
  double accuracy, seconds;
} tasks[] = { { "seen", 0.7, 2.5 },       { "where", NAN, 5 },   { "find", 0.92, 16 },
              { "most-points", 0.75, 8 }, { "bigger", 0.85, 4 }, { "tighter", 0.65, 9 },
              { "gateway", 0.5, 13 } };

typedef struct {
  GString *json;
  SmapRandom random;
  double skill, pace; /* of the participant in hand */
  guint n_answers;
} Simulation;

static void
add_answer (Simulation *self, guint block, const char *condition, guint task, guint repeat)
{
  char number[G_ASCII_DTOSTR_BUF_SIZE];
  double seconds =
      tasks[task].seconds * exp (self->pace + 0.35 * smap_random_normal (&self->random));
  self->n_answers++;
  g_string_append_printf (self->json,
                          "%s{\"trial\":%u,\"block\":%u,\"condition\":\"%s\",\"task\":\"%s\","
                          "\"question\":\"%s-%u\",\"truth\":\"right\",\"seconds\":%s,",
                          self->n_answers > 1 ? "," : "", self->n_answers, block + 1, condition,
                          tasks[task].name, tasks[task].name, block * N_REPEATS + repeat + 1,
                          g_ascii_formatd (number, sizeof number, "%.3f", seconds));
  if (isnan (tasks[task].accuracy)) {
    double error = 0.1 * exp (0.7 * smap_random_normal (&self->random) - self->skill);
    g_string_append_printf (self->json, "\"error\":%s}",
                            g_ascii_formatd (number, sizeof number, "%.5f", error));
  } else {
    double odds = tasks[task].accuracy / (1 - tasks[task].accuracy) * exp (self->skill);
    gboolean is_right = smap_random_uniform (&self->random) < odds / (1 + odds);
    g_string_append_printf (self->json, "\"answer\":\"%s\"}", is_right ? "right" : "wrong");
  }
}

static void
add_participant (Simulation *self, guint participant)
{
  guint n_conditions = G_N_ELEMENTS (conditions), n_questions = G_N_ELEMENTS (tasks) * N_REPEATS;
  self->skill = 0.5 * smap_random_normal (&self->random);
  self->pace = 0.25 * smap_random_normal (&self->random);
  self->n_answers = 0;
  g_string_append_printf (self->json,
                          "{\"format\":\"smap-responses\",\"version\":1,\"study\":\"sample\","
                          "\"title\":\"A simulated study\",\"participant\":%u,\"sitting\":\"t%u\","
                          "\"simulated\":true,\"tolerance\":0.1,\"planned\":%u,\"replies\":[",
                          participant, participant, n_conditions * n_questions);
  for (guint i = 0; i < n_conditions; i++)
    g_string_append_printf (
        self->json,
        "%s{\"question\":\"ease\",\"when\":\"each\",\"condition\":\"%s\",\"reply\":\"%u\"}",
        i ? "," : "", conditions[i], 3 + smap_random_below (&self->random, 4));
  g_string_append (self->json, "],\"answers\":[");
  for (guint block = 0; block < n_conditions; block++)
    for (guint i = 0; i < n_questions; i++)
      add_answer (self, block, conditions[(participant - 1 + block) % n_conditions], i / N_REPEATS,
                  i % N_REPEATS);
  g_string_append (self->json, "]}\n");
}

SmapSource *
simulate_responses (SmapJob *job, GError **error)
{
  Simulation simulation = { g_string_new (NULL), smap_job_random (job, 0) };
  for (guint participant = 1; participant <= N_PARTICIPANTS; participant++)
    add_participant (&simulation, participant);
  g_autoptr (GBytes) bytes = g_string_free_to_bytes (simulation.json);
  g_autoptr (GInputStream) stream = g_memory_input_stream_new_from_bytes (bytes);
  return smap_source_new ("the simulated responses", NULL, stream, error);
}
