/* What can be added as a level. */
#include "editor-private.h"

/* A column of numbers with more values than this starts in ranges. */
enum {
  MOST_VALUES = 12,
  USUAL_RANGES = 5,
};

static gboolean
is_whole_tree (const Level *level)
{
  return level->kind == LEVEL_PARENT || level->kind == LEVEL_LINKS;
}

static void
add_level (GtkWidget *item, Editor *self)
{
  const Level *offered = g_object_get_data (G_OBJECT (item), "level");
  Level *level = level_new (offered->kind, offered->column);
  SmapColumn *quantity = editor_quantity (self, level);
  if (quantity && count_different_values (quantity, MOST_VALUES + 1) > MOST_VALUES) {
    level->kind = LEVEL_QUANTILES;
    level->count = USUAL_RANGES;
  }
  /* A tree of records stands alone. */
  if (is_whole_tree (level) || (self->levels->len > 0 && is_whole_tree (self->levels->pdata[0])))
    g_ptr_array_set_size (self->levels, 0);
  self->current = self->levels->len;
  g_ptr_array_add (self->levels, level);
  editor_commit (self);
}

static GtkWidget *
offer (Editor *self, GtkWidget *menu, const char *label, LevelKind kind, const char *column)
{
  GtkWidget *item = widget_append (menu, gtk_menu_item_new_with_label (label));
  g_object_set_data_full (G_OBJECT (item), "level", level_new (kind, column),
                          (GDestroyNotify) level_free);
  g_signal_connect (item, "activate", G_CALLBACK (add_level), self);
  return item;
}

void
level_menu_pop_up (Editor *self)
{
  g_autoptr (GList) old_menus = g_list_copy (gtk_menu_get_for_attach_widget (self->add));
  for (GList *each = old_menus; each; each = each->next)
    gtk_widget_destroy (each->data);
  GtkWidget *menu = gtk_menu_new (), *parents = gtk_menu_new ();
  SmapTable *records = smap_dataset_records (self->data);
  for (guint i = 0; i < smap_table_n_columns (records); i++) {
    const char *name = smap_column_name (smap_table_column (records, i));
    offer (self, menu, name, LEVEL_VALUES, name);
    offer (self, parents, name, LEVEL_PARENT, name);
  }
  widget_append (menu, gtk_separator_menu_item_new ());
  gboolean has_clusters = smap_dataset_clusters (self->data) != NULL;
  gtk_widget_set_sensitive (offer (self, menu,
                                   has_clusters ? "Clusters" : "Clusters (needs a clustering step)",
                                   LEVEL_CLUSTERS, NULL),
                            has_clusters);
  if (smap_dataset_links (self->data))
    offer (self, menu, "The Tree of the Input’s Links", LEVEL_LINKS, NULL);
  GtkWidget *tree = widget_append (menu, gtk_menu_item_new_with_label ("A Tree, with Parents in"));
  gtk_menu_item_set_submenu (GTK_MENU_ITEM (tree), parents);
  gtk_widget_show_all (menu);
  gtk_menu_attach_to_widget (GTK_MENU (menu), self->add, NULL);
  gtk_menu_popup_at_widget (GTK_MENU (menu), self->add, GDK_GRAVITY_SOUTH_WEST,
                            GDK_GRAVITY_NORTH_WEST, NULL);
}
