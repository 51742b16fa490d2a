/* Opening, saving and closing. */
#include "designer-private.h"
#include "editing/session-edit.h"
#include "substrate/proposal.h"
#include "window/file-choice.h"

gboolean
designer_load (Designer *self, const char *path)
{
  g_autoptr (GError) error = NULL;
  Substrate *substrate = substrate_read (path, &error);
  if (substrate)
    draft_start (self->draft, substrate, path);
  else
    designer_complain (self, error);
  return substrate != NULL;
}

/* The switches were set for the substrate as it was, and would hide what has been chosen here. */
static gboolean
use_in_step (Draft *draft, GError **error)
{
  if (!session_find_step (draft->session, draft->step))
    return TRUE;
  g_autofree char *used = session_parameter_path (draft->session, draft->step, draft->parameter);
  g_autofree char *text = g_strdup (session_text (draft->session));
  if (g_strcmp0 (used, draft->path) != 0)
    workflow_edit_take (
        &text, workflow_edit_set_parameter (text, draft->step, draft->parameter, draft->path));
  for (guint i = 0; steering_names[i]; i++)
    workflow_edit_take (&text,
                        workflow_edit_set_parameter (text, draft->step, steering_names[i], NULL));
  g_autoptr (ViewState) state = view_state_copy (session_view (draft->session));
  Pane *pane = view_state_pane (state, draft->step);
  g_clear_pointer (&pane->focus, g_free);
  g_ptr_array_set_size (pane->controls, 0);
  if (!g_str_equal (text, session_text (draft->session)))
    return session_restore (draft->session, text, state, error);
  session_set_view (draft->session, state, NULL);
  session_rerun (draft->session);
  return TRUE;
}

/* A file that has not changed is not written again, and so keeps its comments. */
static void
save_to (const char *const *paths, gpointer data)
{
  Designer *self = data;
  Draft *draft = self->draft;
  g_autofree char *path = g_strdup (paths[0]);
  g_autoptr (GError) error = NULL;
  gboolean is_there = g_strcmp0 (path, draft->path) == 0 && !draft_is_modified (draft) &&
                      g_file_test (path, G_FILE_TEST_EXISTS);
  if (is_there || substrate_write (draft->substrate, path, &error)) {
    draft_mark_saved (draft, path);
    use_in_step (draft, &error);
  }
  if (error) {
    g_prefix_error (&error, "Not saved: ");
    designer_complain (self, error);
  } else if (self->closes_saved) {
    gtk_widget_destroy (self->window);
  }
}

static const char *
ending_unless_any (const char *path, gpointer unused)
{
  return strchr (strrchr (path, G_DIR_SEPARATOR), '.') ? NULL : "xml";
}

static void
ask_for_file (Designer *self, FileChoice choice, FilesChosen chosen)
{
  g_autofree char *folder = self->draft->path ? g_path_get_dirname (self->draft->path) : NULL;
  choice.folder = folder;
  file_choice_ask (self->window, choice, chosen, self);
}

static void
save (Designer *self, gboolean asks, gboolean closes)
{
  const char *path = self->draft->path;
  g_autofree char *name = g_path_get_basename (path ? path : "my-substrate.xml");
  self->closes_saved = closes;
  if (path && !asks)
    save_to ((const char *const[]){ path, NULL }, self);
  else
    ask_for_file (self,
                  (FileChoice){ "Save Substrate", "_Save", GTK_FILE_CHOOSER_ACTION_SAVE,
                                .name = name, .ending = ending_unless_any },
                  save_to);
}

void
designer_save (Designer *self)
{
  save (self, FALSE, FALSE);
}

void
designer_save_as (Designer *self)
{
  save (self, TRUE, FALSE);
}

static void
open_chosen (const char *const *paths, gpointer designer)
{
  designer_load (designer, paths[0]);
}

static void
open_another (Designer *self)
{
  ask_for_file (self, (FileChoice){ "Open Substrate", "_Open", GTK_FILE_CHOOSER_ACTION_OPEN },
                open_chosen);
}

static void
answer (GtkWidget *dialog, int response, Designer *self)
{
  gboolean closes = g_object_get_data (G_OBJECT (dialog), "closes") != NULL;
  gtk_widget_destroy (dialog);
  if (response == GTK_RESPONSE_YES)
    save (self, FALSE, closes);
  else if (response == GTK_RESPONSE_NO && closes)
    gtk_widget_destroy (self->window);
  else if (response == GTK_RESPONSE_NO)
    open_another (self);
}

static void
ask_about_changes (Designer *self, gboolean closes)
{
  GtkWidget *dialog = gtk_message_dialog_new (
      GTK_WINDOW (self->window), GTK_DIALOG_MODAL | GTK_DIALOG_DESTROY_WITH_PARENT,
      GTK_MESSAGE_QUESTION, GTK_BUTTONS_NONE, "Save the changes to the substrate?");
  gtk_dialog_add_buttons (GTK_DIALOG (dialog), "_Discard", GTK_RESPONSE_NO, "_Cancel",
                          GTK_RESPONSE_CANCEL, "_Save", GTK_RESPONSE_YES, NULL);
  gtk_dialog_set_default_response (GTK_DIALOG (dialog), GTK_RESPONSE_YES);
  g_object_set_data (G_OBJECT (dialog), "closes", GINT_TO_POINTER (closes));
  g_signal_connect (dialog, "response", G_CALLBACK (answer), self);
  gtk_widget_show (dialog);
}

void
designer_ask_to_open (Designer *self)
{
  if (draft_is_modified (self->draft))
    ask_about_changes (self, FALSE);
  else
    open_another (self);
}

void
designer_close (Designer *self)
{
  if (draft_is_modified (self->draft))
    ask_about_changes (self, TRUE);
  else
    gtk_widget_destroy (self->window);
}
