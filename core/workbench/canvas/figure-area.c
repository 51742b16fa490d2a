#include "figure-area.h"

GtkWidget *
figure_area_new (Session *session)
{
  GtkWidget *area = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0), *canvas = canvas_new (session);
  gtk_container_add (GTK_CONTAINER (area), canvas);
  g_object_set_data (G_OBJECT (area), "canvas", canvas);
  gtk_widget_show_all (area);
  return area;
}

Canvas *
figure_area_canvas (GtkWidget *area)
{
  return g_object_get_data (G_OBJECT (area), "canvas");
}
