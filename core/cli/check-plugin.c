/* `smap check --plugin`: the conformance test that every shipped plugin passes. */
#include "commands.h"
#include "console.h"
#include "last-words.h"

#include "conformance/duties.h"
#include "conformance/trial.h"

#include <stdio.h>

static gboolean
check_settings (const Candidate *candidate, GError **error)
{
  g_autoptr (GObject) plugin = registry_create (candidate->registry, candidate->manifest, error);
  return plugin &&
         (!candidate->settings || trial_set_parameters (plugin, candidate->settings, error));
}

static Status
report (const Candidate *candidate)
{
  Status status = STATUS_DONE;
  for (const Duty *duty = duties; duty->name; duty++) {
    /* First, so that a crash shows where it came. */
    console_print ("%s: %s: ", candidate->manifest->full_name, duty->summary);
    fflush (stdout);
    g_autoptr (GError) fault = NULL;
    if (duty->check (candidate, &fault)) {
      console_print ("ok\n");
    } else {
      console_print ("FAILED\n  %s\n", fault->message);
      status = STATUS_FAILED;
    }
  }
  return status;
}

int
command_check_plugin (char **arguments)
{
  g_autofree char *name = NULL;
  g_auto (GStrv) settings = NULL;
  const GOptionEntry options[] = {
    { "plugin", 0, 0, G_OPTION_ARG_FILENAME, &name, "The plugin to test", "NAME" },
    { "set", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &settings, "Set a parameter", "PARAM=VALUE" },
    { 0 },
  };
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) files =
      console_parse (arguments, "--plugin NAME [INPUT...]",
                     "Tests what every plugin owes. A loader needs an INPUT that it reads.",
                     options, 0, G_MAXUINT, &error);
  if (!files)
    return console_fail (error);
  g_autoptr (Registry) registry = registry_new (console_warn);
  g_autoptr (GPtrArray) namesakes = registry_find (registry, name ? name : "", &error);
  g_autoptr (Specimens) specimens = namesakes ? specimens_new (registry, &error) : NULL;
  if (!specimens)
    return console_fail (error);
  Status status = STATUS_DONE;
  for (guint i = 0; i < namesakes->len; i++) {
    Candidate candidate = { registry, specimens, namesakes->pdata[i],
                            (const char *const *) settings, (const char *const *) files };
    last_words_blame (candidate.manifest);
    if (!check_settings (&candidate, &error))
      return console_fail (error);
    if (report (&candidate) != STATUS_DONE)
      status = STATUS_FAILED;
  }
  return status;
}
