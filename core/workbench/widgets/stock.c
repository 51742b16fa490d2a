#include "stock.h"

void
widget_set_spoken_name (GtkWidget *widget, const char *name)
{
  atk_object_set_name (gtk_widget_get_accessible (widget), name);
}

void
widget_set_class (GtkWidget *widget, const char *style, gboolean set)
{
  GtkStyleContext *context = gtk_widget_get_style_context (widget);
  if (set)
    gtk_style_context_add_class (context, style);
  else
    gtk_style_context_remove_class (context, style);
}

static GtkWidget *
shown (GtkWidget *widget)
{
  gtk_widget_show_all (widget);
  return widget;
}

GtkWidget *
widget_hold_back (GtkWidget *widget)
{
  gtk_widget_show_all (widget);
  gtk_widget_hide (widget);
  gtk_widget_set_no_show_all (widget, TRUE);
  return widget;
}

GtkWidget *
widget_append (GtkWidget *container, GtkWidget *child)
{
  gtk_container_add (GTK_CONTAINER (container), shown (child));
  return child;
}

GtkWidget *
widget_append_filling (GtkWidget *box, GtkWidget *child)
{
  gtk_box_pack_start (GTK_BOX (box), shown (child), TRUE, TRUE, 0);
  return child;
}

void
widget_empty (GtkWidget *container)
{
  g_autoptr (GList) children = gtk_container_get_children (GTK_CONTAINER (container));
  for (GList *link = children; link; link = link->next)
    gtk_widget_destroy (link->data);
}

GtkWidget *
row_box_new (int spacing)
{
  return shown (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, spacing));
}

GtkWidget *
column_box_new (int spacing)
{
  return shown (gtk_box_new (GTK_ORIENTATION_VERTICAL, spacing));
}

GtkWidget *
line_label_new (const char *text)
{
  return g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize",
                       PANGO_ELLIPSIZE_END, "max-width-chars", 16, "single-line-mode", TRUE,
                       "visible", TRUE, NULL);
}

GtkWidget *
wrapped_label_new (const char *text)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "yalign", 0.0,
                                   "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "width-chars",
                                   10, "max-width-chars", 24, "visible", TRUE, NULL);
  /* A hyphen where an id or a URL is broken would read as a part of it. */
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  pango_attr_list_insert (attributes, pango_attr_insert_hyphens_new (FALSE));
  gtk_label_set_attributes (GTK_LABEL (label), attributes);
  return label;
}

GtkWidget *
note_label_new (const char *text)
{
  GtkWidget *label = wrapped_label_new (text);
  widget_set_class (label, GTK_STYLE_CLASS_DIM_LABEL, TRUE);
  return label;
}

GtkWidget *
heading_label_new (const char *text)
{
  GtkWidget *label = wrapped_label_new (text);
  pango_attr_list_insert (gtk_label_get_attributes (GTK_LABEL (label)),
                          pango_attr_weight_new (PANGO_WEIGHT_BOLD));
  return label;
}

GtkWidget *
complaint_label_new (void)
{
  GtkWidget *label = wrapped_label_new (NULL);
  g_autoptr (GtkCssProvider) style = gtk_css_provider_new ();
  gtk_css_provider_load_from_data (style, "label { color: mix(#e01b24, @theme_fg_color, 0.25); }",
                                   -1, NULL);
  gtk_style_context_add_provider (gtk_widget_get_style_context (label), GTK_STYLE_PROVIDER (style),
                                  GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  return widget_hold_back (label);
}

void
label_set_or_hide (GtkWidget *label, const char *text)
{
  gtk_label_set_text (GTK_LABEL (label), text ? text : "");
  gtk_widget_set_no_show_all (label, TRUE);
  gtk_widget_set_visible (label, text && *text);
}

GtkWidget *
icon_button_new (const char *icon, const char *name, GCallback clicked, gpointer data)
{
  GtkWidget *button = gtk_button_new_from_icon_name (icon, GTK_ICON_SIZE_BUTTON);
  gtk_button_set_relief (GTK_BUTTON (button), GTK_RELIEF_NONE);
  gtk_widget_set_valign (button, GTK_ALIGN_CENTER);
  gtk_widget_set_tooltip_text (button, name);
  widget_set_spoken_name (button, name);
  g_signal_connect_swapped (button, "clicked", clicked, data);
  return shown (button);
}

GtkWidget *
text_button_new (const char *label, GCallback clicked, gpointer data)
{
  GtkWidget *button = gtk_button_new_with_label (label);
  g_signal_connect_swapped (button, "clicked", clicked, data);
  return shown (button);
}

GtkWidget *
named_entry_new (const char *name, const char *placeholder)
{
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "width-chars", 6, "max-width-chars", 6,
                                   "placeholder-text", placeholder, "visible", TRUE, NULL);
  widget_set_spoken_name (entry, name);
  return entry;
}

void
entry_show_text (GtkWidget *entry, const char *text)
{
  text = text ? text : "";
  if (!g_str_equal (gtk_entry_get_text (GTK_ENTRY (entry)), text))
    gtk_entry_set_text (GTK_ENTRY (entry), text);
}

GtkWidget *
upright_scroller_new (GtkWidget *child)
{
  GtkWidget *scroller = gtk_scrolled_window_new (NULL, NULL);
  gtk_scrolled_window_set_policy (GTK_SCROLLED_WINDOW (scroller), GTK_POLICY_NEVER,
                                  GTK_POLICY_AUTOMATIC);
  gtk_container_add (GTK_CONTAINER (scroller), child);
  /* So that the keyboard brings what it reaches into view. */
  if (!GTK_IS_SCROLLABLE (child) && GTK_IS_CONTAINER (child))
    gtk_container_set_focus_vadjustment (
        GTK_CONTAINER (child),
        gtk_scrolled_window_get_vadjustment (GTK_SCROLLED_WINDOW (scroller)));
  return shown (scroller);
}
