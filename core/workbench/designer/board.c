#include "board-private.h"

#include "widgets/histogram.h"

#define HANDLE 7.0

G_DEFINE_FINAL_TYPE (Board, board, GTK_TYPE_DRAWING_AREA)

SmapBox
board_frame (Board *self)
{
  double width = gtk_widget_get_allocated_width (GTK_WIDGET (self));
  double height = gtk_widget_get_allocated_height (GTK_WIDGET (self));
  if (!self->preview.bitmap)
    return (SmapBox){ HANDLE, HANDLE, width - HANDLE, height - HANDLE };
  SmapBox frame = smap_scene_frame (self->draft->scene);
  double across = width / self->preview.page.width, down = height / self->preview.page.height;
  return (SmapBox){ across * frame.left, down * frame.top, across * frame.right,
                    down * frame.bottom };
}

SmapPoint
board_locate (Board *self, SmapPoint point)
{
  SmapBox frame = board_frame (self);
  SmapSize size = self->draft->substrate->size;
  return (SmapPoint){ frame.left + point.x / size.width * (frame.right - frame.left),
                      frame.top + point.y / size.height * (frame.bottom - frame.top) };
}

SmapBox
board_locate_box (Board *self, SmapBox box)
{
  SmapPoint first = board_locate (self, (SmapPoint){ box.left, box.top });
  SmapPoint last = board_locate (self, (SmapPoint){ box.right, box.bottom });
  return (SmapBox){ first.x, first.y, last.x, last.y };
}

static void
trace_box (cairo_t *cairo, SmapBox box)
{
  cairo_rectangle (cairo, round (box.left), round (box.top), round (box.right) - round (box.left),
                   round (box.bottom) - round (box.top));
}

static void
draw_bitmap (Board *self, cairo_t *cairo)
{
  cairo_set_source_rgb (cairo, 1, 1, 1);
  cairo_paint (cairo);
  if (!self->preview.bitmap)
    return;
  cairo_save (cairo);
  cairo_scale (cairo, gtk_widget_get_allocated_width (GTK_WIDGET (self)) / self->preview.page.width,
               gtk_widget_get_allocated_height (GTK_WIDGET (self)) / self->preview.page.height);
  cairo_set_source_surface (cairo, self->preview.bitmap, 0, 0);
  cairo_paint_with_alpha (cairo, self->draft->failure ? 0.25 : 1);
  cairo_restore (cairo);
}

/* For when there is no preview, so that the region at fault can still be found and mended. */
static void
draw_plain_region (Board *self, cairo_t *cairo, const Region *region)
{
  SmapBox box = board_locate_box (self, region->box);
  cairo_set_source_rgb (cairo, 0.35, 0.38, 0.42);
  trace_box (cairo, box);
  cairo_stroke (cairo);
  g_autoptr (PangoLayout) label = gtk_widget_create_pango_layout (GTK_WIDGET (self), region->label);
  pango_layout_set_width (label, (int) MAX (box.right - box.left - 12, 1) * PANGO_SCALE);
  pango_layout_set_ellipsize (label, PANGO_ELLIPSIZE_END);
  pango_layout_set_alignment (label, PANGO_ALIGN_CENTER);
  cairo_move_to (cairo, box.left + 6, (box.top + box.bottom) / 2 - 8);
  pango_cairo_show_layout (cairo, label);
  cairo_new_path (cairo);
}

static void
draw_selection (cairo_t *cairo, SmapBox box)
{
  cairo_set_line_width (cairo, 2);
  trace_box (cairo, box);
  cairo_stroke (cairo);
  for (int row = 0; row < 3; row++)
    for (int column = 0; column < 3; column += row == 1 ? 2 : 1)
      cairo_rectangle (cairo, round (box.left + column * (box.right - box.left) / 2 - HANDLE / 2),
                       round (box.top + row * (box.bottom - box.top) / 2 - HANDLE / 2), HANDLE,
                       HANDLE);
  cairo_fill (cairo);
}

static void
draw_guides (Board *self, cairo_t *cairo)
{
  SmapBox frame = board_frame (self);
  SmapPoint guide = board_locate (self, self->guide);
  cairo_set_source_rgb (cairo, 0.85, 0.15, 0.5);
  if (!isnan (guide.x))
    cairo_rectangle (cairo, round (guide.x), frame.top, 1, frame.bottom - frame.top);
  if (!isnan (guide.y))
    cairo_rectangle (cairo, frame.left, round (guide.y), frame.right - frame.left, 1);
  cairo_fill (cairo);
}

static gboolean
draw (GtkWidget *widget, cairo_t *cairo)
{
  Board *self = WORKBENCH_BOARD (widget);
  const GPtrArray *regions = self->draft->substrate->regions;
  preview_update (&self->preview);
  draw_bitmap (self, cairo);
  cairo_set_source_rgba (cairo, 0.4, 0.43, 0.47, 0.5);
  cairo_set_line_width (cairo, 1);
  cairo_set_dash (cairo, (double[]){ 3, 3 }, 2, 0);
  trace_box (cairo, board_frame (self));
  cairo_stroke (cairo);
  cairo_set_dash (cairo, NULL, 0, 0);
  for (guint i = 0; (self->draft->failure || !self->preview.bitmap) && i < regions->len; i++)
    draw_plain_region (self, cairo, regions->pdata[i]);
  GdkRGBA accent = widget_accent_colour (widget);
  gdk_cairo_set_source_rgba (cairo, &accent);
  if (self->drag == DRAG_DRAWING && self->has_moved)
    draw_selection (cairo, board_locate_box (self, self->box));
  else if (draft_region (self->draft))
    draw_selection (cairo, board_locate_box (self, draft_region (self->draft)->box));
  if (self->drag != DRAG_NONE && self->has_moved)
    draw_guides (self, cairo);
  return TRUE;
}

static void
finalize (GObject *object)
{
  Board *self = WORKBENCH_BOARD (object);
  preview_clear (&self->preview);
  g_object_unref (self->draft);
  G_OBJECT_CLASS (board_parent_class)->finalize (object);
}

static void
board_class_init (BoardClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  GTK_WIDGET_CLASS (class)->draw = draw;
  board_take_input (GTK_WIDGET_CLASS (class));
}

static void
board_init (Board *self)
{
  gtk_widget_add_events (GTK_WIDGET (self), GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK |
                                                GDK_POINTER_MOTION_MASK | GDK_KEY_PRESS_MASK);
  gtk_widget_set_size_request (GTK_WIDGET (self), 360, 260);
}

GtkWidget *
board_new (Draft *draft, GtkWidget *draw_tool)
{
  Board *self = g_object_new (board_get_type (), "visible", TRUE, "can-focus", TRUE, NULL);
  self->draft = g_object_ref (draft);
  self->draw_tool = draw_tool;
  self->preview = (Preview){ GTK_WIDGET (self), draft };
  g_signal_connect_object (draft, "changed", G_CALLBACK (gtk_widget_queue_draw), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (draft, "previewed", G_CALLBACK (gtk_widget_queue_draw), self,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}

Draft *
board_draft (Board *self)
{
  return self->draft;
}
