/* The editor of text, with a menu of columns or a way to browse where the kind has one. */
#include "field.h"

#include "editing/session-edit.h"
#include "format-editors.h"
#include "panes/grouping.h"
#include "window/dressing.h"
#include "window/file-choice.h"

static const char *
typed (const Field *self)
{
  return gtk_entry_get_text (GTK_ENTRY (self->editor));
}

static void
show_text (Field *self, const char *value)
{
  gtk_entry_set_text (GTK_ENTRY (self->editor), value);
  if (self->kind == SMAP_PARAM_FILE)
    gtk_editable_set_position (GTK_EDITABLE (self->editor), -1);
}

static void
check_typed (Field *self)
{
  if (!self->is_showing)
    field_check (self, typed (self));
}

static gboolean
commit_typed (Field *self)
{
  g_autofree char *value = g_strdup (typed (self));
  field_commit (self, value);
  return GDK_EVENT_PROPAGATE;
}

static gboolean
revert_on_escape (Field *self, const GdkEventKey *key)
{
  gboolean reverts = key->keyval == GDK_KEY_Escape && !g_str_equal (typed (self), self->shown);
  if (reverts)
    show_text (self, self->shown);
  return reverts;
}

static char **
listed_columns (const Field *self)
{
  char **names = g_strsplit (typed (self), ",", -1);
  for (guint i = 0; names[i]; i++)
    g_strstrip (names[i]);
  return names;
}

static char *
toggle_in_list (const Field *self, const char *column)
{
  g_auto (GStrv) names = listed_columns (self);
  GString *list = g_string_new (NULL);
  for (guint i = 0; names[i]; i++)
    if (*names[i] && !g_str_equal (names[i], column))
      g_string_append_printf (list, "%s%s", list->len ? ", " : "", names[i]);
  if (!g_strv_contains ((const char *const *) names, column))
    g_string_append_printf (list, "%s%s", list->len ? ", " : "", column);
  return g_string_free (list, FALSE);
}

static void
insert_column (const Field *self, const char *column)
{
  g_autofree char *name = column_in_expression (column);
  GtkEditable *entry = GTK_EDITABLE (self->editor);
  int position = gtk_editable_get_position (entry);
  gtk_editable_insert_text (entry, name, -1, &position);
  gtk_entry_grab_focus_without_selecting (GTK_ENTRY (entry));
  gtk_editable_set_position (entry, position);
}

static void
pick_column (GtkMenuItem *item, Field *self)
{
  const char *column = gtk_menu_item_get_label (item);
  if (self->kind == SMAP_PARAM_EXPRESSION) {
    insert_column (self, column);
    return;
  }
  g_autofree char *value =
      self->kind == SMAP_PARAM_COLUMNS ? toggle_in_list (self, column) : g_strdup (column);
  field_commit (self, value);
}

static void
offer_columns (Field *self, GtkWidget *button)
{
  SmapTable *records = field_records (self);
  GtkWidget *menu = gtk_menu_new ();
  g_auto (GStrv) listed = listed_columns (self);
  for (guint i = 0; records && i < smap_table_n_columns (records); i++) {
    const char *name = smap_column_name (smap_table_column (records, i));
    GtkWidget *item =
        self->kind == SMAP_PARAM_EXPRESSION
            ? gtk_menu_item_new_with_label (name)
            : g_object_new (GTK_TYPE_CHECK_MENU_ITEM, "label", name, "draw-as-radio",
                            self->kind == SMAP_PARAM_COLUMN, "active",
                            g_strv_contains ((const char *const *) listed, name), NULL);
    menu_append (menu, item, G_CALLBACK (pick_column), self);
  }
  if (!records)
    gtk_widget_set_sensitive (
        menu_append (menu, gtk_menu_item_new_with_label ("No records are loaded yet"), NULL, NULL),
        FALSE);
  menu_drop_down (menu, button);
}

static void
take_file (const char *const *paths, gpointer self)
{
  field_commit (self, paths[0]);
}

static void
browse (Field *self, GtkFileChooserAction action)
{
  g_autofree char *path = session_parameter_path (self->session, self->step, self->name);
  g_autofree char *folder = path ? g_path_get_dirname (path) : NULL;
  file_choice_ask (self->row, (FileChoice){ self->help, "_Choose", action, .folder = folder },
                   take_file, self);
}

static void
browse_files (GtkMenuItem *item, Field *self)
{
  browse (self, GTK_FILE_CHOOSER_ACTION_OPEN);
}

static void
browse_folders (GtkMenuItem *item, Field *self)
{
  browse (self, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER);
}

static void
offer_browsing (Field *self, GtkWidget *button)
{
  GtkWidget *menu = gtk_menu_new ();
  menu_append (menu, gtk_menu_item_new_with_mnemonic ("Choose a _File…"), G_CALLBACK (browse_files),
               self);
  menu_append (menu, gtk_menu_item_new_with_mnemonic ("Choose a F_older…"),
               G_CALLBACK (browse_folders), self);
  menu_drop_down (menu, button);
}

static void
open_editor (GtkWidget *button, Field *self)
{
  format_editor_find (self->format) (GTK_WINDOW (gtk_widget_get_toplevel (button)), self->session,
                                     self->step, self->name);
}

static void
add_button (Field *self, GtkWidget *box, const char *icon, const char *verb, GCallback clicked)
{
  g_autofree char *name = g_strconcat (verb, " ", self->name, NULL);
  widget_append (box, framed_icon_button_new (icon, name, clicked, self));
}

GtkWidget *
field_add_text (Field *self)
{
  GtkWidget *box = styled (row_box_new (0), "linked");
  self->editor = widget_append_filling (box, gtk_entry_new ());
  self->show = show_text;
  g_object_set (self->editor, "width-chars", 8, "placeholder-text",
                self->is_required ? "Required" : self->help, NULL);
  g_signal_connect_swapped (self->editor, "changed", G_CALLBACK (check_typed), self);
  g_signal_connect_swapped (self->editor, "activate", G_CALLBACK (commit_typed), self);
  g_signal_connect_swapped (self->editor, "focus-out-event", G_CALLBACK (commit_typed), self);
  g_signal_connect_swapped (self->editor, "key-press-event", G_CALLBACK (revert_on_escape), self);
  if (self->kind == SMAP_PARAM_FILE)
    add_button (self, box, "document-open-symbolic", "Browse for", G_CALLBACK (offer_browsing));
  else if (self->kind != SMAP_PARAM_STRING)
    add_button (self, box, "pan-down-symbolic", "Pick a column for", G_CALLBACK (offer_columns));
  if (format_editor_find (self->format)) {
    GtkWidget *edit = widget_append (box, gtk_button_new_with_label ("Edit…"));
    g_autofree char *name = g_strconcat ("Edit ", self->name, NULL);
    widget_set_spoken_name (edit, name);
    g_signal_connect (edit, "clicked", G_CALLBACK (open_editor), self);
  }
  return box;
}
