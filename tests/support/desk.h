/* Drives real windows, in the test's own process, on an X server of its own. Pointer and key events
 * go through that server, and each function returns once the windows have handled them and drawn.
 * There is no window manager: the newest window, or the one last clicked, has the keyboard.
 *
 *   desk_init (&argc, &argv, NULL);                 in main, in place of g_test_init and gtk_init
 *   desk_click (desk_find ("Search"));
 *   desk_type ("graphene\n");
 *   DESK_WAIT_IDLE (session);
 *   desk_screenshot ("search");
 *
 * The test and the windows share one main loop, so a gtk_dialog_run() would never return. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
  int width, height; /* of the screen, before scaling; 0 for 1400x1050 */
  int scale;         /* 2 for HiDPI */
  gboolean dark;
  gboolean animated; /* otherwise the desktop disables animation */
} DeskOptions;

/* @options may be NULL. The XDG folders are new and empty, and warnings are fatal. */
void desk_init (int *argc, char ***argv, const DeskOptions *options);
void desk_set_dark (gboolean dark);

/* A folder for the test's own files, removed when the test program ends. */
const char *desk_folder (void);

/* Shows a new window of that size around @content. The caller destroys it. */
GtkWidget *desk_show (GtkWidget *content, int width, int height);

/* Waiting. */

/* Lets the windows handle what has happened so far, and draw. */
void desk_settle (void);

/* Runs the main loop until @condition holds. After two minutes, or $SMAP_PATIENCE seconds, the test
 * fails. */
#define DESK_WAIT(condition)                                                                       \
  do {                                                                                             \
    gint64 desk_start = g_get_monotonic_time ();                                                   \
    while (!(condition))                                                                           \
      desk_turn (desk_start, G_STRLOC, #condition);                                                \
  } while (0)

/* Until a Session has run and drawn, and the windows show that. */
#define DESK_WAIT_IDLE(session)                                                                    \
  do {                                                                                             \
    DESK_WAIT (!session_is_busy (session));                                                        \
    desk_settle ();                                                                                \
  } while (session_is_busy (session))

/* One turn of a wait that began at @start. */
void desk_turn (gint64 start, const char *place, const char *awaited);

/* Finding. A widget is called by its widget name, else its accessible name (a button's or menu
 * item's label), tooltip or placeholder, else a label's text. A @name may have * and ? in it. Only
 * mapped widgets count, in any window, popover or menu, and upper windows come first. */

/* Waits until there is one. */
GtkWidget *desk_find (const char *name);
GtkWidget *desk_find_in (GtkWidget *parent, const char *name);

/* Does not wait, and gives NULL if there is none. @parent may be NULL. */
GtkWidget *desk_look (GtkWidget *parent, const char *name);

/* The first mapped widget of @type, or NULL. @parent may be NULL. */
GtkWidget *desk_look_for_type (GtkWidget *parent, GType type);

/* The first row of a tree view that is not folded away and has a cell that reads @text, or NULL. */
GtkTreePath *desk_look_for_row (GtkWidget *tree, const char *text);

/* As new text, what a tree view shows in a cell. @path is as "2:0". */
char *desk_cell_text (GtkWidget *tree, const char *path, int column);

/* Places on the screen. Each is first scrolled into view, and its window raised. */

typedef struct {
  double x, y;
} DeskPoint;

/* @x and @y are from the widget's top left corner. */
DeskPoint desk_point (GtkWidget *widget, double x, double y);
DeskPoint desk_centre (GtkWidget *widget);

/* The middle of a cell in the row that desk_look_for_row() finds, for which it waits. */
DeskPoint desk_cell (GtkWidget *tree, const char *text, int column);

/* The pointer. Two clicks never make a double click, and a double click always does. */

void desk_click (GtkWidget *widget);
void desk_move (DeskPoint point);
void desk_click_at (DeskPoint point);
void desk_double_click_at (DeskPoint point);
void desk_right_click_at (DeskPoint point);
void desk_drag (DeskPoint from, DeskPoint to);

/* For a drag along a path, or one that is examined on its way. */
void desk_press (guint button);
void desk_release (guint button);

/* Notches away from the user (up) are negative. */
void desk_wheel (DeskPoint point, int notches);

/* Opens a combo box, and chooses the entry that reads @text. */
void desk_choose (GtkWidget *combo, const char *text);

/* The keyboard. */

/* As gtk_accelerator_parse() reads it: "Return", "<Control>z", "<Control><Shift>s". */
void desk_key (const char *chord);

/* Any characters; "\n" is Return and "\t" is Tab. */
void desk_type (const char *text);

/* Clicks an entry, and types @text in place of what it held. */
void desk_fill (GtkWidget *entry, const char *text);

/* Holds these modifier keys down, and lets the others go. */
void desk_hold (GdkModifierType modifiers);

/* Pictures. */

/* The whole screen, in device pixels, as a new CAIRO_FORMAT_RGB24 image. */
cairo_surface_t *desk_capture (void);

/* As 0xRRGGBB. */
guint32 desk_pixel (DeskPoint point);

/* Writes $SMAP_SCREENSHOTS/NAME.png, cut to the open windows, if that variable is set. */
void desk_screenshot (const char *name);
