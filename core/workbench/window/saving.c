/* Keeps the work: in its file, for recovery, and from a window that is closed too soon. */
#include "window-private.h"

#include "compose/form.h"
#include "document/paths.h"
#include "document/preferences.h"
#include "editing/session-edit.h"
#include "file-choice.h"

enum {
  RECOVERY_MILLISECONDS = 1000
};

static gboolean
is_modified (Window *self)
{
  return self->is_unsaved || session_is_modified (self->session);
}

static char *
name_of_work (Window *self)
{
  const Workflow *workflow = session_workflow (self->session);
  return self->file ? g_filename_display_basename (self->file)
                    : g_utf8_make_valid (workflow->title ? workflow->title : workflow->name, -1);
}

static void
show_title (Window *self)
{
  g_autofree char *name = name_of_work (self);
  g_autofree char *inputs = inputs_in_words (session_workflow (self->session));
  g_autofree char *title = g_strconcat (is_modified (self) ? "• " : "", name, NULL);
  if (g_strcmp0 (title, gtk_window_get_title (GTK_WINDOW (self))) != 0)
    gtk_window_set_title (GTK_WINDOW (self), title);
  if (g_strcmp0 (inputs, gtk_header_bar_get_subtitle (GTK_HEADER_BAR (self->header))) != 0)
    gtk_header_bar_set_subtitle (GTK_HEADER_BAR (self->header), inputs);
}

static void
keep_for_recovery (gpointer data)
{
  Window *self = data;
  g_clear_handle_id (&self->recovery_timer, g_source_remove);
  show_title (self);
  if (!is_modified (self)) {
    recovery_discard (self->recovery);
    return;
  }
  g_autofree char *text = session_text_to_save (self->session);
  Opening work = { text, (char *) session_path (self->session), self->file, self->stamp,
                   .is_paused = session_is_running (self->session) };
  g_autoptr (GError) error = NULL;
  if (!recovery_keep (self->recovery, &work, &error) && !self->recovery_fails) {
    g_autofree char *news =
        g_strconcat ("Unsaved work would not survive a crash: ", error->message, NULL);
    window_notify (GTK_WIDGET (self), news);
  }
  self->recovery_fails = error != NULL;
}

/* A view changes with every move of a slider, so it waits. A new workflow is kept at once, as its
 * run may be what crashes. */
static void
keep_soon (Window *self)
{
  if (!self->recovery_timer)
    self->recovery_timer = g_timeout_add_once (RECOVERY_MILLISECONDS, keep_for_recovery, self);
}

static void
follow_view (Window *self)
{
  show_title (self);
  keep_soon (self);
}

/* @stamp is NULL to replace whatever is there. */
static void
save_to (Window *self, const char *path, const char *stamp)
{
  g_autofree char *text = session_text_to_save (self->session), *new_stamp = NULL;
  g_autofree char *folder = g_path_get_dirname (path), *kept_path = g_strdup (path);
  const char *origin = session_path (self->session);
  g_autofree char *placed =
      g_str_equal (path, origin)
          ? g_strdup (text)
          : text_for_folder (text, origin, folder, session_registry (self->session));
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GError) error = NULL;
  if (!g_file_replace_contents (file, placed, strlen (placed), stamp, FALSE, 0, &new_stamp, NULL,
                                &error)) {
    GError changed = { .message =
                           "Another program has changed the file since it was read. Use Save As "
                           "to keep both, or to replace it." };
    window_complain (GTK_WIDGET (self), "Could not save",
                     g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG) ? &changed : error);
    return;
  }
  view_state_set_text (&self->file, kept_path);
  view_state_set_text (&self->stamp, new_stamp);
  self->is_unsaved = FALSE;
  session_mark_saved (self->session);
  keep_for_recovery (self);
  recent_add (self->file);
  if (self->closes_when_saved)
    gtk_window_close (GTK_WINDOW (self));
}

