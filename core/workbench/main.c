/* smap-workbench, which `smap open` starts. */
#include "cli/console.h"
#include "document/arguments.h"
#include "window/application.h"

#include <locale.h>
#include <signal.h>

static const char summary[] =
    "Opens the workbench on WORKFLOW, which is a file or a name from `smap list workflows`,\n"
    "or on the result in DIR. With neither, it offers the workflows.";

static void
do_nothing (GApplication *application)
{
}

int
main (int argc, char **argv)
{
  setlocale (LC_ALL, "");
  signal (SIGXFSZ, SIG_IGN);
  g_autoptr (GError) error = NULL;
  g_auto (WorkflowOptions) options = { 0 };
  argv[0] = "open";
  g_auto (GStrv) named =
      workflow_options_read (&options, argv, "[WORKFLOW | DIR] [INPUT...]", summary, FALSE, &error);
  if (!named)
    return console_fail (error);
  /* The registry sets the environment, which is safe only before GTK has started its threads. */
  g_autoptr (GtkApplication) application = workbench_new ();
  g_autoptr (Opening) opening =
      opening_from_arguments (named, &options, workbench_registry (application), &error);
  if (!opening)
    return console_fail (error);
  if (!workbench_start (application, &error) || !workbench_show (application, opening, &error))
    return console_fail (error);
  g_signal_connect (application, "activate", G_CALLBACK (do_nothing), NULL);
  return g_application_run (G_APPLICATION (application), 0, NULL);
}
