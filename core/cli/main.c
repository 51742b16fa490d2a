#include "commands.h"
#include "config.h"
#include "console.h"
#include "heap.h"

#include <locale.h>
#include <signal.h>
#include <stdio.h>

static const struct {
  const char *name, *usage, *summary;
  int (*run) (char **arguments);
} commands[] = {
  { "run", "WORKFLOW [INPUT...] [-o DIR]", "Run a workflow and write its result", command_run },
  { "compare", "STUDY [INPUT...] [-o DIR]", "Find out which pipeline is best", command_compare },
  { "open", "[WORKFLOW | DIR] [INPUT...]", "Compose and explore in a window", command_open },
  { "inspect", "INPUT...", "Tell what inputs hold and what they lack", command_inspect },
  { "convert", "INPUT... -o FILE.csv", "Write the records as one table", command_convert },
  { "check", "WORKFLOW | --plugin NAME", "Check a workflow, or test a plugin", command_check },
  { "list", "[STAGE]", "List the plugins and workflows", command_list },
  { "describe", "PLUGIN", "Show a plugin's parameters", command_describe },
  { "new-plugin", "STAGE NAME [--python]", "Start a plugin of your own", command_new_plugin },
};

static void
print_help (void)
{
  console_print ("Smap turns papers and grants into topic maps.\n\nUsage:\n");
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    console_print ("  smap %-10s %-29s %s\n", commands[i].name, commands[i].usage,
                   commands[i].summary);
  console_print (
      "  smap --version\n\n`smap COMMAND --help` gives a command's options. To see a map of the\n"
      "built-in sample, try `smap run topic-map`.\n");
}

static int
dispatch (char **arguments)
{
  const char *command = arguments[0];
  const char *names[G_N_ELEMENTS (commands) + 1] = { 0 };
  for (guint i = 0; command && i < G_N_ELEMENTS (commands); i++) {
    names[i] = commands[i].name;
    if (g_str_equal (command, names[i]))
      return commands[i].run (arguments);
    if (g_str_equal (command, "help") && g_strcmp0 (arguments[1], names[i]) == 0)
      return commands[i].run ((char *[]){ arguments[1], (char *) "--help", NULL });
  }
  if (!command ||
      g_strv_contains ((const char *const[]){ "--help", "-h", "help", NULL }, command)) {
    print_help ();
    return command ? STATUS_DONE : STATUS_USAGE;
  }
  if (g_str_equal (command, "--version")) {
    console_print ("smap %s\n", SMAP_VERSION);
    return STATUS_DONE;
  }
  g_autofree char *cure = smap_suggest (command, names);
  console_say ("there is no command '%s'; %s", command, cure);
  return STATUS_USAGE;
}

int
main (int argc, char **argv)
{
  heap_prepare ();
  /* Only the character set: numbers and sorting are the same everywhere. */
  setlocale (LC_CTYPE, "C.UTF-8");
  setvbuf (stderr, NULL, _IOLBF, 0);
  /* A limit on file size should be an error that is reported, like a full disk. */
  signal (SIGXFSZ, SIG_IGN);
  /* Inputs are paths: GIO must not start a desktop's file system daemons. */
  g_setenv ("GIO_USE_VFS", "local", TRUE);
  int status = dispatch (argv + MIN (argc, 1));
  if (fflush (stdout) != 0 || ferror (stdout)) {
    console_say ("cannot write to standard output");
    return STATUS_FAILED;
  }
  return status;
}
