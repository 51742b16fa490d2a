#include "sheet.h"

#include "camera.h"
#include "widgets/record-card.h"
#include "widgets/record-link.h"
#include "widgets/stock.h"
#include "widgets/wording.h"

enum {
  MOST_WIDTH = 520,
  MOST_HEIGHT = 560,
  MARGIN = 24
};

static const char looks[] = "box { background: alpha(@theme_base_color, 0.88); padding: 12px;"
                            "  border: 1px solid @borders; border-radius: 8px;"
                            "  box-shadow: 0 2px 10px alpha(black, 0.3); }";

G_DECLARE_FINAL_TYPE (Sheet, sheet, WORKBENCH, SHEET, GtkOverlay)

struct _Sheet {
  GtkOverlay parent;
  Canvas *canvas;
  GtkWidget *panel, *heading, *stepper, *position, *close, *scroller, *card;
  SmapTable *records;
  guint *rows, n_rows, shown;
  SmapPoint middle; /* of the mark's view */
};

G_DEFINE_FINAL_TYPE (Sheet, sheet, GTK_TYPE_OVERLAY)

static void
show_record (Sheet *self, guint index)
{
  self->shown = index % self->n_rows;
  g_autofree char *place = word_number (self->shown + 1), *all = word_number (self->n_rows),
                  *text = g_strdup_printf ("%s of %s", place, all);
  gtk_label_set_text (GTK_LABEL (self->position), text);
  record_card_set (WORKBENCH_RECORD_CARD (self->card), self->records, self->rows[self->shown],
                   session_view (canvas_session (self->canvas))->link);
  gtk_adjustment_set_value (
      gtk_scrolled_window_get_vadjustment (GTK_SCROLLED_WINDOW (self->scroller)), 0);
}

static void
show_next (Sheet *self)
{
  show_record (self, self->shown + 1);
}

static void
show_previous (Sheet *self)
{
  show_record (self, self->shown + self->n_rows - 1);
}

static void
close_sheet (Sheet *self)
{
  if (gtk_container_get_focus_child (GTK_CONTAINER (self)) == self->panel)
    gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  gtk_widget_hide (self->panel);
}

static void
open_mark (Sheet *self, SmapScene *scene, SmapMark *mark, gboolean by_pointer)
{
  Session *session = canvas_session (self->canvas);
  const char *link = session_view (session)->link;
  guint n_rows;
  const guint *rows = smap_mark_records (mark, &n_rows);
  g_autofree char *url = by_pointer && link && n_rows == 1
                             ? record_link (session_records (session), rows[0], link)
                             : NULL;
  if (url)
    link_open (GTK_WIDGET (self), url);
  if (url || n_rows == 0)
    return;
  smap_table_unref (self->records);
  g_free (self->rows);
  self->records = smap_table_ref (session_records (session));
  self->rows = g_memdup2 (rows, n_rows * sizeof *rows);
  self->n_rows = n_rows;
  self->middle = box_middle (smap_scene_page (scene));
  /* The card of a lone record has the mark's words as its title. */
  gtk_label_set_text (GTK_LABEL (self->heading), n_rows > 1 ? smap_mark_label (mark) : NULL);
  gtk_widget_set_visible (self->stepper, n_rows > 1);
  show_record (self, 0);
  gtk_widget_show (self->panel);
  gtk_widget_grab_focus (self->close);
}

static void
close_if_outdated (Sheet *self)
{
  if (session_records (canvas_session (self->canvas)) != self->records)
    close_sheet (self);
}

static gboolean
on_canvas_pressed (Sheet *self)
{
  close_sheet (self);
  return GDK_EVENT_PROPAGATE;
}

