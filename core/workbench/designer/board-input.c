/* The pointer and the keys on the board. */
#include "board-private.h"
#include "choices.h"

/* In pixels. */
#define GRIP 6.0
#define SNAP 8.0
#define LEAST_DRAG 4.0

static gboolean
is_drawing_tool (Board *self)
{
  return gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (self->draw_tool));
}

/* What a drag from @point would move: some edges, all of them, or none. */
static Edges
find_edges (Board *self, guint region, SmapPoint point)
{
  SmapBox box =
      board_locate_box (self, ((Region *) self->draft->substrate->regions->pdata[region])->box);
  double outside = region == self->draft->selected ? GRIP : 0;
  if (point.x < box.left - outside || point.x > box.right + outside ||
      point.y < box.top - outside || point.y > box.bottom + outside)
    return 0;
  double across = MIN (GRIP, (box.right - box.left) / 4),
         down = MIN (GRIP, (box.bottom - box.top) / 4);
  Edges edges = (point.x < box.left + across ? EDGE_LEFT : 0) |
                (point.x > box.right - across ? EDGE_RIGHT : 0) |
                (point.y < box.top + down ? EDGE_TOP : 0) |
                (point.y > box.bottom - down ? EDGE_BOTTOM : 0);
  return edges ? edges : EDGES_ALL;
}

/* The selected region's edges come first, and then the region that lies on top. */
static guint
find_region (Board *self, SmapPoint point, Edges *edges)
{
  *edges = 0;
  if (is_drawing_tool (self))
    return NO_REGION;
  if (draft_region (self->draft))
    *edges = find_edges (self, self->draft->selected, point);
  if (*edges && *edges != EDGES_ALL)
    return self->draft->selected;
  for (guint i = self->draft->substrate->regions->len; i-- > 0;) {
    *edges = find_edges (self, i, point);
    if (*edges)
      return i;
  }
  return NO_REGION;
}

static void
show_cursor (Board *self, SmapPoint point)
{
  static const char *const names[EDGES_ALL + 1] = {
    [0] = "crosshair",
    [EDGES_ALL] = "move",
    [EDGE_LEFT] = "w-resize",
    [EDGE_RIGHT] = "e-resize",
    [EDGE_TOP] = "n-resize",
    [EDGE_BOTTOM] = "s-resize",
    [EDGE_LEFT | EDGE_TOP] = "nw-resize",
    [EDGE_RIGHT | EDGE_TOP] = "ne-resize",
    [EDGE_LEFT | EDGE_BOTTOM] = "sw-resize",
    [EDGE_RIGHT | EDGE_BOTTOM] = "se-resize",
  };
  Edges edges;
  find_region (self, point, &edges);
  GtkWidget *widget = GTK_WIDGET (self);
  g_autoptr (GdkCursor) cursor =
      gdk_cursor_new_from_name (gtk_widget_get_display (widget), names[edges]);
  gdk_window_set_cursor (gtk_widget_get_window (widget), cursor);
}

static gboolean
press (GtkWidget *widget, GdkEventButton *event)
{
  Board *self = WORKBENCH_BOARD (widget);
  if (event->type != GDK_BUTTON_PRESS || event->button != GDK_BUTTON_PRIMARY)
    return FALSE;
  gtk_widget_grab_focus (widget);
  self->pressed = (SmapPoint){ event->x, event->y };
  self->has_moved = FALSE;
  draft_select (self->draft, find_region (self, self->pressed, &self->edges));
  const Region *region = draft_region (self->draft);
  self->drag = region ? DRAG_SHAPING : DRAG_DRAWING;
  if (region)
    self->box = region->box;
  return TRUE;
}

