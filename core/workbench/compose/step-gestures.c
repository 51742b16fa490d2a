/* Moving, rewiring and removing a step: by its menu, by keys and by dragging. */
#include "card.h"

#include "editing/session-edit.h"
#include "window/dressing.h"

static const GtkTargetEntry step_target = { "application/x-smap-step", GTK_TARGET_SAME_APP, 0 };

static const GPtrArray *
steps_of (const Card *self)
{
  return session_workflow (self->session)->steps;
}

static guint
index_of (const Card *self)
{
  guint index = 0;
  g_ptr_array_find ((GPtrArray *) steps_of (self), session_find_step (self->session, self->step),
                    &index);
  return index;
}

static void
move_to (const Card *self, guint index)
{
  session_apply (self->session,
                 workflow_edit_move_step (session_text (self->session), self->step, index), NULL,
                 NULL);
}

static void
move_up (GtkWidget *source, const Card *self)
{
  move_to (self, MAX (index_of (self), 1) - 1);
}

static void
move_down (GtkWidget *source, const Card *self)
{
  move_to (self, index_of (self) + 1);
}

static void
remove_step (GtkWidget *source, const Card *self)
{
  if (steps_of (self)->len > 1)
    session_apply (self->session,
                   workflow_edit_remove_step (session_text (self->session), self->step), NULL,
                   NULL);
}

static void
follow (GObject *item, const Card *self)
{
  session_apply (self->session,
                 workflow_edit_set_from (session_text (self->session), self->step,
                                         g_object_get_data (item, "source")),
                 NULL, NULL);
}

static GtkWidget *
list_sources (Card *self)
{
  GtkWidget *menu = gtk_menu_new ();
  const char *from = session_find_step (self->session, self->step)->from;
  for (guint index = index_of (self), i = index; i-- > 0;) {
    const char *id = ((Step *) steps_of (self)->pdata[i])->id;
    gboolean is_above = i + 1 == index;
    GtkWidget *item = g_object_new (GTK_TYPE_CHECK_MENU_ITEM, "label",
                                    is_above ? "The Step Above" : id, "draw-as-radio", TRUE,
                                    "active", from ? g_str_equal (from, id) : is_above, NULL);
    g_object_set_data_full (G_OBJECT (item), "source", is_above ? NULL : g_strdup (id), g_free);
    menu_append (menu, item, G_CALLBACK (follow), self);
  }
  return menu;
}

static GtkWidget *
add_item (GtkWidget *menu, const char *label, GCallback activate, Card *self, gboolean enabled)
{
  GtkWidget *item = menu_append (menu, gtk_menu_item_new_with_mnemonic (label), activate, self);
  gtk_widget_set_sensitive (item, enabled);
  return item;
}

void
step_card_pop_menu (Card *self, GtkWidget *button)
{
  GtkWidget *menu = gtk_menu_new ();
  guint index = index_of (self), n_steps = steps_of (self)->len;
  add_item (menu, "Move _Up", G_CALLBACK (move_up), self, index > 0);
  add_item (menu, "Move _Down", G_CALLBACK (move_down), self, index + 1 < n_steps);
  gtk_menu_item_set_submenu (GTK_MENU_ITEM (add_item (menu, "_Follows", NULL, self, index > 0)),
                             list_sources (self));
  menu_append (menu, gtk_separator_menu_item_new (), NULL, NULL);
  add_item (menu, "_Remove", G_CALLBACK (remove_step), self, n_steps > 1);
  menu_drop_down (menu, button);
}

static gboolean
press_key (GtkWidget *header, const GdkEventKey *key, Card *self)
{
  GdkModifierType held = key->state & gtk_accelerator_get_default_mod_mask ();
  if (held == GDK_MOD1_MASK && key->keyval == GDK_KEY_Up)
    move_up (header, self);
  else if (held == GDK_MOD1_MASK && key->keyval == GDK_KEY_Down)
    move_down (header, self);
  else if (!held && key->keyval == GDK_KEY_Delete)
    remove_step (header, self);
  else if (key->keyval == GDK_KEY_Menu)
    step_card_pop_menu (self, header);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static gboolean
press_button (GtkWidget *header, const GdkEvent *event, Card *self)
{
  if (!gdk_event_triggers_context_menu (event))
    return GDK_EVENT_PROPAGATE;
  step_card_pop_menu (self, header);
  return GDK_EVENT_STOP;
}

static gboolean
drop (GtkWidget *target, GdkDragContext *drag, int x, int y, guint time, const Card *self)
{
  GtkWidget *source = gtk_drag_get_source_widget (drag);
  const Card *dragged = source ? card_of (gtk_widget_get_parent (source)) : NULL;
  if (!dragged || dragged->session != self->session)
    return FALSE;
  move_to (dragged, index_of (self));
  gtk_drag_finish (drag, TRUE, FALSE, time);
  return TRUE;
}

void
step_card_add_gestures (Card *self)
{
  g_signal_connect (self->header, "key-press-event", G_CALLBACK (press_key), self);
  g_signal_connect (self->header, "button-press-event", G_CALLBACK (press_button), self);
  gtk_drag_source_set (self->header, GDK_BUTTON1_MASK, &step_target, 1, GDK_ACTION_MOVE);
  gtk_drag_source_set_icon_name (self->header, "list-drag-handle-symbolic");
  gtk_drag_dest_set (self->widget, GTK_DEST_DEFAULT_MOTION | GTK_DEST_DEFAULT_HIGHLIGHT,
                     &step_target, 1, GDK_ACTION_MOVE);
  g_signal_connect (self->widget, "drag-drop", G_CALLBACK (drop), self);
}