static gboolean
on_key (Sheet *self, GdkEventKey *event)
{
  if (event->keyval == GDK_KEY_Escape)
    close_sheet (self);
  else if (event->keyval == GDK_KEY_Page_Down && self->n_rows > 1)
    show_next (self);
  else if (event->keyval == GDK_KEY_Page_Up && self->n_rows > 1)
    show_previous (self);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static gboolean
get_child_position (GtkOverlay *overlay, GtkWidget *panel, GdkRectangle *place)
{
  Sheet *self = WORKBENCH_SHEET (overlay);
  int width = gtk_widget_get_allocated_width (GTK_WIDGET (overlay)),
      height = gtk_widget_get_allocated_height (GTK_WIDGET (overlay));
  GtkRequisition least;
  gtk_widget_get_preferred_size (panel, &least, NULL);
  place->width = MAX (least.width, MIN (width - 2 * MARGIN, MOST_WIDTH));
  int natural;
  gtk_widget_get_preferred_height_for_width (self->card, MAX (0, place->width - 2 * MARGIN), NULL,
                                             &natural);
  place->height = MIN (least.height + natural, MIN (height - 2 * MARGIN, MOST_HEIGHT));
  place->height = MAX (place->height, least.height);
  place->x = MAX (0, MIN ((int) self->middle.x - place->width / 2, width - place->width));
  /* The top stays put, so that the buttons do while the reader steps through the records. */
  place->y = MAX (MARGIN, MIN ((int) self->middle.y, height - MOST_HEIGHT / 2) - MOST_HEIGHT / 2);
  return TRUE;
}

static void
finalize (GObject *object)
{
  smap_table_unref (WORKBENCH_SHEET (object)->records);
  g_free (WORKBENCH_SHEET (object)->rows);
  G_OBJECT_CLASS (sheet_parent_class)->finalize (object);
}

static void
sheet_class_init (SheetClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  GTK_OVERLAY_CLASS (class)->get_child_position = get_child_position;
}

static void
sheet_init (Sheet *self)
{
  self->panel = widget_hold_back (column_box_new (4));
  gtk_widget_set_name (self->panel, "sheet");
  widget_set_spoken_name (self->panel, "Details of the mark");
  g_autoptr (GtkCssProvider) style = gtk_css_provider_new ();
  gtk_css_provider_load_from_data (style, looks, -1, NULL);
  gtk_style_context_add_provider (gtk_widget_get_style_context (self->panel),
                                  GTK_STYLE_PROVIDER (style),
                                  GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  GtkWidget *top = widget_append (self->panel, row_box_new (4));
  self->heading = widget_append_filling (top, line_label_new (NULL));
  self->stepper = widget_append (top, widget_hold_back (row_box_new (4)));
  widget_append (self->stepper, icon_button_new ("go-previous-symbolic", "Previous Record",
                                                 G_CALLBACK (show_previous), self));
  self->position =
      widget_append (self->stepper, g_object_new (GTK_TYPE_LABEL, "visible", TRUE, NULL));
  widget_append (self->stepper,
                 icon_button_new ("go-next-symbolic", "Next Record", G_CALLBACK (show_next), self));
  self->close = widget_append (top, icon_button_new ("window-close-symbolic", "Close the Sheet",
                                                     G_CALLBACK (close_sheet), self));
  self->card = record_card_new ();
  self->scroller = widget_append_filling (self->panel, upright_scroller_new (self->card));
  g_signal_connect_swapped (self->panel, "key-press-event", G_CALLBACK (on_key), self);
}

GtkWidget *
sheet_over (Canvas *canvas)
{
  Sheet *self = g_object_new (sheet_get_type (), "visible", TRUE, NULL);
  self->canvas = canvas;
  gtk_container_add (GTK_CONTAINER (self), GTK_WIDGET (canvas));
  gtk_overlay_add_overlay (GTK_OVERLAY (self), self->panel);
  g_object_bind_property (self->panel, "visible", canvas, "has-tooltip", G_BINDING_INVERT_BOOLEAN);
  g_object_connect (canvas, "swapped-signal::mark-opened", open_mark, self,
                    "swapped-signal::button-press-event", on_canvas_pressed, self, NULL);
  g_signal_connect_object (canvas_session (canvas), "figure-changed",
                           G_CALLBACK (close_if_outdated), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
