/* A switch and a colour for each pair of regions. The pairs, and what the substrate leaves to the
 * layout, are read from the preview's controls, whose ids are FROM-TO. */
#include "form.h"
#include "widgets/stock.h"

typedef struct {
  Draft *draft;
  char **ends;
  GtkWidget *toggle, *colour;
} PairRow;

static void
free_row (gpointer data)
{
  g_strfreev (((PairRow *) data)->ends);
  g_free (data);
}

static void
apply (GtkWidget *changed, PairRow *row)
{
  Substrate *substrate = row->draft->substrate;
  if (row->draft->is_showing || !substrate_find_region (substrate, row->ends[0]) ||
      !substrate_find_region (substrate, row->ends[1]))
    return;
  LinkStyle *style = substrate_link_style (substrate, row->ends[0], row->ends[1]);
  if (changed == row->colour)
    style->colour = colour_button_read (changed);
  else
    style->shown =
        gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (changed)) ? LINKS_ON : LINKS_OFF;
  draft_commit (row->draft, NULL);
}

static PairRow *
add_row (GtkWidget *list, Draft *draft)
{
  GtkWidget *box = widget_append (list, row_box_new (6));
  PairRow *row = g_new (PairRow, 1);
  *row = (PairRow){ draft, NULL, widget_append_filling (box, gtk_check_button_new ()),
                    widget_append (box, gtk_color_button_new ()) };
  g_object_set_data_full (G_OBJECT (box), "row", row, free_row);
  widget_append (row->toggle, line_label_new (""));
  gtk_widget_show_all (box);
  g_signal_connect (row->toggle, "toggled", G_CALLBACK (apply), row);
  g_signal_connect (row->colour, "color-set", G_CALLBACK (apply), row);
  return row;
}

/* The substrate may be ahead of the preview. */
static void
show_row (PairRow *row, const SmapControl *control)
{
  g_strfreev (row->ends);
  row->ends = g_strsplit (control->id, "-", 2);
  const LinkStyle *style =
      substrate_find_link_style (row->draft->substrate, row->ends[0], row->ends[1]);
  g_autofree char *name = g_strconcat ("Colour of ", control->label, NULL);
  gtk_label_set_text (GTK_LABEL (gtk_bin_get_child (GTK_BIN (row->toggle))), control->label);
  gtk_widget_set_tooltip_text (row->toggle, control->label);
  widget_set_spoken_name (row->colour, name);
  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (row->toggle),
                                style && style->shown != LINKS_UNDECIDED ? style->shown == LINKS_ON
                                                                         : control->on);
  colour_button_show (row->colour, style && style->colour ? style->colour : control->colour);
}

/* Rows are reused, so that the one in hand keeps the focus. */
static void
show (GtkWidget *list, Draft *draft)
{
  g_autoptr (GList) boxes = gtk_container_get_children (GTK_CONTAINER (list));
  GList *next = boxes;
  draft->is_showing = TRUE;
  for (guint i = 0; draft->scene && i < smap_scene_n_controls (draft->scene); i++) {
    const SmapControl *control = smap_scene_control (draft->scene, i);
    if (!strchr (control->id, '-'))
      continue;
    show_row (next ? g_object_get_data (next->data, "row") : add_row (list, draft), control);
    next = g_list_next (next);
  }
  draft->is_showing = FALSE;
  for (; next; next = next->next)
    gtk_widget_destroy (next->data);
}

GtkWidget *
links_form_new (Draft *draft)
{
  GtkWidget *box = column_box_new (8);
  widget_append (box,
                 note_label_new (
                     "The links that are shown at first, for each pair of regions that has some."));
  GtkWidget *list = widget_append (box, column_box_new (3));
  g_signal_connect_object (draft, "previewed", G_CALLBACK (show), list, G_CONNECT_SWAPPED);
  return box;
}
