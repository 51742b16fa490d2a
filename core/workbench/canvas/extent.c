#include "extent.h"

#include "camera.h"
#include "widgets/stock.h"
#include "widgets/wording.h"

enum {
  PICTURE_WIDTH = 34,
  PICTURE_HEIGHT = 24
};

G_DECLARE_FINAL_TYPE (Extent, extent, WORKBENCH, EXTENT, GtkBox)

struct _Extent {
  GtkBox parent;
  Canvas *canvas;
  GtkWidget *picture, *label;
  SmapBox seen;   /* in fractions of the frame */
  double records; /* the share of them that is shown */
};

G_DEFINE_FINAL_TYPE (Extent, extent, GTK_TYPE_BOX)

static double
area_of (SmapBox box)
{
  return (box.right - box.left) * (box.bottom - box.top);
}

/* The frame with the camera's window in it; or, at rest, filled by the share of the records. */
static gboolean
draw_picture (Extent *self, cairo_t *cairo)
{
  SmapBox part = area_of (self->seen) < 1 ? self->seen : (SmapBox){ 0, 0, self->records, 1 };
  if (area_of (part) >= 1)
    return GDK_EVENT_PROPAGATE;
  GtkStyleContext *style = gtk_widget_get_style_context (self->picture);
  GdkRGBA ink;
  gtk_style_context_get_color (style, gtk_style_context_get_state (style), &ink);
  cairo_set_source_rgba (cairo, ink.red, ink.green, ink.blue, 0.45);
  cairo_set_line_width (cairo, 1);
  cairo_rectangle (cairo, 0.5, 0.5, PICTURE_WIDTH - 1, PICTURE_HEIGHT - 1);
  cairo_stroke (cairo);
  double width = PICTURE_WIDTH - 4, height = PICTURE_HEIGHT - 4;
  cairo_set_source_rgb (cairo, 0.21, 0.52, 0.89);
  trace_box (cairo, (SmapBox){ 1 + width * part.left, 1 + height * part.top, 3 + width * part.right,
                               3 + height * part.bottom });
  cairo_fill (cairo);
  return GDK_EVENT_PROPAGATE;
}

static void
update (Extent *self)
{
  SmapCamera camera = canvas_camera (self->canvas);
  double reach = 0.5 / camera.zoom;
  self->seen = (SmapBox){ MAX (camera.centre.x - reach, 0), MAX (camera.centre.y - reach, 0),
                          MIN (camera.centre.x + reach, 1), MIN (camera.centre.y + reach, 1) };
  Session *session = canvas_session (self->canvas);
  SmapRecordSet *shown = session_figure (session) ? session_narrowed (session)->shown : NULL;
  guint n_records = shown ? smap_table_n_rows (session_records (session)) : 0,
        n_shown = shown ? smap_record_set_size (shown) : 0;
  self->records = n_records ? (double) n_shown / n_records : 1;

  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *part = word_number (n_shown), *all = word_count (n_records, "record");
  if (n_shown < n_records)
    g_string_printf (text, "%s of %s", part, all);
  int percent = (int) lround (100 * area_of (self->seen));
  if (area_of (self->seen) < 1)
    g_string_append_printf (text, "%s%s%d%% of the view", text->len ? ", " : "",
                            percent < 1 ? "under " : "", CLAMP (percent, 1, 99));
  if (!g_str_equal (text->str, gtk_label_get_text (GTK_LABEL (self->label)))) {
    gtk_label_set_text (GTK_LABEL (self->label), text->str);
    gtk_widget_set_tooltip_text (GTK_WIDGET (self), text->len ? text->str : NULL);
  }
  gtk_widget_queue_draw (self->picture);
}

static void
extent_class_init (ExtentClass *class)
{
}

static void
extent_init (Extent *self)
{
  self->picture = widget_append (GTK_WIDGET (self),
                                 g_object_new (GTK_TYPE_DRAWING_AREA, "visible", TRUE, "valign",
                                               GTK_ALIGN_CENTER, "width-request", PICTURE_WIDTH,
                                               "height-request", PICTURE_HEIGHT, NULL));
  self->label = widget_append_filling (GTK_WIDGET (self), line_label_new (NULL));
  gtk_widget_set_name (self->label, "extent");
  widget_set_class (self->label, GTK_STYLE_CLASS_DIM_LABEL, TRUE);
  g_signal_connect_swapped (self->picture, "draw", G_CALLBACK (draw_picture), self);
}

GtkWidget *
extent_new (Canvas *canvas)
{
  Extent *self =
      g_object_new (extent_get_type (), "visible", TRUE, "spacing", 6, "margin-start", 4, NULL);
  self->canvas = canvas;
  g_signal_connect_object (canvas, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}