static gboolean
move (GtkWidget *widget, GdkEventMotion *event)
{
  Board *self = WORKBENCH_BOARD (widget);
  SmapPoint point = { event->x, event->y };
  if (self->drag == DRAG_NONE) {
    show_cursor (self, point);
    return FALSE;
  }
  self->has_moved |= hypot (point.x - self->pressed.x, point.y - self->pressed.y) >= LEAST_DRAG;
  if (!self->has_moved)
    return TRUE;
  SmapBox frame = board_frame (self);
  const Substrate *substrate = self->draft->substrate;
  double across = substrate->size.width / (frame.right - frame.left);
  double down = substrate->size.height / (frame.bottom - frame.top);
  double reach = event->state & GDK_SHIFT_MASK ? 0 : SNAP;
  Snapping snapping = {
    substrate, self->draft->selected, { reach * across, reach * down }, { NAN, NAN }
  };
  SmapPoint from = { across * (self->pressed.x - frame.left),
                     down * (self->pressed.y - frame.top) };
  SmapPoint to = { across * (point.x - frame.left), down * (point.y - frame.top) };
  Region *region = draft_region (self->draft);
  if (self->drag == DRAG_DRAWING) {
    self->box = snap_corners (&snapping, from, to);
  } else if (region) {
    region->box =
        snap_box (&snapping, self->box, self->edges, (SmapPoint){ to.x - from.x, to.y - from.y });
    draft_commit (self->draft, self);
  }
  self->guide = snapping.guide;
  gtk_widget_queue_draw (widget);
  return TRUE;
}

static void
add_region (Board *self, SmapBox box)
{
  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (self->draw_tool), FALSE);
  choose_region (self->draft, box);
  draft_commit (self->draft, NULL);
}

static void
end_drag (Board *self)
{
  self->drag = DRAG_NONE;
  draft_end_gesture (self->draft);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static gboolean
release (GtkWidget *widget, GdkEventButton *event)
{
  Board *self = WORKBENCH_BOARD (widget);
  if (event->button != GDK_BUTTON_PRIMARY)
    return FALSE;
  if (self->drag == DRAG_DRAWING && self->has_moved)
    add_region (self, self->box);
  end_drag (self);
  return TRUE;
}

void
board_delete_region (Board *self)
{
  if (!draft_region (self->draft))
    return;
  substrate_remove_region (self->draft->substrate, draft_region (self->draft));
  self->draft->selected = NO_REGION;
  draft_commit (self->draft, NULL);
}

static void
nudge (Board *self, guint key, gboolean resizes)
{
  Region *region = draft_region (self->draft);
  if (!region)
    return;
  SmapSize size = self->draft->substrate->size;
  double step = MAX (size.width, size.height) / 120;
  SmapPoint shift = { step * ((key == GDK_KEY_Right) - (key == GDK_KEY_Left)),
                      step * ((key == GDK_KEY_Down) - (key == GDK_KEY_Up)) };
  Snapping snapping = { self->draft->substrate,
                        self->draft->selected,
                        { 0.6 * fabs (shift.x), 0.6 * fabs (shift.y) } };
  region->box =
      snap_box (&snapping, region->box, resizes ? EDGE_RIGHT | EDGE_BOTTOM : EDGES_ALL, shift);
  draft_commit (self->draft, self);
}

static void
cancel (Board *self)
{
  if (self->drag == DRAG_SHAPING && draft_region (self->draft)) {
    draft_region (self->draft)->box = self->box;
    draft_commit (self->draft, self);
  }
  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (self->draw_tool), FALSE);
  end_drag (self);
}

static gboolean
press_key (GtkWidget *widget, GdkEventKey *event)
{
  Board *self = WORKBENCH_BOARD (widget);
  SmapSize size = self->draft->substrate->size;
  guint key = event->keyval, n_regions = self->draft->substrate->regions->len;
  guint selected = MIN (self->draft->selected, n_regions - 1);
  if (key == GDK_KEY_Escape)
    cancel (self);
  else if (key == GDK_KEY_Delete || key == GDK_KEY_BackSpace)
    board_delete_region (self);
  else if (key == GDK_KEY_Insert)
    add_region (self,
                (SmapBox){ size.width / 4, size.height / 4, 0.75 * size.width, size.height / 2 });
  else if (key >= GDK_KEY_Left && key <= GDK_KEY_Down)
    nudge (self, key, (event->state & GDK_SHIFT_MASK) != 0);
  else if ((key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down) && n_regions > 0)
    draft_select (self->draft,
                  (selected + (key == GDK_KEY_Page_Up ? n_regions - 1 : 1)) % n_regions);
  else
    return FALSE;
  return TRUE;
}

void
board_take_input (GtkWidgetClass *class)
{
  class->button_press_event = press;
  class->motion_notify_event = move;
  class->button_release_event = release;
  class->key_press_event = press_key;
}
