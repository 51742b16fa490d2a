/* Pans and zooms a figure of 1400x1050 in a real window, and prints a row of milliseconds for each
 * LAYOUT (the workflow's own if none is given): the median, and in brackets the 95th percentile.
 *
 *   bench-canvas WORKFLOW INPUT [LAYOUT...]
 *
 * All is processor time. A frame is the main thread's and the X server's, from its start until it
 * is shown. Then: painting all of the figure anew, which another thread does meanwhile; the same
 * through Cairo's rasteriser; and laying it out again once the camera rests. */
#include "canvas/camera.h"
#include "editing/session-edit.h"
#include "order/comparators.h"
#include "support/exhibit.h"

#include <gdk/gdkx.h>
#include <sys/socket.h>
#include <time.h>

enum {
  WIDTH = 1400,
  HEIGHT = 1050,
  N_NOTCHES = 12,
  STEPS_OF_A_DRAG = 12
};

typedef struct {
  GArray *pans, *zooms, *paints, *by_cairo, *layouts;
  GArray *frames; /* either of the first two, or NULL */
  clockid_t server;
  double frame_start;
  gboolean has_drawn;
} Timings;

static double
processor_milliseconds (clockid_t clock)
{
  struct timespec now;
  clock_gettime (clock, &now);
  return 1e3 * (double) now.tv_sec + 1e-6 * (double) now.tv_nsec;
}

static clockid_t
clock_of_server (void)
{
  struct ucred peer;
  socklen_t size = sizeof peer;
  clockid_t clock;
  if (getsockopt (ConnectionNumber (gdk_x11_get_default_xdisplay ()), SOL_SOCKET, SO_PEERCRED,
                  &peer, &size) ||
      clock_getcpuclockid (peer.pid, &clock))
    g_error ("the X server's processor time cannot be read");
  return clock;
}

static double
display_milliseconds (const Timings *self)
{
  gdk_display_sync (gdk_display_get_default ());
  return processor_milliseconds (CLOCK_THREAD_CPUTIME_ID) + processor_milliseconds (self->server);
}

static void
begin_frame (Timings *self)
{
  self->frame_start = display_milliseconds (self);
  self->has_drawn = FALSE;
}

static gboolean
note_drawing (Timings *self)
{
  self->has_drawn = TRUE;
  return GDK_EVENT_PROPAGATE;
}

static void
end_frame (Timings *self)
{
  double milliseconds = display_milliseconds (self) - self->frame_start;
  if (self->frames && self->has_drawn)
    g_array_append_val (self->frames, milliseconds);
}

/* A page that is turned, however little, is left to Cairo. */
static void
time_paint (SmapDataset *figure, gboolean by_cairo, GArray *times)
{
  double start = processor_milliseconds (CLOCK_THREAD_CPUTIME_ID);
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
  cairo_t *cairo = cairo_create (image);
  cairo_rotate (cairo, by_cairo ? 1e-12 : 0);
  smap_picture_paint (figure, cairo);
  cairo_destroy (cairo);
  cairo_surface_destroy (image);
  double milliseconds = processor_milliseconds (CLOCK_THREAD_CPUTIME_ID) - start;
  g_array_append_val (times, milliseconds);
}

static void
drag_about (Exhibit *shown, DeskPoint from)
{
  desk_move (from);
  desk_press (GDK_BUTTON_PRIMARY);
  for (int step = 1; step <= STEPS_OF_A_DRAG; step++) {
    double angle = 2 * G_PI * step / STEPS_OF_A_DRAG;
    desk_move ((DeskPoint){ from.x + 90 * sin (angle), from.y + 90 * (1 - cos (angle)) });
  }
  desk_release (GDK_BUTTON_PRIMARY);
}

static void
time_layout (Exhibit *shown, GArray *times)
{
  const Run *run = session_run (shown->session);
  g_autoptr (ViewState) state = view_state_copy (session_view (shown->session));
  state->highlight_scale *= 0.5; /* any change of the state lays every view out again */
  double start = processor_milliseconds (CLOCK_PROCESS_CPUTIME_ID);
  smap_dataset_unref (
      viewer_draw (run->viewer, state, (SmapSize){ WIDTH, HEIGHT }, NULL, NULL, NULL, NULL));
  double milliseconds = processor_milliseconds (CLOCK_PROCESS_CPUTIME_ID) - start;
  g_array_append_val (times, milliseconds);
}

