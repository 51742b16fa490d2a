#include "side.h"

#include "widgets/chore.h"
#include "window/application.h"

enum {
  WIDTH = 1280,
  HEIGHT = 720
};

static const char awards[] =
    "id,title,program,state,organization,year,start,amount,jobs,doi,url\n"
    "a1,Graphene sheets,Physics,CA,Coast College,2019,2019-03-01,100000,2,10.1000/a1,\n"
    "a2,Graphene graphene ribbons,Physics,CA,Coast College,2020,2020-01-15,200000,4,,\n"
    "a3,Dark matter halos,Physics,NY,Harbor Institute,2020,2020-06-30,300000,3,,\n"
    "a4,Matter in dark nebulae,Physics,TX,Plains University,2021,2021-02-01,400000,,,\n"
    "a5,Coral reefs,Biology,CA,Valley's School,2019,2019-09-01,500000,10,,https://example.org/a5\n"
    "a6,Coral bleaching on reefs,Biology,NY,Harbor Institute,2021,2021-05-01,600000,6,,\n"
    "a7,Prairie grasses,Biology,TX,Plains University,2020,2020-08-01,700000,7,,file:///notes\n"
    "a8,<b>Bold</b> & brave cells,Biology,NY,Lake College,2022,2022-01-01,800000,1,,\n"
    "a9,Prime gaps,Algebra,CA,Valley's School,2022,2022-07-01,900000,9,,\n"
    "a10,Knot groups,Algebra,TX,Plains University,2019,2019-11-01,1000000,5,,\n"
    "a11,Lattices like graphene in many dimensions,Algebra,NY,Lake College,2021,2021-10-01,"
    "1100000,11,,\n"
    "a12,Rings,Algebra,,Nowhere Press,,,1200000,3,,\n";

static GtkApplication *application;

void
side_init (int *argc, char ***argv)
{
  desk_init (argc, argv, &(DeskOptions){ WIDTH, HEIGHT });
  application = workbench_new ();
  g_autoptr (GError) error = NULL;
  workbench_start (application, &error);
  g_assert_no_error (error);
}

char *
side_write (const char *name, const char *contents)
{
  char *path = g_build_filename (desk_folder (), name, NULL);
  g_assert_true (g_file_set_contents (path, contents, -1, NULL));
  return path;
}

char *
side_write_awards (const char *more)
{
  g_free (side_write ("awards.csv", awards));
  g_autofree char *text = g_strconcat (
      "<workflow version='1' title='Awards'>\n"
      "  <input path='awards.csv'/>\n"
      "  <step id='load' plugin='auto'/>\n"
      "  <step id='left' plugin='treemap' from='load'>\n"
      "    <param name='hierarchy' value='program'/><param name='detail' value='groups'/>\n"
      "  </step>\n"
      "  <step id='right' plugin='treemap'>\n"
      "    <param name='hierarchy' value='state,organization'/>\n"
      "  </step>\n",
      more, "</workflow>\n", NULL);
  return side_write ("awards.xml", text);
}

Side
side_open (const char *workflow, const char *input)
{
  g_autoptr (GError) error = NULL;
  GtkWindow *window = workbench_open (application, workflow,
                                      input ? (const char *[]){ input, NULL } : NULL, &error);
  g_assert_no_error (error);
  /* With its title bar and borders it should just fill the screen. */
  int width, height;
  gtk_window_get_size (window, &width, &height);
  desk_settle ();
  gtk_window_resize (window, width + WIDTH - gtk_widget_get_allocated_width (GTK_WIDGET (window)),
                     height + HEIGHT - gtk_widget_get_allocated_height (GTK_WIDGET (window)));
  Side self = { GTK_WIDGET (window), window_session (window) };
  side_wait (&self);
  return self;
}

Side
side_open_awards (const char *more)
{
  g_autofree char *path = side_write_awards (more);
  return side_open (path, NULL);
}

void
side_close (Side *self)
{
  while (gtk_application_get_windows (application))
    gtk_widget_destroy (gtk_application_get_windows (application)->data);
  DESK_WAIT (!chores_are_pending ());
}

static gboolean
is_at_rest (Side *self)
{
  GtkWidget *canvas = desk_look_for_type (self->window, canvas_get_type ());
  return !session_is_busy (self->session) && !chores_are_pending () &&
         (!canvas || !session_figure (self->session) ||
          canvas_is_at_rest (WORKBENCH_CANVAS (canvas)));
}

void
side_wait (Side *self)
{
  do {
    DESK_WAIT (is_at_rest (self));
    desk_settle ();
  } while (!is_at_rest (self));
}

void
side_click_mark (Side *self, const char *view, const char *id)
{
  GtkWidget *canvas = desk_look_for_type (self->window, canvas_get_type ());
  SmapPoint point;
  g_assert_true (canvas_locate (WORKBENCH_CANVAS (canvas), view, id, &point));
  desk_click_at (desk_point (canvas, point.x, point.y));
  side_wait (self);
}

char *
side_ids (Side *self, SmapRecordSet *set)
{
  if (!set)
    return NULL;
  SmapTable *records = session_records (self->session);
  GString *ids = g_string_new (NULL);
  for (guint row = 0; row < smap_table_n_rows (records); row++) {
    g_autofree char *id = smap_table_dup_row_id (records, row);
    if (smap_record_set_contains (set, row))
      g_string_append_printf (ids, "%s%s", ids->len ? " " : "", id);
  }
  return g_string_free (ids, FALSE);
}

char *
side_listed (const char *name, int column)
{
  GtkWidget *tree = desk_find (name);
  GString *texts = g_string_new (NULL);
  GtkTreeModel *model = gtk_tree_view_get_model (GTK_TREE_VIEW (tree));
  for (int row = 0; row < gtk_tree_model_iter_n_children (model, NULL); row++) {
    g_autofree char *path = g_strdup_printf ("%d", row);
    g_autofree char *text = desk_cell_text (tree, path, column);
    g_string_append_printf (texts, "%s%s", row ? "|" : "", text);
  }
  return g_string_free (texts, FALSE);
}
