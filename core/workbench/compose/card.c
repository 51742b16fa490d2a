#include "card.h"

#include "window/dressing.h"

Card *
card_of (GtkWidget *widget)
{
  return g_object_get_data (G_OBJECT (widget), "card");
}

gboolean
card_is_open (const Card *self)
{
  return gtk_widget_get_visible (self->body);
}

static void
fold (GtkWidget *widget, gpointer unused)
{
  Card *self = card_of (widget);
  /* What was typed takes effect as the focus leaves. */
  if (gtk_container_get_focus_child (GTK_CONTAINER (widget)) == self->body)
    gtk_widget_grab_focus (self->header);
  self->form = self->warnings = NULL;
  widget_empty (self->body);
  gtk_widget_hide (self->body);
  widget_set_class (widget, "open", FALSE);
  gtk_widget_set_has_tooltip (self->header, self->step != NULL);
  atk_object_notify_state_change (gtk_widget_get_accessible (self->header), ATK_STATE_EXPANDED,
                                  FALSE);
}

/* Once it has its new size, as much of it as fits. */
static void
scroll_into_view (GtkWidget *widget, const GtkAllocation *place, gpointer unused)
{
  g_signal_handlers_disconnect_by_func (widget, scroll_into_view, NULL);
  GtkAdjustment *scroll =
      gtk_container_get_focus_vadjustment (GTK_CONTAINER (gtk_widget_get_parent (widget)));
  gtk_adjustment_clamp_page (scroll, place->y, place->y + place->height);
}

void
card_scroll_into_view (Card *self)
{
  g_signal_connect (self->widget, "size-allocate", G_CALLBACK (scroll_into_view), NULL);
  gtk_widget_queue_resize (self->widget);
}

void
card_set_open (Card *self, gboolean open)
{
  gtk_container_foreach (GTK_CONTAINER (gtk_widget_get_parent (self->widget)), fold, NULL);
  if (!open)
    return;
  self->fill (self);
  gtk_widget_show (self->body);
  widget_set_class (self->widget, "open", TRUE);
  /* The body says the same, and the tooltip would cover it. */
  gtk_widget_set_has_tooltip (self->header, FALSE);
  atk_object_notify_state_change (gtk_widget_get_accessible (self->header), ATK_STATE_EXPANDED,
                                  TRUE);
  card_scroll_into_view (self);
}

static void
toggle (Card *self)
{
  card_set_open (self, !card_is_open (self));
}

static void
add_header (Card *self, const char *role)
{
  GtkWidget *line = row_box_new (6);
  self->role = widget_append (line, styled (line_label_new (role), "dim-label small"));
  g_object_set (self->role, "width-request", 66, "max-width-chars", 1, NULL);
  self->title = widget_append (line, styled (line_label_new (NULL), "step-title"));
  gtk_label_set_max_width_chars (GTK_LABEL (self->title), -1);
  self->yield = widget_append_filling (line, styled (line_label_new (NULL), "dim-label small"));
  g_object_set (self->yield, "xalign", 1.0, "max-width-chars", 1, NULL);
  self->warning_sign = gtk_image_new_from_icon_name ("dialog-warning-symbolic", GTK_ICON_SIZE_MENU);
  widget_set_class (self->warning_sign, "caution", TRUE);
  widget_set_spoken_name (self->warning_sign, "Has warnings");
  widget_append (line, widget_hold_back (self->warning_sign));
  self->header = g_object_new (GTK_TYPE_BUTTON, "relief", GTK_RELIEF_NONE, "child", line, NULL);
  widget_set_class (self->header, "card-header", TRUE);
  widget_set_spoken_name (self->header, role);
  g_signal_connect_swapped (self->header, "clicked", G_CALLBACK (toggle), self);
  widget_append (self->widget, self->header);
}

Card *
card_new (Session *session, const char *role, void (*fill) (Card *self))
{
  Card *self = g_new0 (Card, 1);
  self->session = session;
  self->fill = fill;
  self->widget = styled (column_box_new (0), "card");
  g_object_set_data_full (G_OBJECT (self->widget), "card", self, g_free);
  add_header (self, role);
  /* It keeps its room while there is no run, so that the column does not jump. */
  self->progress = widget_append (self->widget, gtk_progress_bar_new ());
  gtk_widget_set_child_visible (self->progress, FALSE);
  self->problem = widget_append (self->widget, styled (wrapped_label_new (NULL), "failure small"));
  gtk_label_set_selectable (GTK_LABEL (self->problem), TRUE);
  widget_hold_back (self->problem);
  self->body = widget_append (self->widget, styled (column_box_new (6), "card-body"));
  widget_hold_back (self->body);
  return self;
}
