#include "sitting.h"

#include "widgets/chore.h"

#include <glib/gstdio.h>

static GtkApplication *application;

static void
install_fixture (const char *file)
{
  g_autofree char *folder = g_build_filename (g_get_user_data_dir (), "smap", "plugins", NULL);
  g_autoptr (GFile) built =
      g_file_new_build_filename (g_getenv ("SMAP_BUILD"), "tests/core/fixtures", file, NULL);
  g_autoptr (GFile) installed = g_file_new_build_filename (folder, file, NULL);
  g_autoptr (GError) error = NULL;
  g_mkdir_with_parents (folder, 0700);
  g_file_copy (built, installed, G_FILE_COPY_NONE, NULL, NULL, NULL, &error);
  g_assert_no_error (error);
}

static DeskOptions
read_desk_options (void)
{
  const char *wanted = g_getenv ("SMAP_DESK");
  g_auto (GStrv) parts = g_strsplit_set (wanted ? wanted : "", "x ", -1);
  int numbers[3] = { 0 };
  for (guint i = 0; parts[i] && i < G_N_ELEMENTS (numbers); i++)
    numbers[i] = (int) g_ascii_strtoll (parts[i], NULL, 10);
  return (DeskOptions){ numbers[0], numbers[1], numbers[2],
                        g_strv_contains ((const char *const *) parts, "dark") };
}

void
sitting_init (int *argc, char ***argv)
{
  DeskOptions options = read_desk_options ();
  desk_init (argc, argv, &options);
  const char *files[] = { "faulty.plugin", "libfaulty.so", "every-kind.plugin",
                          "libevery-kind.so" };
  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    install_fixture (files[i]);
  g_assert_no_errno (g_chdir (desk_folder ()));
  g_autoptr (GError) error = NULL;
  application = workbench_new ();
  workbench_start (application, &error);
  g_assert_no_error (error);
}

int
sitting_run (void)
{
  int status = g_test_run ();
  desk_settle ();
  g_clear_object (&application);
  return status;
}

void
sitting_open (Sitting *self, const char *workflow, const char *input)
{
  g_autoptr (GError) error = NULL;
  self->window = workbench_open (application, workflow, (const char *[]){ input, NULL }, &error);
  g_assert_no_error (error);
  g_signal_connect (self->window, "destroy", G_CALLBACK (gtk_widget_destroyed), &self->window);
  self->session = window_session (self->window);
  sitting_wait (self);
}

void
sitting_close (Sitting *self)
{
  if (self->window)
    gtk_widget_destroy (GTK_WIDGET (self->window));
  DESK_WAIT (!chores_are_pending ());
  desk_settle ();
}

Canvas *
sitting_canvas (Sitting *self)
{
  return (Canvas *) desk_look_for_type (GTK_WIDGET (self->window), canvas_get_type ());
}

static gboolean
is_at_rest (Sitting *self)
{
  Canvas *canvas = session_figure (self->session) ? sitting_canvas (self) : NULL;
  return !session_is_busy (self->session) && !chores_are_pending () &&
         (!canvas || canvas_is_at_rest (canvas));
}

void
sitting_wait (Sitting *self)
{
  do {
    /* Each step gets the desk's whole patience. */
    g_autofree char *step = g_strdup (session_running_step (self->session, NULL));
    DESK_WAIT (is_at_rest (self) ||
               g_strcmp0 (step, session_running_step (self->session, NULL)) != 0);
    desk_settle ();
  } while (!is_at_rest (self));
}

void
sitting_wait_for_figure (Sitting *self)
{
  sitting_wait (self);
  g_assert_no_error (session_failure (self->session, NULL));
  g_assert_nonnull (session_figure (self->session));
}

static void
give_uri (GtkWidget *source, GdkDragContext *drag, GtkSelectionData *data, guint kind, guint time,
          char *uri)
{
  gtk_selection_data_set_uris (data, (char *[]){ uri, NULL });
}

static void
note_end (gboolean *has_ended)
{
  *has_ended = TRUE;
}

void
sitting_drop (Sitting *self, const char *path)
{
  g_autofree char *whole = g_canonicalize_filename (path, NULL),
                  *uri = g_filename_to_uri (whole, NULL, NULL);
  DeskPoint target = desk_centre (GTK_WIDGET (self->window));
  GtkWidget *file = gtk_button_new_with_label ("A file manager");
  gboolean has_ended = FALSE;
  gtk_drag_source_set (file, GDK_BUTTON1_MASK, NULL, 0, GDK_ACTION_COPY);
  gtk_drag_source_add_uri_targets (file);
  g_signal_connect (file, "drag-data-get", G_CALLBACK (give_uri), uri);
  g_signal_connect_swapped (file, "drag-end", G_CALLBACK (note_end), &has_ended);
  GtkWidget *manager = desk_show (file, 160, 80);
  desk_drag (desk_centre (file), target);
  DESK_WAIT (has_ended);
  gtk_widget_destroy (manager);
  desk_settle ();
}

