/* The pointer and the keyboard, through the XTest extension. */
#include "desk-private.h"

#include <X11/XKBlib.h>
#include <X11/extensions/XTest.h>
#include <math.h>

#define FOR_EVER (600 * 1000)
#define DRAG_STEPS 4

static GdkModifierType held;

/* The clock would make the count of clicks depend on the machine's load, so settings decide it. A
 * gesture asks how long to wait for the next press, and GDK how long ago the last may have been. */
static void
count_clicks (gboolean follows_one, gboolean precedes_one)
{
  g_object_set (gtk_settings_get_default (), "gtk-double-click-time", precedes_one ? FOR_EVER : 0,
                NULL);
  gdk_display_set_double_click_time (gdk_display_get_default (), follows_one ? FOR_EVER : 0);
}

static void
send_motion (DeskPoint point)
{
  XTestFakeMotionEvent (desk_display (), 0, (int) floor (point.x * desk_scale ()),
                        (int) floor (point.y * desk_scale ()), CurrentTime);
}

static void
send_click (guint button)
{
  XTestFakeButtonEvent (desk_display (), button, True, CurrentTime);
  XTestFakeButtonEvent (desk_display (), button, False, CurrentTime);
}

/* Menus ignore a pointer that has jumped to an item without moving in it. */
static void
approach (DeskPoint point)
{
  send_motion ((DeskPoint){ point.x + 1, point.y });
  send_motion (point);
  desk_deliver ();
  desk_focus ();
}

void
desk_move (DeskPoint point)
{
  send_motion (point);
  desk_settle ();
}

static void
click (DeskPoint point, guint button)
{
  approach (point);
  count_clicks (FALSE, FALSE);
  send_click (button);
  desk_settle ();
}

void
desk_click_at (DeskPoint point)
{
  click (point, GDK_BUTTON_PRIMARY);
}

void
desk_right_click_at (DeskPoint point)
{
  click (point, GDK_BUTTON_SECONDARY);
}

void
desk_click (GtkWidget *widget)
{
  desk_click_at (desk_centre (widget));
}

void
desk_double_click_at (DeskPoint point)
{
  approach (point);
  for (int second = 0; second < 2; second++) {
    count_clicks (second, !second);
    send_click (GDK_BUTTON_PRIMARY);
    desk_deliver ();
  }
  desk_settle ();
}

void
desk_press (guint button)
{
  count_clicks (FALSE, FALSE);
  XTestFakeButtonEvent (desk_display (), button, True, CurrentTime);
  desk_settle ();
}

void
desk_release (guint button)
{
  XTestFakeButtonEvent (desk_display (), button, False, CurrentTime);
  desk_settle ();
}

void
desk_drag (DeskPoint from, DeskPoint to)
{
  approach (from);
  desk_press (GDK_BUTTON_PRIMARY);
  for (int step = 1; step <= DRAG_STEPS; step++)
    desk_move ((DeskPoint){ from.x + (to.x - from.x) * step / DRAG_STEPS,
                            from.y + (to.y - from.y) * step / DRAG_STEPS });
  desk_release (GDK_BUTTON_PRIMARY);
}

void
desk_wheel (DeskPoint point, int notches)
{
  approach (point);
  for (int i = 0; i < ABS (notches); i++)
    send_click (notches < 0 ? Button4 : Button5);
  desk_settle ();
}

void
desk_choose (GtkWidget *combo, const char *text)
{
  /* At the arrow, since the rest may be an entry. */
  desk_centre (combo);
  desk_click_at (desk_point (combo, gtk_widget_get_allocated_width (combo) - 14,
                             gtk_widget_get_allocated_height (combo) / 2.0));
  GtkWidget *menu;
  DESK_WAIT ((menu = desk_look_for_type (NULL, GTK_TYPE_MENU)));
  GtkWidget *item = gtk_widget_get_ancestor (desk_find_in (menu, text), GTK_TYPE_MENU_ITEM);
  /* A long menu scrolls to the item that is selected. */
  gtk_menu_shell_select_item (GTK_MENU_SHELL (menu), item);
  desk_key ("Return");
}

static void
send_modifiers (GdkModifierType from, GdkModifierType to)
{
  static const struct {
    GdkModifierType mask;
    KeySym key;
  } modifiers[] = {
    { GDK_CONTROL_MASK, XK_Control_L },
    { GDK_MOD1_MASK, XK_Alt_L },
    { GDK_SHIFT_MASK, XK_Shift_L },
  };
  for (guint i = 0; i < G_N_ELEMENTS (modifiers); i++)
    if ((from ^ to) & modifiers[i].mask)
      XTestFakeKeyEvent (desk_display (), XKeysymToKeycode (desk_display (), modifiers[i].key),
                         (to & modifiers[i].mask) != 0, CurrentTime);
}

void
desk_hold (GdkModifierType modifiers)
{
  send_modifiers (held, modifiers);
  held = modifiers;
  desk_deliver ();
}

/* A symbol that the keyboard lacks is put on a key that no keyboard has. */
static KeyCode
find_key (KeySym symbol, GdkModifierType *modifiers)
{
  const KeyCode spare = 248;
  for (int level = 0; level < 2; level++)
    for (KeyCode code = 9; code < spare; code++)
      if (XkbKeycodeToKeysym (desk_display (), code, 0, level) == symbol) {
        *modifiers |= level ? GDK_SHIFT_MASK : 0;
        return code;
      }
  KeySym levels[] = { symbol, symbol };
  XChangeKeyboardMapping (desk_display (), spare, G_N_ELEMENTS (levels), levels, 1);
  desk_deliver ();
  return spare;
}

static void
send_key (guint symbol, GdkModifierType modifiers)
{
  KeyCode code = find_key (symbol, &modifiers);
  send_modifiers (held, held | modifiers);
  XTestFakeKeyEvent (desk_display (), code, True, CurrentTime);
  XTestFakeKeyEvent (desk_display (), code, False, CurrentTime);
  send_modifiers (held | modifiers, held);
  desk_deliver ();
}

void
desk_key (const char *chord)
{
  guint symbol;
  GdkModifierType modifiers;
  gtk_accelerator_parse (chord, &symbol, &modifiers);
  if (!symbol)
    g_error ("'%s' is no key", chord);
  desk_focus ();
  send_key (symbol, modifiers);
  desk_settle ();
}

void
desk_type (const char *text)
{
  desk_focus ();
  for (const char *at = text; *at; at = g_utf8_next_char (at))
    send_key (*at == '\n'   ? GDK_KEY_Return
              : *at == '\t' ? GDK_KEY_Tab
                            : gdk_unicode_to_keyval (g_utf8_get_char (at)),
              0);
  desk_settle ();
}

void
desk_fill (GtkWidget *entry, const char *text)
{
  /* In the text, clear of icons and a spin button's buttons. */
  desk_centre (entry);
  GdkRectangle area;
  gtk_entry_get_text_area (GTK_ENTRY (entry), &area);
  desk_click_at (desk_point (entry, area.x + area.width / 2.0, area.y + area.height / 2.0));
  send_key (GDK_KEY_a, GDK_CONTROL_MASK);
  if (!*text || *text == '\n')
    send_key (GDK_KEY_BackSpace, 0);
  desk_type (text);
}
