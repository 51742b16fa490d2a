#include "gallery.h"

#include "document/opening.h"
#include "editing/placement.h"
#include "engine/installation.h"
#include "window/dressing.h"

enum {
  THUMBNAIL_WIDTH = 216,
  THUMBNAIL_HEIGHT = 144,
};

typedef struct {
  void (*chosen) (gpointer data, const char *name);
  gpointer data;
} Gallery;

static char *
gallery_file (const char *name, const char *ending)
{
  g_autofree char *folder = workflow_folder ();
  return g_strconcat (folder, "/gallery/", name, ending, NULL);
}

static GKeyFile *
read_index (void)
{
  g_autofree char *path = gallery_file ("gallery", ".ini");
  GKeyFile *keys = g_key_file_new ();
  g_key_file_load_from_file (keys, path, G_KEY_FILE_NONE, NULL);
  return keys;
}

char *
gallery_suggestion (const char *kind)
{
  g_autoptr (GKeyFile) keys = read_index ();
  char *name = g_key_file_get_string (keys, "Suggestions", kind, NULL);
  return name ? name : g_strdup (kind);
}

static void
paint_thumbnail (GtkWidget *image)
{
  int scale = gtk_widget_get_scale_factor (image);
  g_autoptr (GdkPixbuf) picture =
      gdk_pixbuf_new_from_file_at_size (g_object_get_data (G_OBJECT (image), "file"),
                                        THUMBNAIL_WIDTH * scale, THUMBNAIL_HEIGHT * scale, NULL);
  cairo_surface_t *surface =
      picture ? gdk_cairo_surface_create_from_pixbuf (picture, scale, NULL) : NULL;
  if (surface)
    gtk_image_set_from_surface (GTK_IMAGE (image), surface);
  cairo_surface_destroy (surface);
}

static GtkWidget *
make_thumbnail (const char *name)
{
  GtkWidget *image =
      g_object_new (GTK_TYPE_IMAGE, "icon-name", "org.smap.Smap", "pixel-size", 64, "width-request",
                    THUMBNAIL_WIDTH + 2, "height-request", THUMBNAIL_HEIGHT + 2, NULL);
  g_object_set_data_full (G_OBJECT (image), "file", gallery_file (name, ".png"), g_free);
  g_signal_connect (image, "notify::scale-factor", G_CALLBACK (paint_thumbnail), NULL);
  paint_thumbnail (image);
  return styled (image, "thumbnail");
}

static void
add_tile (GtkWidget *tiles, const char *name, Registry *registry)
{
  g_autofree char *path = shipped_path (name);
  g_autoptr (Workflow) workflow = workflow_open (path, NULL);
  if (!workflow || !placement_ends_in_figure (workflow, registry))
    return;
  const char *title = workflow->title ? workflow->title : name;
  g_autofree char *summary =
      workflow->description
          ? g_strndup (workflow->description, strcspn (workflow->description, "\n"))
          : g_strdup ("");
  GtkWidget *face = column_box_new (3);
  gtk_widget_set_halign (face, GTK_ALIGN_CENTER);
  widget_append (face, make_thumbnail (name));
  widget_append (face, styled (line_label_new (title), "strong"));
  g_object_set (widget_append (face, styled (wrapped_label_new (summary), "small dim-label")),
                "max-width-chars", 10, NULL);
  GtkWidget *tile = g_object_new (GTK_TYPE_FLOW_BOX_CHILD, "child", face, NULL);
  widget_set_spoken_name (tile, title);
  atk_object_set_description (gtk_widget_get_accessible (tile), summary);
  g_object_set_data (G_OBJECT (tile), "workflow", (gpointer) g_intern_string (name));
  widget_append (tiles, styled (tile, "tile"));
}

static void
choose (GtkWidget *tiles, GObject *tile, const Gallery *self)
{
  self->chosen (self->data, g_object_get_data (tile, "workflow"));
}

GtkWidget *
gallery_new (Registry *registry, void (*chosen) (gpointer data, const char *name), gpointer data)
{
  GtkWidget *tiles =
      g_object_new (GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "homogeneous", TRUE,
                    "valign", GTK_ALIGN_START, "max-children-per-line", 12, NULL);
  Gallery *self = g_memdup2 (&(Gallery){ chosen, data }, sizeof (Gallery));
  g_object_set_data_full (G_OBJECT (tiles), "gallery", self, g_free);
  g_signal_connect (tiles, "child-activated", G_CALLBACK (choose), self);
  widget_set_spoken_name (tiles, "Workflows");
  g_autoptr (GKeyFile) keys = read_index ();
  g_auto (GStrv) first = g_key_file_get_string_list (keys, "Gallery", "order", NULL, NULL);
  g_auto (GStrv) names = shipped_workflows ();
  for (guint i = 0; first && first[i]; i++)
    add_tile (tiles, first[i], registry);
  for (guint i = 0; names[i]; i++)
    if (!first || !g_strv_contains ((const char *const *) first, names[i]))
      add_tile (tiles, names[i], registry);
  GtkWidget *scroller = upright_scroller_new (styled (tiles, "gallery"));
  gtk_flow_box_set_vadjustment (
      GTK_FLOW_BOX (tiles), gtk_scrolled_window_get_vadjustment (GTK_SCROLLED_WINDOW (scroller)));
  return scroller;
}
