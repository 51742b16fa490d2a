#include "board.h"
#include "choices.h"
#include "designer-private.h"
#include "editing/session-edit.h"
#include "form.h"
#include "widgets/stock.h"

void
designer_complain (Designer *self, const GError *error)
{
  label_set_or_hide (self->complaint, error->message);
}

static void
show_failure (Designer *self)
{
  if (self->has_begun)
    label_set_or_hide (self->complaint, self->draft->failure);
}

static void
show_state (Designer *self)
{
  Draft *draft = self->draft;
  g_autofree char *name =
      draft->path ? g_filename_display_basename (draft->path) : g_strdup ("New substrate");
  g_autofree char *title =
      g_strconcat (draft_is_modified (draft) ? "• " : "", name, " – Substrate Designer", NULL);
  gtk_window_set_title (GTK_WINDOW (self->window), title);
  gtk_widget_set_sensitive (self->undo, draft->done->len > 0);
  gtk_widget_set_sensitive (self->redo, draft->undone->len > 0);
  gtk_widget_set_sensitive (self->remove, draft_region (draft) != NULL);
}

static void
clear (Designer *self)
{
  draft_replace (self->draft, substrate_new ());
}

static void
propose (Designer *self)
{
  g_autoptr (GError) error = NULL;
  Substrate *substrate = choose_substrate (self->draft, &error);
  if (substrate && self->has_begun)
    draft_replace (self->draft, substrate);
  else if (substrate)
    draft_start (self->draft, substrate, NULL);
  else
    designer_complain (self, error);
}

/* The data may come after the window has opened, and changes with the steps above. */
static void
follow_session (Designer *self)
{
  Draft *draft = self->draft;
  SmapDataset *data = session_step_input (draft->session, draft->step);
  if (!data || data == draft->data)
    return;
  draft_set_data (draft, data);
  if (self->has_begun)
    return;
  g_autofree char *path = session_parameter_path (draft->session, draft->step, draft->parameter);
  if (path)
    designer_load (self, path);
  else
    propose (self);
  self->has_begun = TRUE;
}

static gboolean
press_key (Designer *self, GdkEventKey *event)
{
  GdkModifierType held = event->state & gtk_accelerator_get_default_mod_mask ();
  gboolean is_shifted = (held & GDK_SHIFT_MASK) != 0;
  guint key =
      (held & ~GDK_SHIFT_MASK) == GDK_CONTROL_MASK ? gdk_keyval_to_lower (event->keyval) : 0;
  if (key == GDK_KEY_z || key == GDK_KEY_y)
    (is_shifted || key == GDK_KEY_y ? draft_redo : draft_undo) (self->draft);
  else if (key == GDK_KEY_s)
    (is_shifted ? designer_save_as : designer_save) (self);
  else if (key == GDK_KEY_o)
    designer_ask_to_open (self);
  else if (key == GDK_KEY_w)
    designer_close (self);
  else
    return FALSE;
  return TRUE;
}

static gboolean
ask_to_close (Designer *self)
{
  designer_close (self);
  return TRUE;
}

/* The designer would go with its parent, and the changes with it. */
static gboolean
hold_parent (GtkWidget *window)
{
  Designer *self = g_object_get_data (G_OBJECT (window), "designer");
  if (!draft_is_modified (self->draft))
    return FALSE;
  gtk_window_present (GTK_WINDOW (window));
  return ask_to_close (self);
}

static void
add_page (GtkWidget *notebook, const char *title, GtkWidget *form)
{
  gtk_container_set_border_width (GTK_CONTAINER (form), 12);
  GtkWidget *page = upright_scroller_new (form);
  gtk_notebook_append_page (GTK_NOTEBOOK (notebook), page, gtk_label_new (title));
  gtk_container_child_set (GTK_CONTAINER (notebook), page, "tab-expand", TRUE, NULL);
}

static void
fill_toolbar (Designer *self, GtkWidget *bar, GtkWidget *draw_tool, GtkWidget *board)
{
  gtk_container_set_border_width (GTK_CONTAINER (bar), 6);
  widget_append (bar, text_button_new ("Open…", G_CALLBACK (designer_ask_to_open), self));
  gtk_widget_set_tooltip_text (
      widget_append (bar, text_button_new ("Save", G_CALLBACK (designer_save), self)),
      "Save the substrate, and use it in the workflow");
  gtk_widget_set_margin_end (
      widget_append (bar, text_button_new ("Save As…", G_CALLBACK (designer_save_as), self)), 18);
  self->undo = widget_append (
      bar, icon_button_new ("edit-undo-symbolic", "Undo", G_CALLBACK (draft_undo), self->draft));
  self->redo = widget_append (
      bar, icon_button_new ("edit-redo-symbolic", "Redo", G_CALLBACK (draft_redo), self->draft));
  gtk_widget_set_margin_start (widget_append (bar, draw_tool), 18);
  self->remove = widget_append (
      bar, text_button_new ("Delete Region", G_CALLBACK (board_delete_region), board));
  gtk_widget_set_margin_start (
      widget_append (bar, text_button_new ("Clear", G_CALLBACK (clear), self)), 18);
  widget_append (bar, text_button_new ("Propose", G_CALLBACK (propose), self));
  gtk_box_pack_end (GTK_BOX (bar), text_button_new ("Close", G_CALLBACK (designer_close), self),
                    FALSE, FALSE, 0);
}