char *
window_stem (Window *self)
{
  const Workflow *workflow = session_workflow (self->session);
  if (self->file)
    return g_strndup (self->file,
                      strlen (self->file) - (g_str_has_suffix (self->file, ".xml") ? 4 : 0));
  const char *input = workflow->inputs->len ? ((Input *) workflow->inputs->pdata[0])->path : NULL;
  g_autofree char *folder =
      input && !is_shipped (input) ? g_path_get_dirname (input) : g_get_current_dir ();
  return g_build_filename (folder, workflow->name, NULL);
}

static const char *
missing_ending (const char *path, gpointer unused)
{
  return g_str_has_suffix (path, ".xml") ? NULL : "xml";
}

static void
take_path (const char *const *paths, gpointer self)
{
  save_to (self, paths[0], NULL);
}

static void
stay_open (Window *self)
{
  self->closes_when_saved = FALSE;
}

void
window_save_as (Window *self)
{
  g_autofree char *stem = window_stem (self);
  g_autofree char *folder = g_path_get_dirname (stem), *base = g_path_get_basename (stem);
  g_autofree char *name = g_strconcat (base, ".xml", NULL);
  GtkFileChooser *chooser =
      file_choice_ask (GTK_WIDGET (self),
                       (FileChoice){ "Save the Workflow", "_Save", GTK_FILE_CHOOSER_ACTION_SAVE,
                                     .folder = folder, .name = name, .ending = missing_ending },
                       take_path, self);
  g_signal_connect_object (chooser, "destroy", G_CALLBACK (stay_open), self, G_CONNECT_SWAPPED);
}

void
window_save (Window *self)
{
  if (!self->file) {
    window_save_as (self);
    return;
  }
  save_to (self, self->file, self->stamp);
  stay_open (self);
}

static void
answer (GtkWidget *dialog, int response, Window *self)
{
  gtk_widget_destroy (dialog);
  self->closes_when_saved = response == GTK_RESPONSE_ACCEPT;
  if (response == GTK_RESPONSE_ACCEPT)
    window_save (self);
  else if (response == GTK_RESPONSE_REJECT)
    gtk_widget_destroy (GTK_WIDGET (self));
}

static gboolean
ask_before_closing (Window *self)
{
  window_commit_typing (self);
  if (!is_modified (self))
    return GDK_EVENT_PROPAGATE;
  g_autofree char *name = name_of_work (self);
  GtkWidget *dialog = gtk_message_dialog_new (
      GTK_WINDOW (self), GTK_DIALOG_MODAL | GTK_DIALOG_DESTROY_WITH_PARENT, GTK_MESSAGE_WARNING,
      GTK_BUTTONS_NONE, "Save the changes to “%s”?", name);
  gtk_message_dialog_format_secondary_text (GTK_MESSAGE_DIALOG (dialog),
                                            "The steps and the view are saved together.");
  gtk_dialog_add_buttons (GTK_DIALOG (dialog), "Close _Without Saving", GTK_RESPONSE_REJECT,
                          "_Cancel", GTK_RESPONSE_CANCEL, self->file ? "_Save" : "_Save As…",
                          GTK_RESPONSE_ACCEPT, NULL);
  gtk_dialog_set_default_response (GTK_DIALOG (dialog), GTK_RESPONSE_ACCEPT);
  g_signal_connect (dialog, "response", G_CALLBACK (answer), self);
  gtk_widget_show (dialog);
  return GDK_EVENT_STOP;
}

void
window_guard_work (Window *self, const Opening *opening)
{
  self->file = g_strdup (opening->file);
  self->stamp = g_strdup (opening->stamp);
  self->is_unsaved = opening->is_unsaved;
  self->recovery = recovery_new ();
  g_object_connect (self->session, "swapped-signal::workflow-changed", keep_for_recovery, self,
                    "swapped-signal::view-changed", follow_view, self, "swapped-signal::progress",
                    keep_soon, self, NULL);
  g_signal_connect (self, "delete-event", G_CALLBACK (ask_before_closing), NULL);
  keep_for_recovery (self);
}

void
window_release_work (Window *self)
{
  g_clear_handle_id (&self->recovery_timer, g_source_remove);
  if (self->recovery)
    recovery_discard (self->recovery);
  g_clear_pointer (&self->recovery, recovery_free);
  g_clear_pointer (&self->file, g_free);
  g_clear_pointer (&self->stamp, g_free);
}
