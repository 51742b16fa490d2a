/* A line for each range: its name, and the edge at which it ends, for typing an exact one. */
#include "editor-private.h"
#include "values/values.h"

static guint
range_of (GtkWidget *entry)
{
  return GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (entry), "range"));
}

static void
take_name (GtkWidget *entry, Editor *self)
{
  if (self->is_showing)
    return;
  editor_fix_ranges (self);
  Level *level = editor_level (self);
  while (level->names->len <= level->edges->len)
    g_ptr_array_add (level->names, g_strdup (""));
  char **name = (char **) &level->names->pdata[range_of (entry)];
  g_free (*name);
  *name = g_strstrip (g_strdup (gtk_entry_get_text (GTK_ENTRY (entry))));
  editor_commit (self);
}

static char *
format_edge (const Editor *self, double edge)
{
  return value_format (edge, smap_column_type (self->plotted) == SMAP_COLUMN_DATE);
}

static void
take_edge (GtkWidget *entry, Editor *self)
{
  g_autofree char *text = g_strstrip (g_strdup (gtk_entry_get_text (GTK_ENTRY (entry))));
  if (self->is_showing || g_strcmp0 (text, g_object_get_data (G_OBJECT (entry), "shown")) == 0)
    return;
  editor_fix_ranges (self);
  GArray *edges = editor_level (self)->edges;
  guint index = range_of (entry);
  double edge;
  gboolean is_read = bins_parse_edge (smap_column_type (self->plotted), text, &edge);
  gboolean is_in_order =
      is_read && index < edges->len &&
      (index == 0 || edge > g_array_index (edges, double, index - 1)) &&
      (index + 1 == edges->len || edge < g_array_index (edges, double, index + 1));
  if (!is_in_order) {
    g_autofree char *complaint = g_strdup_printf (
        "“%s” cannot be this edge; write a %s between the edges above and below it.", text,
        smap_column_type (self->plotted) == SMAP_COLUMN_DATE ? "date, as 2020-12-31," : "number");
    label_set_or_hide (self->complaint, complaint);
    return;
  }
  g_array_index (edges, double, index) = edge;
  editor_commit (self);
}

static gboolean
leave_edge (GtkWidget *entry, GdkEvent *event, Editor *self)
{
  take_edge (entry, self);
  return GDK_EVENT_PROPAGATE;
}

static GtkWidget *
add_entry (GtkWidget *line, const char *part, guint range)
{
  g_autofree char *name = g_strdup_printf ("%s of range %u", part, range + 1);
  GtkWidget *entry = named_entry_new (name, NULL);
  g_object_set_data (G_OBJECT (entry), "range", GUINT_TO_POINTER (range));
  g_object_set_data (G_OBJECT (line), part, entry);
  return entry;
}

static GtkWidget *
add_line (Editor *self, guint range)
{
  GtkWidget *line = widget_append (self->names, row_box_new (6));
  GtkWidget *name = widget_append_filling (line, add_entry (line, "Name", range));
  GtkWidget *ending = widget_append (line, row_box_new (6));
  g_object_set_data (G_OBJECT (line), "ending", ending);
  g_object_set_data (G_OBJECT (line), "bound", widget_append (ending, gtk_label_new (NULL)));
  GtkWidget *edge = widget_append (ending, add_entry (line, "End", range));
  gtk_entry_set_width_chars (GTK_ENTRY (edge), 11);
  g_signal_connect (name, "changed", G_CALLBACK (take_name), self);
  g_signal_connect (edge, "activate", G_CALLBACK (take_edge), self);
  g_signal_connect (edge, "focus-out-event", G_CALLBACK (leave_edge), self);
  gtk_widget_show_all (line);
  return line;
}

static void
show_line (Editor *self, GObject *line, const Level *level, const Bins *bins, guint range)
{
  GtkWidget *name = g_object_get_data (line, "Name"), *edge = g_object_get_data (line, "End");
  const char *given =
      level->kind == LEVEL_RANGES && range < level->names->len ? level->names->pdata[range] : "";
  /* A space that has just been typed is not yet part of the name. */
  g_autofree char *typed = g_strstrip (g_strdup (gtk_entry_get_text (GTK_ENTRY (name))));
  if (!g_str_equal (typed, given))
    entry_show_text (name, given);
  g_autofree char *bounds = bins_name (bins, range);
  gtk_entry_set_placeholder_text (GTK_ENTRY (name), bounds);
  gtk_label_set_text (g_object_get_data (line, "bound"),
                      level->kind == LEVEL_RANGES && level->holds_upper ? "up to" : "below");
  gboolean has_end = range + 1 < bins_count (bins);
  char *text = has_end ? format_edge (self, bins_lower_edge (bins, range + 1)) : g_strdup ("");
  entry_show_text (edge, text);
  g_object_set_data_full (G_OBJECT (edge), "shown", text, g_free);
  gtk_widget_set_child_visible (g_object_get_data (line, "ending"), has_end);
}

void
range_names_show (Editor *self, const Level *level, const Bins *bins)
{
  g_autoptr (GList) lines = gtk_container_get_children (GTK_CONTAINER (self->names));
  GList *kept = lines;
  for (guint range = 0; bins && range < bins_count (bins); range++) {
    show_line (self, kept ? kept->data : add_line (self, range), level, bins, range);
    kept = kept ? kept->next : NULL;
  }
  for (; kept; kept = kept->next)
    gtk_widget_destroy (kept->data);
}
