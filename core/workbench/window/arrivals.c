/* What comes to a window that is open: files that are chosen or dropped, and work that a crash left
 * behind. */
#include "window-private.h"

#include "application.h"
#include "compose/form.h"
#include "dressing.h"
#include "editing/session-edit.h"
#include "file-choice.h"

/* Here if this window is still free. */
static gboolean
open_work (Window *self, const Opening *opening, GError **error)
{
  return self->steps ? workbench_show (self->application, opening, error) != NULL
                     : window_open (GTK_WINDOW (self), opening, error);
}

static gboolean
open_files (Window *self, const char *const *paths, GError **error)
{
  g_autoptr (GPtrArray) workflows = g_ptr_array_new ();
  g_autofree const char **inputs = g_new0 (const char *, g_strv_length ((char **) paths) + 1);
  for (guint i = 0, n_inputs = 0; paths[i]; i++)
    if (names_workflow (paths[i]))
      g_ptr_array_add (workflows, (gpointer) paths[i]);
    else
      inputs[n_inputs++] = paths[i];
  for (guint i = 0; i < MAX (workflows->len, 1); i++) {
    g_autoptr (Opening) opening =
        opening_new (workflows->len ? workflows->pdata[i] : NULL, inputs, error);
    if (!opening || !open_work (self, opening, error))
      return FALSE;
  }
  return TRUE;
}

void
window_take_files (GtkWidget *widget, const char *const *paths)
{
  g_autoptr (Window) self = g_object_ref (WORKBENCH_WINDOW (gtk_widget_get_toplevel (widget)));
  g_autoptr (GError) error = NULL;
  if (!open_files (self, paths, &error))
    window_complain (GTK_WIDGET (self), "Could not open that", error);
}

static void
take_chosen (const char *const *paths, gpointer self)
{
  window_take_files (self, paths);
}

void
window_ask_for_files (Window *self)
{
  file_choice_ask (
      GTK_WIDGET (self),
      (FileChoice){ "Open Data or a Workflow", "_Open", GTK_FILE_CHOOSER_ACTION_OPEN, TRUE },
      take_chosen, self);
}

static void
replace_data (Window *self, const char *const *paths)
{
  g_autoptr (GError) error = NULL;
  if (!session_set_inputs (self->session, paths, &error)) {
    window_complain (GTK_WIDGET (self), "Could not open that", error);
    return;
  }
  g_autofree char *inputs = inputs_in_words (session_workflow (self->session));
  g_autofree char *news =
      g_strdup_printf ("The workflow now runs on %s. Ctrl+Z undoes that.", inputs);
  window_notify (GTK_WIDGET (self), news);
}

static void
take_dropped (Window *self, GdkDragContext *drag, int x, int y, GtkSelectionData *dropped)
{
  g_auto (GStrv) uris = gtk_selection_data_get_uris (dropped);
  g_auto (GStrv) paths = g_new0 (char *, (uris ? g_strv_length (uris) : 0) + 1);
  gboolean is_local = uris && uris[0], is_data = TRUE;
  for (guint i = 0; is_local && uris[i]; i++) {
    g_autoptr (GFile) file = g_file_new_for_uri (uris[i]);
    paths[i] = g_file_get_path (file);
    is_local = paths[i] != NULL;
    is_data &= is_local && !names_workflow (paths[i]);
  }
  if (!is_local)
    window_notify (GTK_WIDGET (self), "Smap reads only files on this computer. Download it first.");
  else if (is_data && self->steps)
    replace_data (self, (const char *const *) paths);
  else
    window_take_files (GTK_WIDGET (self), (const char *const *) paths);
}

void
window_accept_drops (Window *self)
{
  gtk_drag_dest_set (GTK_WIDGET (self), GTK_DEST_DEFAULT_ALL, NULL, 0, GDK_ACTION_COPY);
  gtk_drag_dest_add_uri_targets (GTK_WIDGET (self));
  g_signal_connect (self, "drag-data-received", G_CALLBACK (take_dropped), NULL);
}

static void
answer_offer (GtkWidget *bar, int response, Window *self)
{
  const Opening *work = g_object_get_data (G_OBJECT (bar), "work");
  g_autoptr (GError) error = NULL;
  if (response == GTK_RESPONSE_ACCEPT && !open_work (self, work, &error)) {
    window_complain (GTK_WIDGET (self), "Could not recover the work", error);
    return;
  }
  if (response != GTK_RESPONSE_CLOSE)
    recovery_discard (g_object_get_data (G_OBJECT (bar), "orphan"));
  gtk_widget_destroy (bar);
  if (response != GTK_RESPONSE_CLOSE)
    window_offer_recovery (self);
}

void
window_offer_recovery (Window *self)
{
  Opening *work;
  Recovery *orphan = recovery_adopt (&work);
  if (!orphan)
    return;
  g_autoptr (Workflow) workflow = workflow_parse (work->text, work->path, NULL);
  g_autofree char *name = work->file || !workflow || !workflow->title
                              ? g_filename_display_basename (work->file ? work->file : work->path)
                              : g_strdup (workflow->title);
  g_autofree char *inputs = workflow ? inputs_in_words (workflow) : g_strdup ("unreadable");
  g_autofree char *news = g_strdup_printf ("Smap ended before “%s” (%s) was saved.", name, inputs);
  GtkWidget *bar = gtk_info_bar_new_with_buttons ("Discard", GTK_RESPONSE_REJECT, "Recover",
                                                  GTK_RESPONSE_ACCEPT, NULL);
  g_object_set (bar, "show-close-button", TRUE, "message-type", GTK_MESSAGE_QUESTION, NULL);
  widget_append_filling (gtk_info_bar_get_content_area (GTK_INFO_BAR (bar)), line_label_new (news));
  g_object_set_data_full (G_OBJECT (bar), "work", work, (GDestroyNotify) opening_free);
  g_object_set_data_full (G_OBJECT (bar), "orphan", orphan, (GDestroyNotify) recovery_free);
  g_signal_connect (bar, "response", G_CALLBACK (answer_offer), self);
  widget_append (self->bars, bar);
}
