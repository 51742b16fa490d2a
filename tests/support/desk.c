/* The X server, the main loop, and pictures of the screen. */
#include "desk-private.h"

#include <X11/Xutil.h>
#include <ftw.h>
#include <glib-unix.h>
#include <sys/prctl.h>

#define PATIENCE (120 * G_TIME_SPAN_SECOND)

static char *folder;
static DeskOptions screen;

static int
remove_entry (const char *path, const struct stat *status, int kind, struct FTW *walk)
{
  return remove (path);
}

static void
remove_folder (void)
{
  nftw (folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

static void
leave_desktop (void)
{
  folder = g_dir_make_tmp ("smap-desk-XXXXXX", NULL);
  g_assert_nonnull (folder);
  atexit (remove_folder);
  const char *homes[] = { "XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_STATE_HOME",
                          "XDG_RUNTIME_DIR" };
  for (guint i = 0; i < G_N_ELEMENTS (homes); i++) {
    g_autofree char *path = g_build_filename (folder, homes[i], NULL);
    g_mkdir_with_parents (path, 0700);
    g_setenv (homes[i], path, TRUE);
  }
  const char *settings[][2] = {
    { "GDK_BACKEND", "x11" },
    { "GDK_GL", "disable" },
    { "NO_AT_BRIDGE", "1" },
    { "GSETTINGS_BACKEND", "memory" },
    { "GIO_USE_VFS", "local" },
    { "GIO_USE_VOLUME_MONITOR", "unix" },
    { "GTK_USE_PORTAL", "0" },
    { "GTK_IM_MODULE", "gtk-im-context-simple" },
    { "DBUS_SESSION_BUS_ADDRESS", "disabled:" },
    { "DBUS_SYSTEM_BUS_ADDRESS", "disabled:" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (settings); i++)
    g_setenv (settings[i][0], settings[i][1], TRUE);
  g_unsetenv ("GTK_MODULES");
  g_unsetenv ("GTK_THEME");
  g_autofree char *scale = g_strdup_printf ("%d", screen.scale);
  g_setenv ("GDK_SCALE", scale, TRUE);
}

static void
die_with_parent (gpointer unused)
{
  prctl (PR_SET_PDEATHSIG, SIGTERM);
}

static void
start_server (void)
{
  g_autofree char *size =
      g_strdup_printf ("%dx%dx24", screen.width * screen.scale, screen.height * screen.scale);
  const char *command[] = { "Xvfb",     "-displayfd", "1",          "-nolisten", "tcp",
                            "-noreset", "-dpi",       "96",         "-screen",   "0",
                            size,       "-r",         "-extension", "GLX",       NULL };
  g_autoptr (GError) error = NULL;
  int output;
  if (!g_spawn_async_with_pipes (NULL, (char **) command, NULL,
                                 G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD |
                                     G_SPAWN_STDERR_TO_DEV_NULL,
                                 die_with_parent, NULL, NULL, NULL, &output, NULL, &error))
    g_error ("%s; install the package xvfb", error->message);

  /* The server picks a free display, and gives its number once it is ready. */
  char display[16] = ":";
  for (guint i = 1; i < sizeof display - 1 && display[i - 1] != '\n'; i++)
    if (read (output, &display[i], 1) != 1)
      g_error ("Xvfb ended before it was ready");
  g_setenv ("DISPLAY", g_strchomp (display), TRUE);
}

void
desk_init (int *argc, char ***argv, const DeskOptions *options)
{
  screen = options ? *options : (DeskOptions){ 0 };
  screen.width = screen.width ? screen.width : 1400;
  screen.height = screen.height ? screen.height : 1050;
  screen.scale = MAX (screen.scale, 1);
  leave_desktop ();
  g_test_init (argc, argv, NULL);
  start_server ();
  gtk_init (NULL, NULL);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", screen.animated,
                "gtk-cursor-blink", FALSE, "gtk-long-press-time", G_MAXINT, "gtk-error-bell", FALSE,
                "gtk-application-prefer-dark-theme", screen.dark, NULL);
  XAutoRepeatOff (desk_display ());
}

void
desk_set_dark (gboolean dark)
{
  g_object_set (gtk_settings_get_default (), "gtk-application-prefer-dark-theme", dark, NULL);
  desk_settle ();
}

const char *
desk_folder (void)
{
  return folder;
}

Display *
desk_display (void)
{
  return gdk_x11_get_default_xdisplay ();
}

int
desk_scale (void)
{
  return screen.scale;
}

GtkWidget *
desk_show (GtkWidget *content, int width, int height)
{
  GtkWidget *window = gtk_window_new (GTK_WINDOW_TOPLEVEL);
  gtk_window_set_default_size (GTK_WINDOW (window), width, height);
  gtk_container_add (GTK_CONTAINER (window), content);
  gtk_widget_show_all (window);
  desk_settle ();
  return window;
}

static gboolean
raise_flag (gpointer flag)
{
  *(gboolean *) flag = TRUE;
  return G_SOURCE_CONTINUE;
}

void
desk_turn (gint64 start, const char *place, const char *awaited)
{
  const char *seconds = g_getenv ("SMAP_PATIENCE");
  gint64 patience = seconds ? g_ascii_strtoll (seconds, NULL, 10) * G_TIME_SPAN_SECOND : PATIENCE;
  if (g_get_monotonic_time () - start > patience) {
    desk_screenshot ("timed-out");
    g_error ("%s: waited in vain for %s", place, awaited);
  }
  /* A condition may come true on another thread, which wakes nobody. */
  gboolean rang = FALSE;
  guint alarm = g_timeout_add (10, raise_flag, &rang);
  g_main_context_iteration (NULL, TRUE);
  g_source_remove (alarm);
}

void
desk_deliver (void)
{
  GdkDisplay *display = gdk_display_get_default ();
  gdk_display_sync (display);
  DESK_WAIT (!XPending (desk_display ()) && !gdk_events_pending ());
}

/* GDK holds the last motion back until a frame, and lays out and draws only in one. */
static void
await_frames (void)
{
  g_autoptr (GPtrArray) windows = desk_windows ();
  for (guint i = 0; i < windows->len; i++) {
    GtkWidget *window = windows->pdata[i];
    if (!gtk_widget_get_mapped (window))
      continue;
    g_autoptr (GdkFrameClock) clock = g_object_ref (gtk_widget_get_frame_clock (window));
    gint64 frame = gdk_frame_clock_get_frame_counter (clock);
    gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_PAINT);
    DESK_WAIT (gdk_frame_clock_get_frame_counter (clock) > frame ||
               !gtk_widget_get_mapped (window) || gtk_widget_get_frame_clock (window) != clock);
  }
}

/* On a slow machine an animation leaves no idle time, so this gives up after a while. */
static void
await_idle_work (void)
{
  gboolean done = FALSE;
  guint idle = g_idle_add_full (G_PRIORITY_LOW, raise_flag, &done, NULL);
  for (int turn = 0; turn < 50 && !done; turn++)
    g_main_context_iteration (NULL, TRUE);
  g_source_remove (idle);
}

void
desk_settle (void)
{
  /* Twice, since what an event or idle work starts may itself need the server and a frame. */
  for (int round = 0; round < 2; round++) {
    desk_deliver ();
    await_idle_work ();
    desk_focus ();
    await_frames ();
  }
  desk_deliver ();
}

cairo_surface_t *
desk_capture (void)
{
  int width = screen.width * screen.scale, height = screen.height * screen.scale;
  XImage *shot = XGetImage (desk_display (), gdk_x11_get_default_root_xwindow (), 0, 0, width,
                            height, AllPlanes, ZPixmap);
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, width, height);
  g_assert_cmpint (shot->bytes_per_line, ==, cairo_image_surface_get_stride (image));
  memcpy (cairo_image_surface_get_data (image), shot->data, (gsize) shot->bytes_per_line * height);
  cairo_surface_mark_dirty (image);
  XDestroyImage (shot);
  return image;
}

