/* TreeCovery's shoebox: snapshots to compare side by side, and to go back to. */
#include "keeping/snapshot.h"
#include "keeping/stored-file.h"
#include "keepsakes.h"
#include "pages.h"
#include "snapshot-card.h"
#include "widgets/stock.h"
#include "window/window.h"

typedef struct {
  Part part;
  GtkWidget *compare, *note, *cards;
  char *folder, *stamp;
  gboolean is_wanted; /* a snapshot, once the figure has caught up with the view */
  guint n_storing;
} Shoebox;

typedef struct {
  Snapshot *snapshot;
  SmapDataset *figure;
  char *folder;
} Exposure;

static void
free_exposure (gpointer data)
{
  Exposure *exposure = data;
  snapshot_free (exposure->snapshot);
  smap_dataset_unref (exposure->figure);
  g_free (exposure->folder);
  g_free (exposure);
}

static void
store (GTask *task, gpointer box, gpointer data, GCancellable *cancellable)
{
  Exposure *exposure = data;
  GError *error = NULL;
  if (snapshot_store (exposure->snapshot, exposure->figure, exposure->folder, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
read_again (gpointer data)
{
  g_clear_pointer (&((Shoebox *) data)->stamp, g_free);
  part_queue_refresh (data);
}

static void
finish_storing (GObject *unused, GAsyncResult *result, gpointer held)
{
  g_autoptr (GtkWidget) box = held;
  Shoebox *self = part_of (box);
  g_autoptr (GError) error = NULL;
  self->n_storing--;
  if (!g_task_propagate_boolean (G_TASK (result), &error) && !self->part.is_deaf)
    window_complain (box, "The snapshot could not be kept", error);
  read_again (self);
  if (g_application_get_default ())
    g_application_release (g_application_get_default ());
}

static void
take (Shoebox *self)
{
  Session *session = self->part.session;
  /* After a failure the picture is an old one, which the settings do not describe. */
  if (!session_figure (session) || session_failure (session, NULL)) {
    window_notify (self->part.box, "There is no figure of these settings to take a snapshot of");
    return;
  }
  Exposure exposure = { snapshot_new (session), smap_dataset_ref (session_figure (session)),
                        g_strdup (self->folder) };
  /* Closing the last window must not cut the writing short. */
  if (g_application_get_default ())
    g_application_hold (g_application_get_default ());
  g_autoptr (GTask) task = g_task_new (NULL, NULL, finish_storing, g_object_ref (self->part.box));
  g_task_set_task_data (task, g_memdup2 (&exposure, sizeof exposure), free_exposure);
  g_task_run_in_thread (task, store);
  self->n_storing++;
}

/* Of the paths of the ticked snapshots, the oldest first. */
static GPtrArray *
list_ticked (Shoebox *self)
{
  GPtrArray *paths = g_ptr_array_new ();
  g_autoptr (GList) cards = gtk_container_get_children (GTK_CONTAINER (self->cards));
  for (GList *link = g_list_last (cards); link; link = link->prev)
    if (snapshot_card_is_ticked (link->data))
      g_ptr_array_add (paths, (gpointer) snapshot_card_path (link->data));
  return paths;
}

static void
show_cards (Shoebox *self)
{
  g_auto (GStrv) paths = snapshots_list (self->folder);
  g_autoptr (GList) old = gtk_container_get_children (GTK_CONTAINER (self->cards));
  for (int i = 0; paths[i]; i++) {
    GtkWidget *card = NULL;
    for (GList *link = old; link && !card; link = link->next)
      card = g_str_equal (snapshot_card_path (link->data), paths[i]) ? link->data : NULL;
    old = g_list_remove (old, card);
    if (!card)
      card = widget_append (self->cards,
                            snapshot_card_new (self->part.session, paths[i], read_again, self));
    gtk_box_reorder_child (GTK_BOX (self->cards), card, i);
  }
  for (GList *link = old; link; link = link->next)
    gtk_widget_destroy (link->data);
}

static void
refresh (gpointer data)
{
  Shoebox *self = data;
  if (self->is_wanted && !session_is_busy (self->part.session)) {
    self->is_wanted = FALSE;
    take (self);
  }
  g_autofree char *stamp = stored_stamp (self->folder);
  if (text_changes (&self->stamp, stamp))
    show_cards (self);
  g_autoptr (GPtrArray) ticked = list_ticked (self);
  g_autoptr (GList) cards = gtk_container_get_children (GTK_CONTAINER (self->cards));
  gtk_widget_set_sensitive (self->compare, ticked->len > 0);
  gtk_label_set_text (GTK_LABEL (self->note),
                      self->is_wanted || self->n_storing ? "Taking a snapshot…"
                      : cards ? "Click a picture to go back to it. Tick some to compare them."
                              : "A snapshot keeps a picture of the figure with its settings.");
}

static void
want (Shoebox *self)
{
  self->is_wanted = TRUE;
  part_queue_refresh (&self->part);
}

/* Otherwise it would be taken when the reader next comes here, of some other view. */
static void
stop_wanting (Shoebox *self)
{
  if (self->is_wanted && !self->part.is_deaf)
    window_notify (self->part.box, "No snapshot was taken, as the figure was not ready");
  self->is_wanted = FALSE;
}

void
shoebox_pane_take (GtkWidget *pane)
{
  want (part_of (pane));
}

static void
compare (Shoebox *self)
{
  g_autoptr (GPtrArray) ticked = list_ticked (self);
  snapshots_compare (self->part.box, self->part.session, ticked);
}

static void
clear (gpointer data)
{
  g_free (((Shoebox *) data)->folder);
  g_free (((Shoebox *) data)->stamp);
}

GtkWidget *
shoebox_pane_new (Session *session)
{
  Shoebox *self = part_new (sizeof *self, session, refresh, clear);
  GtkWidget *box = self->part.box;
  self->folder = stored_path ("shoebox");
  part_follow_window (&self->part);
  g_signal_connect_swapped (box, "unmap", G_CALLBACK (stop_wanting), self);
  GtkWidget *tools = widget_append (box, row_box_new (6));
  GtkWidget *camera = text_button_new ("Take Snapshot", G_CALLBACK (want), self);
  gtk_widget_set_tooltip_text (widget_append_filling (tools, camera), "Keep this figure (Ctrl+K)");
  self->compare =
      widget_append_filling (tools, text_button_new ("Compare", G_CALLBACK (compare), self));
  self->cards = column_box_new (8);
  gtk_widget_set_margin_end (self->cards, 4);
  widget_set_spoken_name (widget_append_filling (box, upright_scroller_new (self->cards)),
                          "Snapshots");
  self->note = widget_append (box, note_label_new (NULL));
  return box;
}
