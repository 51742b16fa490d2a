#include "keepsakes.h"

#include "keeping/stored-file.h"
#include "session/view-text.h"
#include "widgets/stock.h"
#include "window/application.h"

static gboolean
visit (const SavedView *view, Session *session, GtkWidget *widget, GError **error)
{
  gboolean is_here;
  g_autoptr (ViewState) state = saved_view_state (view, error);
  g_autofree char *text = state ? saved_view_workflow (view, session, &is_here, error) : NULL;
  if (!text)
    return FALSE;
  if (is_here)
    return session_restore (session, text, state, error);
  /* It has no file to be saved in: that may have changed since. */
  g_autofree char *whole = text_with_view (text, state);
  GtkWindow *window = GTK_WINDOW (gtk_widget_get_toplevel (widget));
  return workbench_show (gtk_window_get_application (window), &(Opening){ whole, view->path },
                         error) != NULL;
}

gboolean
saved_view_visit (const SavedView *view, Session *session, GtkWidget *widget)
{
  g_autoptr (GError) error = NULL;
  if (visit (view, session, widget, &error))
    return TRUE;
  window_complain (widget, "That view cannot be shown", error);
  return FALSE;
}

typedef struct {
  void (*call) (gpointer data);
  gpointer data;
} Callback;

static Callback *
attach_callback (GtkWidget *widget, Callback callback)
{
  Callback *kept = g_memdup2 (&callback, sizeof callback);
  g_object_set_data_full (G_OBJECT (widget), "callback", kept, g_free);
  return kept;
}

static void
respond (GtkWidget *dialog, int response, const Callback *kept)
{
  Callback callback = *kept;
  gtk_widget_destroy (dialog);
  if (response == GTK_RESPONSE_ACCEPT)
    callback.call (callback.data);
}

void
deletion_confirm (GtkWidget *owner, const char *what, void (*confirmed) (gpointer data),
                  gpointer data)
{
  GtkWidget *dialog =
      gtk_message_dialog_new (GTK_WINDOW (gtk_widget_get_toplevel (owner)), GTK_DIALOG_MODAL,
                              GTK_MESSAGE_QUESTION, GTK_BUTTONS_CANCEL, "Delete %s?", what);
  gtk_message_dialog_format_secondary_text (GTK_MESSAGE_DIALOG (dialog), "This cannot be undone.");
  widget_set_class (gtk_dialog_add_button (GTK_DIALOG (dialog), "_Delete", GTK_RESPONSE_ACCEPT),
                    GTK_STYLE_CLASS_DESTRUCTIVE_ACTION, TRUE);
  g_signal_connect (dialog, "response", G_CALLBACK (respond),
                    attach_callback (dialog, (Callback){ confirmed, data }));
  g_signal_connect_object (owner, "destroy", G_CALLBACK (gtk_widget_destroy), dialog,
                           G_CONNECT_SWAPPED);
  gtk_widget_show (dialog);
}

static void
put_aside (GtkWidget *trouble)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *aside =
      stored_set_aside (g_object_get_data (G_OBJECT (trouble), "path"), &error);
  if (!aside) {
    window_complain (trouble, "The file could not be set aside", error);
    return;
  }
  g_autofree char *notice = g_strconcat ("The old file is now ", aside, NULL);
  window_notify (trouble, notice);
  const Callback *callback = g_object_get_data (G_OBJECT (trouble), "callback");
  callback->call (callback->data);
}

GtkWidget *
file_trouble_new (const char *path, void (*set_aside) (gpointer data), gpointer data)
{
  GtkWidget *box = column_box_new (6);
  g_object_set_data (G_OBJECT (box), "complaint", widget_append (box, complaint_label_new ()));
  g_object_set_data_full (G_OBJECT (box), "path", g_strdup (path), g_free);
  attach_callback (box, (Callback){ set_aside, data });
  widget_append (box,
                 text_button_new ("Set It Aside and Start Afresh", G_CALLBACK (put_aside), box));
  return widget_hold_back (box);
}

void
file_trouble_set (GtkWidget *trouble, const GError *error)
{
  g_autofree char *message = error ? g_utf8_make_valid (error->message, -1) : NULL;
  label_set_or_hide (g_object_get_data (G_OBJECT (trouble), "complaint"), message);
  gtk_widget_set_visible (trouble, error != NULL);
}
