#include "figure-area.h"

#include "comparison.h"
#include "extent.h"
#include "layers.h"
#include "renderings.h"
#include "widgets/stock.h"

G_DECLARE_FINAL_TYPE (FigureArea, figure_area, WORKBENCH, FIGURE_AREA, GtkBox)

struct _FigureArea {
  GtkBox parent;
  Canvas *canvas;
  Comparison *comparison;
  GtkWidget *lasso, *pin, *up, *tools;
};

G_DEFINE_FINAL_TYPE (FigureArea, figure_area, GTK_TYPE_BOX)

Canvas *
figure_area_canvas (GtkWidget *area)
{
  return WORKBENCH_FIGURE_AREA (area)->canvas;
}

Canvas *
figure_area_pinned_canvas (GtkWidget *area)
{
  return comparison_pinned_canvas (WORKBENCH_FIGURE_AREA (area)->comparison);
}

static void
magnify (Canvas *canvas)
{
  canvas_zoom (canvas, CANVAS_ZOOM_STEP);
}

static void
reduce (Canvas *canvas)
{
  canvas_zoom (canvas, 1 / CANVAS_ZOOM_STEP);
}

typedef struct {
  const char *icon, *name;
  void (*act) (Canvas *canvas);
} Tool;

static const Tool tools[] = {
  { "go-up-symbolic", "Go Up a Level", canvas_zoom_out },
  { "zoom-out-symbolic", "Zoom Out", reduce },
  { "zoom-in-symbolic", "Zoom In", magnify },
  { "zoom-fit-best-symbolic", "Fit the Figure", canvas_fit },
};

static void
use_tool (FigureArea *self, GObject *button)
{
  const Tool *tool = g_object_get_data (button, "tool");
  tool->act (self->canvas);
  if (comparison_pinned_canvas (self->comparison))
    tool->act (comparison_pinned_canvas (self->comparison));
}

static void
update_tools (FigureArea *self)
{
  Session *session = canvas_session (self->canvas);
  Canvas *pinned = comparison_pinned_canvas (self->comparison);
  gboolean has_figure = session_figure (session) != NULL;
  gtk_widget_set_sensitive (self->tools, has_figure);
  gtk_widget_set_sensitive (self->up, canvas_can_zoom_out (self->canvas) ||
                                          (pinned && canvas_can_zoom_out (pinned)));
  /* What is pinned must be the run that the reader sees. */
  gtk_widget_set_sensitive (self->pin, pinned || (has_figure && !session_is_running (session) &&
                                                  !session_failure (session, NULL)));
}

static void
apply_lasso (FigureArea *self)
{
  gboolean is_on = gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (self->lasso));
  canvas_set_lasso (self->canvas, is_on);
  if (comparison_pinned_canvas (self->comparison))
    canvas_set_lasso (comparison_pinned_canvas (self->comparison), is_on);
}

static void
apply_pin (FigureArea *self, GtkToggleButton *button)
{
  comparison_set_pinned (self->comparison, gtk_toggle_button_get_active (button));
  if (comparison_pinned_canvas (self->comparison))
    g_signal_connect_object (comparison_pinned_canvas (self->comparison), "changed",
                             G_CALLBACK (update_tools), self, G_CONNECT_SWAPPED);
  apply_lasso (self);
  update_tools (self);
}

static GtkWidget *
toggle_new (FigureArea *self, const char *icon, const char *name, const char *help,
            GCallback toggled)
{
  GtkWidget *button = g_object_new (
      GTK_TYPE_TOGGLE_BUTTON, "image", gtk_image_new_from_icon_name (icon, GTK_ICON_SIZE_BUTTON),
      "relief", GTK_RELIEF_NONE, "tooltip-text", help, "visible", TRUE, NULL);
  widget_set_spoken_name (button, name);
  g_signal_connect_swapped (button, "toggled", toggled, self);
  return button;
}

static GtkWidget *
make_toolbar (FigureArea *self, Session *session)
{
  GtkWidget *bar = row_box_new (4);
  g_object_set (bar, "margin", 3, NULL);
  widget_append (bar, renderings_new (session));
  widget_append (bar, layers_new (session));
  widget_append_filling (bar, extent_new (self->canvas));
  self->tools = widget_append (bar, row_box_new (0));
  self->lasso =
      widget_append (self->tools, toggle_new (self, "edit-select-all-symbolic", "Lasso",
                                              "Select by drawing round marks (or drag with Shift)",
                                              G_CALLBACK (apply_lasso)));
  for (guint i = 0; i < G_N_ELEMENTS (tools); i++) {
    GtkWidget *button = icon_button_new (tools[i].icon, tools[i].name, G_CALLBACK (use_tool), self);
    g_object_set_data (G_OBJECT (widget_append (self->tools, button)), "tool",
                       (gpointer) (tools + i));
    self->up = tools[i].act == canvas_zoom_out ? button : self->up;
  }
  self->pin = widget_append (bar, toggle_new (self, "view-pin-symbolic", "Pin This Run",
                                              "Keep this run beside the next, to compare them",
                                              G_CALLBACK (apply_pin)));
  /* It scrolls, so that it never holds the window wider than the canvas needs. */
  GtkWidget *scroller =
      g_object_new (GTK_TYPE_SCROLLED_WINDOW, "vscrollbar-policy", GTK_POLICY_NEVER,
                    "hscrollbar-policy", GTK_POLICY_EXTERNAL, "visible", TRUE, NULL);
  widget_append (scroller, bar);
  return scroller;
}

static void
figure_area_class_init (FigureAreaClass *class)
{
}

static void
figure_area_init (FigureArea *self)
{
}

GtkWidget *
figure_area_new (Session *session)
{
  GtkWidget *area = g_object_new (figure_area_get_type (), "orientation", GTK_ORIENTATION_VERTICAL,
                                  "visible", TRUE, NULL);
  FigureArea *self = WORKBENCH_FIGURE_AREA (area);
  self->canvas = WORKBENCH_CANVAS (canvas_new (session));
  widget_append (area, make_toolbar (self, session));
  gtk_widget_show (widget_append (area, gtk_separator_new (GTK_ORIENTATION_HORIZONTAL)));
  self->comparison =
      WORKBENCH_COMPARISON (widget_append_filling (area, comparison_new (self->canvas)));
  g_signal_connect_object (self->canvas, "changed", G_CALLBACK (update_tools), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "progress", G_CALLBACK (update_tools), self, G_CONNECT_SWAPPED);
  update_tools (self);
  return area;
}