/* Zooms in notch by notch to 15 times, with a drag at every third, and then out again. */
static void
explore (Exhibit *shown, Timings *self)
{
  DeskPoint pivot = desk_point (GTK_WIDGET (shown->canvas), 0.4 * WIDTH, 0.5 * HEIGHT);
  for (int notch = 0; notch < 2 * N_NOTCHES; notch++) {
    time_paint (session_figure (shown->session), FALSE, self->paints);
    if (notch % 3 == 0) {
      time_paint (session_figure (shown->session), TRUE, self->by_cairo);
      time_layout (shown, self->layouts);
      self->frames = self->pans;
      drag_about (shown, pivot);
      exhibit_wait (shown);
    }
    self->frames = self->zooms;
    desk_wheel (pivot, notch < N_NOTCHES ? -1 : 1);
    exhibit_wait (shown);
    self->frames = NULL;
  }
}

static void
measure (Exhibit *shown, const char *name)
{
  Timings self = { .server = clock_of_server () };
  GArray **columns[] = { &self.pans, &self.zooms, &self.paints, &self.by_cairo, &self.layouts };
  for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
    *columns[i] = g_array_new (FALSE, FALSE, sizeof (double));
  GdkFrameClock *clock = gtk_widget_get_frame_clock (shown->window);
  g_signal_connect_swapped (clock, "before-paint", G_CALLBACK (begin_frame), &self);
  g_signal_connect_data (clock, "after-paint", G_CALLBACK (end_frame), &self, NULL,
                         G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  g_signal_connect_swapped (shown->canvas, "draw", G_CALLBACK (note_drawing), &self);
  guint n_marks = smap_scene_n_marks (exhibit_scene (shown, "layout"));
  explore (shown, &self);
  g_signal_handlers_disconnect_by_data (clock, &self);
  g_signal_handlers_disconnect_by_data (shown->canvas, &self);

  g_print ("| %s | %u |", name, n_marks);
  for (guint i = 0; i < G_N_ELEMENTS (columns); i++) {
    g_autoptr (GArray) times = *columns[i];
    g_array_sort (times, compare_doubles);
    g_print (" %.1f (%.1f) |", g_array_index (times, double, times->len / 2),
             g_array_index (times, double, times->len * 95 / 100));
  }
  g_print ("\n");
}

/* A map of labels is made to print them all, however small: that is the harder case. */
static void
use_layout (Exhibit *shown, const char *plugin)
{
  if (plugin)
    session_apply (shown->session,
                   workflow_edit_set_plugin (session_text (shown->session), "layout", plugin), NULL,
                   NULL);
  canvas_fit (shown->canvas);
  exhibit_wait (shown);
  g_assert_no_error (session_failure (shown->session, NULL));
  SmapScene *scene = exhibit_scene (shown, "layout");
  g_autoptr (ViewState) state = view_state_copy (session_view (shown->session));
  for (guint i = 0; i < smap_scene_n_controls (scene); i++)
    if (g_str_equal (smap_scene_control (scene, i)->id, "legible")) {
      ControlState *control = pane_control (view_state_pane (state, "layout"), "legible");
      *control = (ControlState){ control->id, .is_switch = TRUE };
    }
  session_set_view (shown->session, state, NULL);
  exhibit_wait (shown);
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv, &(DeskOptions){ WIDTH + 100, HEIGHT + 100 });
  g_autoptr (GError) error = NULL;
  g_autofree char *path = argc > 2 ? workflow_locate (argv[1], &error) : NULL, *shipped = NULL;
  if (!path || !g_file_get_contents (path, &shipped, NULL, &error)) {
    g_printerr ("%s\n", error ? error->message : "usage: bench-canvas WORKFLOW INPUT [LAYOUT...]");
    return 2;
  }
  g_autofree char *input = g_canonicalize_filename (argv[2], NULL),
                  *text = workflow_edit_set_inputs (shipped, (const char *[]){ input, NULL });
  g_auto (Exhibit) shown = exhibit_open (text, WIDTH, HEIGHT);
  gtk_widget_set_size_request (GTK_WIDGET (shown.canvas), WIDTH, HEIGHT);
  DESK_WAIT (gtk_widget_get_allocated_height (GTK_WIDGET (shown.canvas)) == HEIGHT);
  g_print (
      "| Figure | Marks | Frame of a pan | Frame of a zoom | Paint | Paint by Cairo | Layout |\n"
      "|---|---|---|---|---|---|---|\n");
  for (int i = 3; i == 3 || i < argc; i++) {
    g_autofree char *name = g_strjoin (", ", argv[1], argv[i], NULL);
    use_layout (&shown, argv[i]);
    measure (&shown, name);
  }
  return 0;
}
