#include "plugin-chooser.h"

#include "editing/placement.h"
#include "window/dressing.h"

typedef struct {
  PluginChoice choice;
  GtkWidget *popover, *search, *list;
} Chooser;

static const Manifest *
manifest_of (GtkListBoxRow *row)
{
  return g_object_get_data (G_OBJECT (row), "manifest");
}

static gboolean
matches (GtkListBoxRow *row, gpointer data)
{
  const Chooser *self = data;
  const Manifest *manifest = manifest_of (row);
  const char *words = gtk_entry_get_text (GTK_ENTRY (self->search));
  /* So that "kmeans" finds k-means. */
  g_autoptr (GString) joined = g_string_new (manifest->name);
  g_string_replace (joined, "-", "", 0);
  g_autofree char *text = g_strjoin (" ", manifest->full_name, joined->str, manifest->summary,
                                     manifest->reference, NULL);
  return g_str_match_string (words, text, TRUE);
}

static void
head_stage (GtkListBoxRow *row, GtkListBoxRow *above, gpointer unused)
{
  SmapStage stage = manifest_of (row)->stage;
  g_autofree char *name = name_in_words (stage_names[stage]);
  gtk_list_box_row_set_header (row, above && manifest_of (above)->stage == stage
                                        ? NULL
                                        : styled (line_label_new (name), "stage-heading"));
}

static void
choose (Chooser *self, GtkListBoxRow *row)
{
  PluginChoice choice = self->choice;
  const Manifest *manifest = manifest_of (row);
  gtk_widget_hide (self->popover);
  if (manifest != choice.current)
    choice.chosen (manifest, choice.data);
}

/* The plugin of that very name, else the first that matches. */
static void
choose_best (Chooser *self)
{
  GtkListBoxRow *best = NULL, *row;
  const char *words = gtk_entry_get_text (GTK_ENTRY (self->search));
  for (int i = 0; *words && (row = gtk_list_box_get_row_at_index (GTK_LIST_BOX (self->list), i));
       i++)
    if (g_str_equal (manifest_of (row)->name, words) || (!best && matches (row, self)))
      best = row;
  if (best)
    choose (self, best);
}

static void
add_row (Chooser *self, const Manifest *manifest)
{
  GtkWidget *lines = styled (column_box_new (1), "plugin");
  GtkWidget *top = widget_append (lines, row_box_new (6));
  widget_append_filling (top, styled (line_label_new (manifest->name), "strong"));
  SmapParts parts = self->choice.parts;
  if (manifest == self->choice.current) {
    widget_append (top,
                   gtk_image_new_from_icon_name ("object-select-symbolic", GTK_ICON_SIZE_MENU));
  } else if (parts && !placement_fits (self->choice.registry, manifest, parts)) {
    SmapParts missing = manifest->needs & ~parts;
    g_autofree char *wanted =
        parts_to_text (missing ? missing : manifest->needs_any, missing ? " and " : " or ");
    g_autofree char *note = g_strconcat ("needs ", wanted, NULL);
    widget_append (top, styled (line_label_new (note), "caution small"));
  }
  widget_append (lines, styled (wrapped_label_new (manifest->summary), "small"));
  if (manifest->reference && *manifest->reference)
    widget_append (lines, styled (wrapped_label_new (manifest->reference), "small dim-label"));
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "visible", TRUE, "child", lines, NULL);
  widget_set_spoken_name (row, manifest->full_name);
  g_object_set_data (G_OBJECT (row), "manifest", (gpointer) manifest);
  gtk_container_add (GTK_CONTAINER (self->list), row);
}

static GtkWidget *
make_list (Chooser *self)
{
  self->list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
  GtkListBox *list = GTK_LIST_BOX (self->list);
  const GPtrArray *all = registry_manifests (self->choice.registry);
  /* The loaders come last: they are many, and a workflow has one already. */
  for (int loaders = FALSE; loaders <= TRUE; loaders++)
    for (guint i = 0; i < all->len; i++) {
      SmapStage stage = ((Manifest *) all->pdata[i])->stage;
      if ((stage == SMAP_STAGE_LOADER) == loaders &&
          (!self->choice.current || self->choice.current->stage == stage))
        add_row (self, all->pdata[i]);
    }
  gtk_list_box_set_filter_func (list, matches, self, NULL);
  gtk_list_box_set_header_func (list, head_stage, NULL, NULL);
  gtk_list_box_set_placeholder (list,
                                styled (line_label_new ("No plugin matches"), "plugin dim-label"));
  g_signal_connect_swapped (list, "row-activated", G_CALLBACK (choose), self);
  GtkWidget *scroller = upright_scroller_new (self->list);
  g_object_set (scroller, "shadow-type", GTK_SHADOW_IN, "width-request", 380, "height-request", 420,
                NULL);
  return scroller;
}

void
plugin_chooser_show (GtkWidget *button, const PluginChoice *choice)
{
  GtkWidget *earlier = g_object_get_data (G_OBJECT (button), "chooser");
  if (earlier)
    gtk_widget_destroy (earlier);
  Chooser *self = g_new0 (Chooser, 1);
  self->choice = *choice;
  self->popover = gtk_popover_new (button);
  g_object_set_data (G_OBJECT (button), "chooser", self->popover);
  g_object_set_data_full (G_OBJECT (self->popover), "state", self, g_free);
  GtkWidget *box = styled (column_box_new (6), "chooser");
  self->search = widget_append (box, gtk_search_entry_new ());
  widget_set_spoken_name (self->search, "Search the plugins");
  widget_append_filling (box, make_list (self));
  g_signal_connect_object (self->search, "changed", G_CALLBACK (gtk_list_box_invalidate_filter),
                           self->list, G_CONNECT_SWAPPED);
  g_signal_connect_swapped (self->search, "activate", G_CALLBACK (choose_best), self);
  g_signal_connect_swapped (self->search, "stop-search", G_CALLBACK (gtk_widget_hide),
                            self->popover);
  gtk_container_add (GTK_CONTAINER (self->popover), box);
  /* Beside the column there is room at any height, which below a low step there is not. */
  gtk_popover_set_position (GTK_POPOVER (self->popover), GTK_POS_RIGHT);
  gtk_popover_popup (GTK_POPOVER (self->popover));
}
