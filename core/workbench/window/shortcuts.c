#include "shortcuts.h"

#include "widgets/stock.h"

/* One with no keys begins a group. One with no action is handled by the widget that has the focus.
 */
static const struct {
  const char *title, *keys, *action;
} shortcuts[] = {
  { "General" },
  { "New window", "<Primary>n", "app.new" },
  { "Open", "<Primary>o", "win.open" },
  { "Save", "<Primary>s", "win.save" },
  { "Save as", "<Primary><Shift>s", "win.save-as" },
  { "Undo", "<Primary>z", "win.undo" },
  { "Redo", "<Primary><Shift>z", "win.redo" },
  { "Main menu", "F10", "win.menu" },
  { "Keyboard shortcuts", "<Primary>question", "app.shortcuts" },
  { "Close the window", "<Primary>w", "win.close" },
  { "Quit", "<Primary>q", "app.quit" },
  { "Export" },
  { "Export the figure", "<Primary>e", "win.export" },
  { "Export the result folder", "<Primary><Shift>e", "win.export-result" },
  { "Copy as command", "<Primary><Shift>c", "win.copy-command" },
  { "Steps" },
  { "Add a step", "<Primary>t", "win.add-step" },
  { "Move the step", "<Alt>Up <Alt>Down" },
  { "Remove the step", "Delete" },
  { "Run again", "<Primary>r F5", "win.run" },
  { "Cancel the run", "<Primary>period", "win.cancel" },

  { "Figure" },
  { "Go to a nearby mark", "Left+Right+Up+Down" },
  { "Go through all marks", "Page_Up Page_Down" },
  { "Select the mark", "space" },
  { "Open the mark", "Return" },
  { "Select nothing", "Escape" },
  { "Zoom in or out", "plus minus" },
  { "Go up a level", "BackSpace" },
  { "Fit the figure", "0" },
  { "Window" },
  { "Go to the steps", "<Primary>1", "win.focus-steps" },
  { "Go to the figure", "<Primary>2", "win.focus-figure" },
  { "Show or hide the steps", "F9", "win.show-steps" },
  { "Show or hide the side panes", "<Primary>F9", "win.show-panes" },
  { "Side panes" },
  { "Details", "<Alt>1", "win.pane::details" },
  { "Search", "<Primary>f <Alt>2", "win.pane::search" },
  { "Filters", "<Alt>3", "win.pane::filters" },
  { "Groups", "<Alt>4", "win.pane::groups" },
  { "Metrics", "<Alt>5", "win.pane::metrics" },
  { "Visited", "<Alt>6", "win.pane::visited" },
  { "Bookmarks", "<Alt>7", "win.pane::bookmarks" },
  { "Shoebox", "<Alt>8", "win.pane::shoebox" },
  { "Settings", "<Alt>9", "win.pane::settings" },
  { "Bookmark the view", "<Primary>d", "win.bookmark" },
  { "Take a snapshot", "<Primary>k", "win.snapshot" },
};

void
shortcuts_install (GtkApplication *application)
{
  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++) {
    g_auto (GStrv) keys = shortcuts[i].action ? g_strsplit (shortcuts[i].keys, " ", -1) : NULL;
    if (keys)
      gtk_application_set_accels_for_action (application, shortcuts[i].action,
                                             (const char *const *) keys);
  }
}

static GtkWidget *
make_window (void)
{
  g_autoptr (GList) groups = NULL;
  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    if (!shortcuts[i].keys)
      groups = g_list_append (
          groups, g_object_new (GTK_TYPE_SHORTCUTS_GROUP, "title", shortcuts[i].title, NULL));
    else
      widget_append (g_list_last (groups)->data,
                     g_object_new (GTK_TYPE_SHORTCUTS_SHORTCUT, "title", shortcuts[i].title,
                                   "accelerator", shortcuts[i].keys, "visible", TRUE, NULL));
  /* Each container reads its children when it is given them, so they are filled first. */
  GtkWidget *section =
      g_object_new (GTK_TYPE_SHORTCUTS_SECTION, "max-height", 12, "visible", TRUE, NULL);
  for (GList *group = groups; group; group = group->next) {
    gtk_widget_show (group->data);
    gtk_container_add (GTK_CONTAINER (section), group->data);
  }
  GtkWidget *window = g_object_new (GTK_TYPE_SHORTCUTS_WINDOW, "modal", TRUE, NULL);
  gtk_container_add (GTK_CONTAINER (window), section);
  g_signal_connect (window, "delete-event", G_CALLBACK (gtk_widget_hide_on_delete), NULL);
  return window;
}

/* There is one, which is never destroyed: GTK 3 would leave parts of it behind with a dangling
 * parent, and the next change of theme would crash. */
void
shortcuts_show (GtkWindow *parent)
{
  static GtkWidget *window;
  if (!window)
    window = make_window ();
  gtk_window_set_transient_for (GTK_WINDOW (window), parent);
  gtk_widget_show (window);
}