guint32
desk_pixel (DeskPoint point)
{
  XImage *shot = XGetImage (desk_display (), gdk_x11_get_default_root_xwindow (),
                            (int) (point.x * screen.scale), (int) (point.y * screen.scale), 1, 1,
                            AllPlanes, ZPixmap);
  guint32 colour = XGetPixel (shot, 0, 0) & 0xffffff;
  XDestroyImage (shot);
  return colour;
}

void
desk_screenshot (const char *name)
{
  const char *gallery = g_getenv ("SMAP_SCREENSHOTS");
  if (!gallery || !*gallery)
    return;
  g_autoptr (GPtrArray) windows = desk_windows ();
  GdkRectangle whole = { 0, 0, screen.width, screen.height }, used = whole;
  for (guint i = 0; i < windows->len; i++) {
    GdkRectangle frame;
    gdk_window_get_frame_extents (gtk_widget_get_window (windows->pdata[i]), &frame);
    gdk_rectangle_union (i ? &used : &frame, &frame, &used);
  }
  gdk_rectangle_intersect (&used, &whole, &used);

  cairo_surface_t *image = desk_capture ();
  int scale = screen.scale;
  g_autoptr (GdkPixbuf) picture = gdk_pixbuf_get_from_surface (
      image, used.x * scale, used.y * scale, used.width * scale, used.height * scale);
  cairo_surface_destroy (image);
  g_mkdir_with_parents (gallery, 0777);
  g_autofree char *path = g_strdup_printf ("%s/%s.png", gallery, name);
  g_autoptr (GError) error = NULL;
  gdk_pixbuf_save (picture, path, "png", &error, NULL);
  g_assert_no_error (error);
}

#ifdef __SANITIZE_ADDRESS__
/* GLib leaks its first table of quarks on purpose once there are 2,048, as there are after a file
 * dialog. Its stack is too short for a suppression, so this keeps it reachable. */
void __sanitizer_malloc_hook (const volatile void *block, size_t size);

void
__sanitizer_malloc_hook (const volatile void *block, size_t size)
{
  static const volatile void *volatile first_quarks;
  if (!first_quarks && size == 2048 * sizeof (char *))
    first_quarks = block;
}
#endif
