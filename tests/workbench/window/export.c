/* What leaves the window: figures, result folders and commands. */
#include "support/sitting.h"

#include <glib/gstdio.h>

static void
open_map (Sitting *sitting)
{
  g_autofree char *path = write_grants ("it's $data.csv", 100);
  sitting_open (sitting, "document-map", path);
  sitting_wait_for_figure (sitting);
}

static void
zoom_and_select (Sitting *sitting)
{
  Canvas *canvas = sitting_canvas (sitting);
  g_autofree char *id = g_strconcat (
      "item:", smap_items_id (smap_dataset_items (session_run (sitting->session)->data), 0), NULL);
  SmapPoint point;
  g_assert_true (canvas_locate (canvas, NULL, id, &point));
  DeskPoint place = desk_point (GTK_WIDGET (canvas), point.x, point.y);
  desk_click_at (place);
  desk_wheel (place, -3);
  desk_move (desk_centre (desk_find ("Steps")));
  sitting_wait (sitting);
  g_assert_nonnull (session_narrowed (sitting->session)->selection);
  g_assert_cmpfloat (view_state_find_pane (session_view (sitting->session), "layout")->camera.zoom,
                     >, 1);
}

static void
await_export (const char *name)
{
  g_autofree char *news = g_strdup_printf ("Exported “%s”*", name);
  desk_find (news);
}

static void
export_png (const char *name, const char *dpi)
{
  desk_key ("<Control>e");
  desk_fill (desk_find ("Dots per inch"), dpi);
  desk_screenshot ("export");
  answer_file_dialog (name);
}

static guint32
pixel_of (cairo_surface_t *image, int x, int y)
{
  const guint8 *row =
      cairo_image_surface_get_data (image) + (gsize) y * cairo_image_surface_get_stride (image);
  return ((const guint32 *) row)[x] & 0xffffff;
}

static void
test_png_is_the_screen (void)
{
  g_auto (Sitting) sitting = { 0 };
  open_map (&sitting);
  zoom_and_select (&sitting);
  GtkWidget *canvas = GTK_WIDGET (sitting_canvas (&sitting));
  /* So that no focus ring is in the picture. */
  desk_key ("<Control>1");
  int scale = gtk_widget_get_scale_factor (canvas);
  int width = gtk_widget_get_allocated_width (canvas) * scale,
      height = gtk_widget_get_allocated_height (canvas) * scale;
  DeskPoint corner = desk_point (canvas, 0, 0);
  cairo_surface_t *screen = desk_capture ();
  export_png ("same", scale == 2 ? "192\t" : "96\t");
  await_export ("same.png");
  cairo_surface_t *file = cairo_image_surface_create_from_png ("same.png");
  g_assert_cmpint (cairo_image_surface_get_width (file), ==, width);
  g_assert_cmpint (cairo_image_surface_get_height (file), ==, height);
  guint n_different = 0, n_inked = 0;
  for (int y = 0; y < height; y++)
    for (int x = 0; x < width; x++) {
      n_different += pixel_of (file, x, y) !=
                     pixel_of (screen, (int) corner.x * scale + x, (int) corner.y * scale + y);
      n_inked += pixel_of (file, x, y) != 0xffffff;
    }
  g_assert_cmpuint (n_inked, >, 1000);
  g_assert_cmpuint (n_different, ==, 0);
  cairo_surface_destroy (file);
  cairo_surface_destroy (screen);

  export_png ("large.png", "288\t");
  await_export ("large.png");
  int large_width;
  gdk_pixbuf_get_file_info ("large.png", &large_width, NULL);
  g_assert_cmpint (large_width, ==, 3 * width / scale);
}

static void
test_drawings (void)
{
  g_auto (Sitting) sitting = { 0 };
  open_map (&sitting);
  zoom_and_select (&sitting);
  desk_click (desk_find ("Export"));
  desk_click (desk_find ("Figure…"));
  desk_choose (desk_find ("File format"), "SVG drawing");
  g_assert_false (gtk_widget_is_sensitive (desk_find ("Dots per inch")));
  answer_file_dialog ("drawing");
  await_export ("drawing.svg");
  g_autoptr (GString) shown = smap_picture_to_svg (session_figure (sitting.session));
  g_autofree char *svg = read_text_file ("drawing.svg");
  g_assert_cmpstr (svg, ==, shown->str);

  /* An ending that is typed decides the format. */
  desk_key ("<Control>e");
  answer_file_dialog ("page.PDF");
  await_export ("page.PDF");
  run_command ("pdftotext page.PDF - | grep -q 'Document map'");
}

static char *
copy_command (Sitting *sitting)
{
  desk_key ("<Control><Shift>c");
  return gtk_clipboard_wait_for_text (gtk_clipboard_get (GDK_SELECTION_CLIPBOARD));
}

static void
assert_command_gives_result (Sitting *sitting, const char *line, const char *name)
{
  desk_key ("<Control><Shift>e");
  answer_file_dialog (name);
  await_export (name);
  g_autofree char *command = g_strconcat (line, " -o by-command", NULL);
  run_command (command);
  const char *files[] = { "items.csv", "map.svg", "metrics.csv" };
  for (guint i = 0; i < G_N_ELEMENTS (files); i++) {
    g_autofree char *exported = g_build_filename (name, files[i], NULL);
    g_autofree char *repeated = g_build_filename ("by-command", files[i], NULL);
    assert_same_files (exported, repeated);
  }
}

static void
test_command (void)
{
  g_auto (Sitting) sitting = { 0 };
  open_map (&sitting);
  choose_plugin ("reduce", "pca");
  desk_click (desk_find ("Data"));
  desk_fill (desk_find (".filter"), "state != 'CA'\n");
  sitting_wait_for_figure (&sitting);
  g_autofree char *with_options = copy_command (&sitting);
  g_autofree char *expected = g_strdup_printf ("smap run document-map '%s/it'\\''s $data.csv' "
                                               "--use reduce=pca --filter \"state != 'CA'\"",
                                               desk_folder ());
  g_assert_cmpstr (with_options, ==, expected);
  desk_screenshot ("command");
  assert_command_gives_result (&sitting, with_options, "first");

  /* No option can say where the camera is. */
  zoom_and_select (&sitting);
  g_autofree char *with_copy = copy_command (&sitting);
  g_assert_true (g_pattern_match_simple ("smap run */smap/commands/*/document-map.xml", with_copy));
  assert_command_gives_result (&sitting, with_copy, "second");

  desk_key ("<Control>s");
  answer_file_dialog ("saved.xml");
  g_autofree char *with_file = copy_command (&sitting),
                  *plain = g_strdup_printf ("smap run %s/saved.xml", desk_folder ());
  g_assert_cmpstr (with_file, ==, plain);
}

static void
test_foreign_folder (void)
{
  g_auto (Sitting) sitting = { 0 };
  sitting_open (&sitting, "fan", NULL);
  write_text_file ("mine/notes.txt", "mine");
  desk_key ("<Control><Shift>e");
  answer_file_dialog ("mine");
  desk_find ("*is not a result of Smap's*choose another folder");
  g_assert_false (g_file_test ("mine/run.xml", G_FILE_TEST_EXISTS));
}

int
main (int argc, char **argv)
{
  sitting_init (&argc, &argv);
  g_test_add_func ("/export/png-is-the-screen", test_png_is_the_screen);
  g_test_add_func ("/export/drawings", test_drawings);
  g_test_add_func ("/export/command", test_command);
  g_test_add_func ("/export/foreign-folder", test_foreign_folder);
  return sitting_run ();
}
