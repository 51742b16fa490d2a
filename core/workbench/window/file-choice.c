#include "file-choice.h"

typedef struct {
  FileChoice choice;
  FilesChosen chosen;
  gpointer data;
} Request;

/* NULL if the name with its ending is another file's. That name is then put in the dialog, which
 * asks before it replaces a file. */
static char *
complete_name (GtkFileChooser *chooser, const char *path, const Request *request)
{
  const char *ending = request->choice.ending ? request->choice.ending (path, request->data) : NULL;
  g_autofree char *whole = g_strconcat (path, ending ? "." : NULL, ending, NULL);
  if (!ending || !g_file_test (whole, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&whole);
  g_autofree char *folder = g_path_get_dirname (whole), *name = g_filename_display_basename (whole);
  gtk_file_chooser_set_current_folder (chooser, folder);
  gtk_file_chooser_set_current_name (chooser, name);
  return NULL;
}

static void
respond (GtkFileChooser *chooser, int response, const Request *request)
{
  GSList *names = response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_filenames (chooser) : NULL;
  guint n_names = g_slist_length (names), n_paths = 0;
  g_auto (GStrv) paths = g_new0 (char *, n_names + 1);
  for (GSList *name = names; name; name = name->next) {
    paths[n_paths] = complete_name (chooser, name->data, request);
    n_paths += paths[n_paths] != NULL;
  }
  g_slist_free_full (names, g_free);
  if (n_paths < n_names)
    return;
  gtk_widget_hide (GTK_WIDGET (chooser));
  if (n_paths > 0)
    request->chosen ((const char *const *) paths, request->data);
  gtk_widget_destroy (GTK_WIDGET (chooser));
}

GtkFileChooser *
file_choice_ask (GtkWidget *owner, FileChoice choice, FilesChosen chosen, gpointer data)
{
  GtkWidget *dialog = gtk_file_chooser_dialog_new (
      choice.title, GTK_WINDOW (gtk_widget_get_toplevel (owner)), choice.action, "_Cancel",
      GTK_RESPONSE_CANCEL, choice.button, GTK_RESPONSE_ACCEPT, NULL);
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (dialog);
  g_object_set (dialog, "modal", TRUE, "select-multiple", choice.many, "do-overwrite-confirmation",
                TRUE, NULL);
  gtk_dialog_set_default_response (GTK_DIALOG (dialog), GTK_RESPONSE_ACCEPT);
  g_autofree char *here = g_get_current_dir ();
  gtk_file_chooser_set_current_folder (chooser, choice.folder ? choice.folder : here);
  if (choice.name) {
    g_autofree char *name = g_filename_display_name (choice.name);
    gtk_file_chooser_set_current_name (chooser, name);
  }
  Request request = { choice, chosen, data };
  Request *kept = g_memdup2 (&request, sizeof request);
  g_object_set_data_full (G_OBJECT (dialog), "request", kept, g_free);
  g_signal_connect (dialog, "response", G_CALLBACK (respond), kept);
  g_signal_connect_object (owner, "destroy", G_CALLBACK (gtk_widget_destroy), dialog,
                           G_CONNECT_SWAPPED);
  gtk_widget_show (dialog);
  return chooser;
}
