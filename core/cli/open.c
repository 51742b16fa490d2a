/* The workbench is a program of its own, so that this one runs where GTK is not installed. */
#include "commands.h"
#include "console.h"

#include <errno.h>
#include <unistd.h>

int
command_open (char **arguments)
{
  g_autofree char *self = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (self ? self : "/");
  g_autofree char *beside = g_build_filename (folder, "smap-workbench", NULL);
  g_autofree char **command =
      g_memdup2 (arguments, (g_strv_length (arguments) + 1) * sizeof (char *));
  command[0] = g_file_test (beside, G_FILE_TEST_EXISTS) ? beside : "smap-workbench";
  /* Its file chooser should have the desktop's places and trash. */
  g_unsetenv ("GIO_USE_VFS");
  execvp (command[0], command);
  if (errno == ENOENT)
    console_say ("the workbench is not installed; install smap-workbench, or use `smap run`");
  else
    console_say ("cannot start %s: %s", command[0], g_strerror (errno));
  return STATUS_FAILED;
}