static void
furnish (Designer *self)
{
  GtkWidget *draw_tool =
      g_object_new (GTK_TYPE_TOGGLE_BUTTON, "visible", TRUE, "label", "Draw Region", NULL);
  GtkWidget *board = board_new (self->draft, draw_tool);
  widget_set_spoken_name (board, "Substrate preview");
  GtkWidget *content = widget_append (self->window, column_box_new (0));
  fill_toolbar (self, widget_append (content, row_box_new (6)), draw_tool, board);
  GtkWidget *halves = widget_append_filling (content, row_box_new (0));
  GtkWidget *notebook =
      widget_append (halves, g_object_new (GTK_TYPE_NOTEBOOK, "visible", TRUE, "width-request", 330,
                                           "hexpand", FALSE, NULL));
  add_page (notebook, "Region", region_form_new (self->draft));
  add_page (notebook, "Links", links_form_new (self->draft));
  add_page (notebook, "Substrate", substrate_form_new (self->draft));
  /* A complaint lies over the board, which so keeps its size while an expression is typed. */
  GtkWidget *overlay =
      widget_append_filling (halves, g_object_new (GTK_TYPE_OVERLAY, "visible", TRUE, NULL));
  widget_append (overlay, board);
  self->complaint = widget_hold_back (wrapped_label_new (NULL));
  gtk_widget_set_valign (self->complaint, GTK_ALIGN_END);
  widget_set_class (self->complaint, "app-notification", TRUE);
  gtk_overlay_add_overlay (GTK_OVERLAY (overlay), self->complaint);
  gtk_overlay_set_overlay_pass_through (GTK_OVERLAY (overlay), self->complaint, TRUE);
  gtk_widget_grab_focus (board);
}

/* Widgets that are being destroyed still send signals. */
static void
fall_silent (Designer *self)
{
  self->draft->is_showing = TRUE;
  g_signal_handlers_disconnect_by_data (self->draft->session, self);
  g_signal_handlers_disconnect_by_data (self->draft, self);
}

static void
free_designer (gpointer data)
{
  g_object_unref (((Designer *) data)->draft);
  g_free (data);
}

static GtkWidget *
make_window (GtkWindow *parent, Draft *draft)
{
  Designer *self = g_new (Designer, 1);
  *self = (Designer){ draft, g_object_new (GTK_TYPE_WINDOW, "name", "designer", "transient-for",
                                           parent, "destroy-with-parent", TRUE, "default-width",
                                           1280, "default-height", 800, NULL) };
  g_object_set_data_full (G_OBJECT (self->window), "designer", self, free_designer);
  furnish (self);
  g_signal_connect_swapped (self->window, "destroy", G_CALLBACK (fall_silent), self);
  g_signal_connect_swapped (self->window, "delete-event", G_CALLBACK (ask_to_close), self);
  g_signal_connect_object (parent, "delete-event", G_CALLBACK (hold_parent), self->window,
                           G_CONNECT_SWAPPED);
  g_signal_connect_swapped (self->window, "key-press-event", G_CALLBACK (press_key), self);
  g_signal_connect_swapped (draft, "changed", G_CALLBACK (show_state), self);
  g_signal_connect_swapped (draft, "previewed", G_CALLBACK (show_failure), self);
  g_signal_connect_swapped (draft->session, "progress", G_CALLBACK (follow_session), self);
  draft_select (draft, NO_REGION);
  follow_session (self);
  return self->window;
}

void
designer_open (GtkWindow *parent, Session *session, const char *step, const char *parameter)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();
  GtkWidget *window = NULL;
  for (GList *each = windows; each; each = each->next) {
    const Designer *open = g_object_get_data (each->data, "designer");
    if (open && open->draft->session == session && g_str_equal (open->draft->step, step))
      window = each->data;
  }
  gtk_window_present (
      GTK_WINDOW (window ? window : make_window (parent, draft_new (session, step, parameter))));
}
