#include "record-card.h"

#include "column-roles.h"
#include "record-link.h"
#include "stock.h"
#include "wording.h"

#define SHORT_NAME 30   /* characters that fit on three lines of the narrow column */
#define SHORT_VALUE 60  /* characters that may stand beside the field's name */
#define LONG_VALUE 4000 /* characters beyond which the reader has to ask for the rest */

struct _RecordCard {
  GtkBox parent;
  GtkWidget *title, *actions, *open, *fields;
  char *url;
};

G_DEFINE_TYPE (RecordCard, record_card, GTK_TYPE_BOX)

static void
show_whole (GtkWidget *label, GtkWidget *button)
{
  gtk_label_set_text (GTK_LABEL (label), g_object_get_data (G_OBJECT (label), "whole"));
  gtk_widget_hide (button);
}

/* Returns the grid's next free line. */
static int
add_field (GtkGrid *grid, int line, const char *name, const char *text)
{
  glong length = g_utf8_strlen (text, -1);
  g_autofree char *start = g_utf8_substring (text, 0, MIN (length, LONG_VALUE));
  GtkWidget *key = note_label_new (name), *value = wrapped_label_new (start);
  gtk_label_set_selectable (GTK_LABEL (value), TRUE);
  gtk_widget_set_hexpand (value, TRUE);
  if (length <= SHORT_VALUE && g_utf8_strlen (name, -1) <= SHORT_NAME) {
    g_object_set (key, "width-chars", 12, "max-width-chars", 12, NULL);
    gtk_grid_attach (grid, key, 0, line, 1, 1);
    gtk_grid_attach (grid, value, 1, line, 1, 1);
    return line + 1;
  }
  gtk_grid_attach (grid, key, 0, line++, 2, 1);
  gtk_grid_attach (grid, value, 0, line++, 2, 1);
  if (length > LONG_VALUE) {
    g_object_set_data_full (G_OBJECT (value), "whole", g_strdup (text), g_free);
    gtk_grid_attach (grid, text_button_new ("Show the Rest", G_CALLBACK (show_whole), value), 0,
                     line++, 2, 1);
  }
  return line;
}

/* Short fields come first, so that an abstract does not push them out of sight. */
static void
add_fields (GtkGrid *grid, SmapTable *records, guint row, SmapColumn *title)
{
  g_autoptr (GString) missing = g_string_new (NULL);
  int line = 0;
  for (int lengthy = 0; lengthy < 2; lengthy++)
    for (guint i = 0; i < smap_table_n_columns (records); i++) {
      SmapColumn *column = smap_table_column (records, i);
      g_autofree char *text = word_cell (column, row);
      if (!*text && !lengthy)
        g_string_append_printf (missing, "%s%s",
                                missing->len ? ", " : "No value: ", smap_column_name (column));
      if (*text && column != title && (g_utf8_strlen (text, -1) > 3 * SHORT_VALUE) == lengthy)
        line = add_field (grid, line, smap_column_name (column), text);
    }
  if (missing->len)
    gtk_grid_attach (grid, note_label_new (missing->str), 0, line, 2, 1);
}

void
record_card_set (RecordCard *self, SmapTable *records, guint row, const char *link)
{
  widget_empty (self->fields);
  g_free (self->url);
  self->url = records ? record_link (records, row, link) : NULL;
  gtk_widget_set_visible (self->open, self->url != NULL);
  gtk_widget_set_tooltip_text (self->open, self->url);
  gtk_widget_set_visible (self->actions, records != NULL);
  g_autofree char *title = records ? word_record (records, row) : NULL;
  label_set_or_hide (self->title, title);
  if (!records)
    return;
  /* A title that had to be cut short is among the fields as well. */
  SmapColumn *column = records_title_column (records);
  gboolean whole = column && g_strcmp0 (smap_column_text (column, row), title) == 0;
  add_fields (GTK_GRID (self->fields), records, row, whole ? column : NULL);
}

void
record_card_add_action (RecordCard *self, GtkWidget *button)
{
  widget_append (self->actions, button);
}

static void
open_page (RecordCard *self)
{
  link_open (GTK_WIDGET (self), self->url);
}

static void
finalize (GObject *object)
{
  g_free (WORKBENCH_RECORD_CARD (object)->url);
  G_OBJECT_CLASS (record_card_parent_class)->finalize (object);
}

static void
record_card_class_init (RecordCardClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
}

static void
record_card_init (RecordCard *self)
{
  GtkWidget *box = GTK_WIDGET (self);
  self->title = widget_append (box, heading_label_new (NULL));
  gtk_label_set_selectable (GTK_LABEL (self->title), TRUE);
  self->actions = widget_append (box, widget_hold_back (row_box_new (6)));
  self->open = widget_append (self->actions, widget_hold_back (text_button_new (
                                                 "Open Page", G_CALLBACK (open_page), self)));
  self->fields = widget_append (
      box, g_object_new (GTK_TYPE_GRID, "row-spacing", 4, "column-spacing", 8, NULL));
}

GtkWidget *
record_card_new (void)
{
  /* The values expand within the card, and should not make its parent do so. */
  return g_object_new (record_card_get_type (), "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                       8, "hexpand", FALSE, "visible", TRUE, NULL);
}
