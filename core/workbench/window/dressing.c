#include "dressing.h"

GtkWidget *
styled (GtkWidget *widget, const char *classes)
{
  g_auto (GStrv) names = g_strsplit (classes, " ", -1);
  for (guint i = 0; names[i]; i++)
    widget_set_class (widget, names[i], TRUE);
  return widget;
}

void
label_say (GtkWidget *label, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text ? text : "", -1);
  if (!*valid || !g_str_equal (gtk_label_get_text (GTK_LABEL (label)), valid))
    label_set_or_hide (label, valid);
}

GtkWidget *
framed_icon_button_new (const char *icon, const char *name, GCallback clicked, gpointer data)
{
  GtkWidget *button = icon_button_new (icon, name, clicked, data);
  g_object_set (button, "relief", GTK_RELIEF_NORMAL, "valign", GTK_ALIGN_FILL, NULL);
  return button;
}

GtkWidget *
menu_append (GtkWidget *menu, GtkWidget *item, GCallback activate, gpointer data)
{
  if (activate)
    g_signal_connect (item, "activate", activate, data);
  return widget_append (menu, item);
}

void
menu_drop_down (GtkWidget *menu, GtkWidget *button)
{
  gtk_menu_attach_to_widget (GTK_MENU (menu), button, NULL);
  g_signal_connect (menu, "selection-done", G_CALLBACK (gtk_widget_destroy), NULL);
  g_signal_connect_object (button, "destroy", G_CALLBACK (gtk_widget_destroy), menu,
                           G_CONNECT_SWAPPED);
  gtk_menu_popup_at_widget (GTK_MENU (menu), button, GDK_GRAVITY_SOUTH_EAST, GDK_GRAVITY_NORTH_EAST,
                            NULL);
}

char *
name_in_words (const char *name)
{
  char *words = g_strdelimit (g_strdup (name), "-", ' ');
  *words = g_ascii_toupper (*words);
  return words;
}
