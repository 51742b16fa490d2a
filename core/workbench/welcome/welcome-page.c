#include "welcome-page.h"

#include "document/preferences.h"
#include "editing/parameters.h"
#include "editing/session-edit.h"
#include "gallery.h"
#include "preview.h"
#include "window/dressing.h"
#include "window/window.h"

typedef struct {
  Session *session;
  char **inputs;
  GtkWidget *page, *open, *preview_place, *preview, *invitation;
} Welcome;

static void
set_text_columns (Opening *opening, Registry *registry, const char *columns)
{
  g_autoptr (Workflow) workflow = workflow_parse (opening->text, opening->path, NULL);
  for (guint i = 0; workflow && i < workflow->steps->len; i++) {
    const char *step = ((Step *) workflow->steps->pdata[i])->id;
    const Manifest *manifest = workflow_step_manifest (workflow, registry, step, NULL);
    const char *name = manifest && manifest->adds & SMAP_TERMS
                           ? parameter_of_format (registry, manifest, "text-columns")
                           : NULL;
    if (name)
      workflow_edit_take (&opening->text,
                          workflow_edit_set_parameter (opening->text, step, name, columns));
  }
}

/* If it opens, the page is gone. */
static void
start (Welcome *self, const char *name, gboolean on_sample)
{
  GtkWidget *window = gtk_widget_get_toplevel (self->page);
  g_autoptr (GError) error = NULL;
  g_autofree char *path = shipped_path (name);
  g_autoptr (Opening) opening =
      opening_new (path, on_sample ? NULL : (const char *const *) self->inputs, &error);
  g_autofree char *columns =
      self->preview && !on_sample ? preview_text_columns (self->preview) : NULL;
  if (opening && columns)
    set_text_columns (opening, session_registry (self->session), columns);
  if (!opening || !window_open (GTK_WINDOW (window), opening, &error))
    window_complain (window, "Could not open the workflow", error);
}

static void
choose_workflow (gpointer self, const char *name)
{
  start (self, name, FALSE);
}

static void
try_sample (Welcome *self)
{
  g_autofree char *name = gallery_suggestion ("text");
  start (self, name, TRUE);
}

static void
reopen (GtkWidget *list, GObject *row)
{
  g_autofree char *path = g_strdup (g_object_get_data (row, "path"));
  window_take_files (list, (const char *[]){ path, NULL });
}

/* As new text, with ~ for the home folder. */
static char *
name_folder (const char *folder)
{
  g_autoptr (GFile) home = g_file_new_for_path (g_get_home_dir ()),
                    file = g_file_new_for_path (folder);
  g_autofree char *within = g_file_get_relative_path (home, file);
  g_autofree char *brief = within ? g_build_filename ("~", within, NULL) : NULL;
  return g_filename_display_name (brief ? brief : folder);
}

static GtkWidget *
make_recent_row (const char *path)
{
  g_autofree char *name = g_filename_display_basename (path), *folder = g_path_get_dirname (path);
  g_autofree char *place = name_folder (folder), *whole = g_filename_display_name (path);
  GtkWidget *lines = column_box_new (0);
  widget_append (lines, line_label_new (name));
  gtk_label_set_ellipsize (
      GTK_LABEL (widget_append (lines, styled (line_label_new (place), "small dim-label"))),
      PANGO_ELLIPSIZE_START);
  GtkWidget *row =
      g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", lines, "tooltip-text", whole, NULL);
  widget_set_spoken_name (row, name);
  g_object_set_data_full (G_OBJECT (row), "path", g_strdup (path), g_free);
  return row;
}

static void
add_recent (GtkWidget *side)
{
  g_auto (GStrv) paths = recent_paths ();
  if (!paths[0])
    return;
  widget_append (side, styled (line_label_new ("Recent"), "strong recent-heading"));
  GtkWidget *list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
  widget_set_spoken_name (list, "Recent work");
  for (guint i = 0; paths[i]; i++)
    widget_append (list, make_recent_row (paths[i]));
  g_signal_connect (list, "row-activated", G_CALLBACK (reopen), NULL);
  widget_append_filling (side, upright_scroller_new (styled (list, "recent")));
}

static GtkWidget *
add_centred (GtkWidget *box, const char *text, const char *classes)
{
  GtkWidget *label = widget_append (box, styled (wrapped_label_new (text), classes));
  g_object_set (label, "xalign", 0.5, "justify", GTK_JUSTIFY_CENTER, NULL);
  return label;
}

static GtkWidget *
make_side (Welcome *self)
{
  GtkWidget *side = styled (column_box_new (0), "welcome-side");
  gtk_widget_set_size_request (side, 280, -1);
  GtkWidget *top = widget_append (side, styled (column_box_new (9), "welcome-top"));
  widget_append (
      top, g_object_new (GTK_TYPE_IMAGE, "icon-name", "org.smap.Smap", "pixel-size", 72, NULL));
  add_centred (top, "Maps of papers and grants", "heading");
  GtkWidget *zone = widget_append (top, styled (column_box_new (9), "drop-zone"));
  add_centred (zone, "Drop files here", "strong");
  add_centred (zone, "A database's export, a table, a network, a workflow or a result folder",
               "small dim-label");
  self->open = widget_append (zone, g_object_new (GTK_TYPE_BUTTON, "label", "Open Files…",
                                                  "action-name", "win.open", NULL));
  widget_append (top, text_button_new ("Try the Sample", G_CALLBACK (try_sample), self));
  add_recent (side);
  return side;
}

void
welcome_page_set_inputs (GtkWidget *page, const char *const *inputs)
{
  Welcome *self = g_object_get_data (G_OBJECT (page), "welcome");
  g_strfreev (self->inputs);
  self->inputs = g_strdupv ((char **) inputs);
  widget_empty (self->preview_place);
  self->preview = inputs ? widget_append (self->preview_place, preview_new (self->session, inputs,
                                                                            choose_workflow, self))
                         : NULL;
  widget_set_class (self->open, "suggested-action", !inputs);
  label_say (self->invitation, inputs ? "Or choose another workflow for this data"
                                      : "Choose a workflow, to see it on sample data");
}

static void
free_welcome (gpointer data)
{
  g_strfreev (((Welcome *) data)->inputs);
  g_free (data);
}

GtkWidget *
welcome_page_new (Session *session)
{
  Welcome *self = g_new (Welcome, 1);
  *self = (Welcome){ session, .page = row_box_new (0) };
  g_object_set_data_full (G_OBJECT (self->page), "welcome", self, free_welcome);
  widget_append (self->page, make_side (self));
  GtkWidget *rest = widget_append_filling (self->page, column_box_new (0));
  self->preview_place = widget_append (rest, column_box_new (0));
  self->invitation = widget_append (rest, styled (line_label_new (NULL), "strong invitation"));
  widget_append_filling (rest, gallery_new (session_registry (session), choose_workflow, self));
  welcome_page_set_inputs (self->page, NULL);
  return self->page;
}
