#include "checked-entry.h"

#include "fittings.h"
#include "stock.h"

struct _CheckedEntry {
  GtkBox parent;
  GtkWidget *label, *entry, *complaint;
  EntryCheck check;
  gpointer data;
  char *applied;
};

G_DEFINE_TYPE (CheckedEntry, checked_entry, GTK_TYPE_BOX)

static gboolean
judge (CheckedEntry *self)
{
  g_autofree char *text = entry_stripped_text (self->entry);
  g_autoptr (GError) error = NULL;
  gboolean sound = !*text || self->check (text, self->data, &error);
  widget_set_class (self->entry, GTK_STYLE_CLASS_ERROR, !sound);
  label_set_or_hide (self->complaint, error ? error->message : NULL);
  atk_object_set_description (gtk_widget_get_accessible (self->entry), error ? error->message : "");
  gtk_entry_set_icon_from_icon_name (
      GTK_ENTRY (self->entry), GTK_ENTRY_ICON_SECONDARY,
      sound && !g_str_equal (text, self->applied) ? "object-select-symbolic" : NULL);
  return sound;
}

static void
apply (CheckedEntry *self)
{
  g_autofree char *text = entry_stripped_text (self->entry);
  if (g_str_equal (text, self->applied) || !judge (self))
    return;
  g_free (self->applied);
  self->applied = g_steal_pointer (&text);
  judge (self);
  g_signal_emit_by_name (self, "applied");
}

static gboolean
leave (CheckedEntry *self)
{
  /* The entry still has its window's keyboard where the reader only went to another window. */
  if (!gtk_widget_in_destruction (self->entry) && gtk_widget_get_mapped (self->entry) &&
      !gtk_widget_is_focus (self->entry))
    apply (self);
  return GDK_EVENT_PROPAGATE;
}

static gboolean
handle_key (CheckedEntry *self, GdkEventKey *event)
{
  if (event->keyval == GDK_KEY_Escape)
    entry_show_text (self->entry, self->applied);
  return event->keyval == GDK_KEY_Escape;
}

void
checked_entry_set_text (CheckedEntry *self, const char *text)
{
  if (g_str_equal (text ? text : "", self->applied))
    return;
  g_free (self->applied);
  self->applied = g_strdup (text ? text : "");
  entry_show_text (self->entry, text);
}

const char *
checked_entry_text (CheckedEntry *self)
{
  return self->applied;
}

void
checked_entry_align (CheckedEntry *self, GtkSizeGroup *labels)
{
  gtk_size_group_add_widget (labels, self->label);
}

static void
finalize (GObject *object)
{
  g_free (WORKBENCH_CHECKED_ENTRY (object)->applied);
  G_OBJECT_CLASS (checked_entry_parent_class)->finalize (object);
}

static void
checked_entry_class_init (CheckedEntryClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("applied", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
checked_entry_init (CheckedEntry *self)
{
  self->applied = g_strdup ("");
}

GtkWidget *
checked_entry_new (const char *name, const char *example, EntryCheck check, gpointer data)
{
  GtkWidget *box = g_object_new (checked_entry_get_type (), "orientation", GTK_ORIENTATION_VERTICAL,
                                 "spacing", 2, "visible", TRUE, NULL);
  CheckedEntry *self = WORKBENCH_CHECKED_ENTRY (box);
  self->check = check;
  self->data = data;
  GtkWidget *row = widget_append (box, row_box_new (6));
  self->label =
      widget_append (row, g_object_new (GTK_TYPE_LABEL, "label", name, "xalign", 0.0, NULL));
  g_autofree char *spoken = g_strconcat (name, "…", NULL);
  self->entry = widget_append_filling (row, named_entry_new (spoken, example));
  self->complaint = widget_append (box, complaint_label_new ());
  g_signal_connect_swapped (self->entry, "changed", G_CALLBACK (judge), self);
  g_signal_connect_swapped (self->entry, "activate", G_CALLBACK (apply), self);
  g_signal_connect_swapped (self->entry, "icon-release", G_CALLBACK (apply), self);
  g_signal_connect_swapped (self->entry, "focus-out-event", G_CALLBACK (leave), self);
  g_signal_connect_swapped (self->entry, "key-press-event", G_CALLBACK (handle_key), self);
  return box;
}
