/* The driver itself, on stock widgets. */
#include "support/desk.h"

static void
count (int *counter)
{
  ++*counter;
}

static void
note_press (GtkGesture *gesture, int n_presses, double x, double y, GString *presses)
{
  g_string_append_printf (presses, "%d", n_presses);
  g_usleep (n_presses == 1 && presses->len == 3 ? 450 * 1000 : 0);
}

static void
test_clicks (void)
{
  GtkWidget *area = gtk_drawing_area_new ();
  g_autoptr (GtkGesture) gesture = gtk_gesture_multi_press_new (area);
  g_autoptr (GString) presses = g_string_new (NULL);
  g_signal_connect (gesture, "pressed", G_CALLBACK (note_press), presses);
  GtkWidget *window = desk_show (area, 200, 200);
  DeskPoint centre = desk_centre (area);
  desk_click_at (centre);
  desk_click_at (centre);
  /* The handler is slower here than a double click may be. */
  desk_double_click_at (centre);
  desk_double_click_at (centre);
  desk_click_at (centre);
  g_assert_cmpstr (presses->str, ==, "1112121");
  gtk_widget_destroy (window);
}

static void
test_keys_follow_windows (void)
{
  GtkWidget *first = gtk_entry_new (), *second = gtk_entry_new ();
  GtkWidget *window = desk_show (first, 400, 50);
  desk_fill (first, "old");
  desk_fill (first, "A <b> & 'é' Ж\"");
  GtkWidget *other = desk_show (second, 200, 50);
  desk_type ("two");
  g_assert_cmpstr (gtk_entry_get_text (GTK_ENTRY (second)), ==, "two");
  gtk_widget_destroy (other);
  desk_key ("End");
  desk_key ("BackSpace");
  g_assert_cmpstr (gtk_entry_get_text (GTK_ENTRY (first)), ==, "A <b> & 'é' Ж");
  gtk_widget_destroy (window);
}

static GtkWidget *
menu_button_new (const char *label, gboolean popover)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  g_menu_append (menu, "Act", "test.act");
  GtkWidget *button = gtk_menu_button_new ();
  gtk_button_set_label (GTK_BUTTON (button), label);
  gtk_menu_button_set_use_popover (GTK_MENU_BUTTON (button), popover);
  gtk_menu_button_set_menu_model (GTK_MENU_BUTTON (button), G_MENU_MODEL (menu));
  return button;
}

static void
test_menus_and_scrolling (void)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 400);
  GtkWidget *combo = gtk_combo_box_text_new ();
  for (int i = 0; i < 80; i++) {
    g_autofree char *text = g_strdup_printf ("entry %d", i);
    gtk_combo_box_text_append_text (GTK_COMBO_BOX_TEXT (combo), text);
  }
  gtk_container_add (GTK_CONTAINER (box), combo);
  gtk_container_add (GTK_CONTAINER (box), menu_button_new ("Menu", FALSE));
  gtk_container_add (GTK_CONTAINER (box), menu_button_new ("Popover", TRUE));
  GtkWidget *scrolled = gtk_scrolled_window_new (NULL, NULL);
  gtk_container_add (GTK_CONTAINER (scrolled), box);
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  g_autoptr (GSimpleAction) action = g_simple_action_new ("act", NULL);
  int n_acts = 0;
  g_signal_connect_swapped (action, "activate", G_CALLBACK (count), &n_acts);
  g_action_map_add_action (G_ACTION_MAP (actions), G_ACTION (action));
  gtk_widget_insert_action_group (scrolled, "test", G_ACTION_GROUP (actions));
  GtkWidget *window = desk_show (scrolled, 300, 300);

  g_assert_null (desk_look (NULL, "Act"));
  desk_click (desk_find ("Pop*"));
  desk_click (desk_find ("Act"));
  desk_click (desk_find ("Menu"));
  desk_click (desk_find ("Act"));
  g_assert_cmpint (n_acts, ==, 2);
  desk_choose (combo, "entry 77");
  g_assert_cmpint (gtk_combo_box_get_active (GTK_COMBO_BOX (combo)), ==, 77);
  desk_choose (combo, "entry 3");
  g_assert_cmpint (gtk_combo_box_get_active (GTK_COMBO_BOX (combo)), ==, 3);
  gtk_widget_destroy (window);
}

static void
test_drag_wheel_and_theme (void)
{
  GtkWidget *scale = gtk_scale_new_with_range (GTK_ORIENTATION_HORIZONTAL, 0, 100, 1);
  gtk_scale_set_draw_value (GTK_SCALE (scale), FALSE);
  GtkWidget *window = desk_show (scale, 400, 60);
  desk_drag (desk_centre (scale), desk_point (scale, 399, 30));
  g_assert_cmpfloat (gtk_range_get_value (GTK_RANGE (scale)), ==, 100);
  desk_wheel (desk_centre (scale), 2);
  g_assert_cmpfloat (gtk_range_get_value (GTK_RANGE (scale)), <, 100);
  g_assert_cmphex (desk_pixel (desk_point (window, 1, 1)), >, 0xc00000);
  desk_set_dark (TRUE);
  g_assert_cmphex (desk_pixel (desk_point (window, 1, 1)), <, 0x600000);
  desk_screenshot ("desk");
  gtk_widget_destroy (window);
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv, &(DeskOptions){ .width = 800, .height = 600, .scale = 2 });
  g_test_add_func ("/desk/clicks", test_clicks);
  g_test_add_func ("/desk/keys-follow-windows", test_keys_follow_windows);
  g_test_add_func ("/desk/menus-and-scrolling", test_menus_and_scrolling);
  g_test_add_func ("/desk/drag-wheel-and-theme", test_drag_wheel_and_theme);
  return g_test_run ();
}