void
answer_file_dialog (const char *path)
{
  GtkWidget *dialog;
  DESK_WAIT ((dialog = desk_look_for_type (NULL, GTK_TYPE_FILE_CHOOSER_DIALOG)));
  desk_settle ();
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (dialog);
  g_autofree char *whole = g_canonicalize_filename (path, NULL);
  if (gtk_file_chooser_get_action (chooser) == GTK_FILE_CHOOSER_ACTION_OPEN)
    desk_key ("<Control>l");
  /* Pasted, since typing would race with the completion of names. */
  GtkWidget *entry = desk_look_for_type (dialog, GTK_TYPE_ENTRY);
  desk_fill (entry, "");
  gtk_clipboard_set_text (gtk_clipboard_get (GDK_SELECTION_CLIPBOARD), whole, -1);
  desk_key ("<Control>v");
  DESK_WAIT (g_str_has_prefix (gtk_entry_get_text (GTK_ENTRY (entry)), whole));
  /* The button is enabled a moment after the name has changed. */
  DESK_WAIT (gtk_widget_is_sensitive (
      gtk_dialog_get_widget_for_response (GTK_DIALOG (dialog), GTK_RESPONSE_ACCEPT)));
  g_object_add_weak_pointer (G_OBJECT (dialog), (gpointer *) &dialog);
  desk_key ("Return");
  DESK_WAIT (!dialog || !gtk_widget_get_visible (dialog));
  g_clear_weak_pointer (&dialog);
  desk_settle ();
}

void
open_step (const char *step)
{
  g_autofree char *name = g_strconcat ("Step ", step, NULL);
  GtkWidget *header = desk_find (name);
  if (!desk_look (gtk_widget_get_parent (header), "Choose the plugin"))
    desk_click (header);
}

void
choose_plugin (const char *step, const char *plugin)
{
  open_step (step);
  desk_click (desk_find ("Choose the plugin"));
  desk_find ("Search the plugins");
  desk_type (plugin);
  desk_key ("Return");
}

void
run_command (const char *line)
{
  g_autofree char *script = g_strconcat ("PATH=\"$SMAP_BUILD/core:$PATH\"; ", line, NULL);
  g_autofree char *said = NULL;
  g_autoptr (GError) error = NULL;
  int status;
  g_spawn_sync (NULL, (char *[]){ "/bin/sh", "-c", script, NULL }, NULL, 0, NULL, NULL, NULL, &said,
                &status, &error);
  g_assert_no_error (error);
  if (!g_spawn_check_wait_status (status, &error) &&
      !g_error_matches (error, G_SPAWN_EXIT_ERROR, 3))
    g_error ("%s: %s: %s", line, error->message, said);
}

char *
write_grants (const char *name, guint count)
{
  g_autofree char *quoted = g_shell_quote (name);
  g_autofree char *line = g_strdup_printf (
      "smap convert --use synthetic --set count=%u --set topics=4 -o %s", count, quoted);
  run_command (line);
  return g_canonicalize_filename (name, NULL);
}

char *
read_text_file (const char *path)
{
  char *text;
  g_autoptr (GError) error = NULL;
  g_file_get_contents (path, &text, NULL, &error);
  g_assert_no_error (error);
  return text;
}

void
write_text_file (const char *path, const char *text)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_mkdir_with_parents (folder, 0700);
  g_assert_true (g_file_set_contents (path, text, -1, NULL));
}

void
assert_same_files (const char *one, const char *other)
{
  g_autofree char *first = read_text_file (one), *second = read_text_file (other);
  g_assert_nonnull (strchr (first, '\n'));
  if (!g_str_equal (first, second))
    g_error ("%s and %s differ", one, other);
}

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

/* GTK's file dialog leaks the error of a folder listing that it cancels. Its stack is too short for
 * a suppression, so this takes the place of GLib's function, and excuses those errors alone. */
void
g_set_error_literal (GError **err, GQuark domain, gint code, const gchar *message)
{
  GError *made = g_error_new_literal (domain, code, message);
  if (g_error_matches (made, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    __lsan_ignore_object (made);
  g_propagate_error (err, made);
}

/* GTK also leaks a list node of a window, made here, if the popover is destroyed before the window.
 */
GtkWidget *
gtk_popover_new (GtkWidget *relative_to)
{
  GtkWidget *popover = g_object_new (GTK_TYPE_POPOVER, NULL);
  __lsan_disable ();
  gtk_popover_set_relative_to (GTK_POPOVER (popover), relative_to);
  __lsan_enable ();
  return popover;
}
#endif
