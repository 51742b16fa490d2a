#include "attribute-field.h"

#include "widgets/histogram.h"
#include "widgets/stock.h"
#include "widgets/wording.h"

enum {
  MOST_BARS = 5
};

typedef struct {
  GtkWidget *summary, *histogram, *bars;
  SmapColumn *column;
  SmapRecordSet *rows;
} Profile;

void
attribute_list_show (const Field *field, const char *name, const char *none)
{
  GtkComboBoxText *list = GTK_COMBO_BOX_TEXT (field->widget);
  SmapTable *attributes = field->draft->nodes->attributes;
  if (g_object_get_data (G_OBJECT (list), "listed") != attributes) {
    g_object_set_data_full (G_OBJECT (list), "listed", smap_table_ref (attributes),
                            (GDestroyNotify) smap_table_unref);
    gtk_combo_box_text_remove_all (list);
    if (none)
      gtk_combo_box_text_append (list, "", none);
    for (guint i = 0; i < smap_table_n_columns (attributes); i++) {
      const char *each = smap_column_name (smap_table_column (attributes, i));
      gtk_combo_box_text_append (list, each, each);
    }
  }
  SmapColumn *column = draft_column (field->draft, name);
  const char *id = column ? smap_column_name (column) : name ? name : "";
  if (gtk_combo_box_set_active_id (GTK_COMBO_BOX (list), id) || !name)
    return;
  g_autofree char *absent = g_strconcat (name, " (not in the data)", NULL);
  gtk_combo_box_text_append (list, name, absent);
  gtk_combo_box_set_active_id (GTK_COMBO_BOX (list), name);
}

char *
attribute_list_take (const Field *field)
{
  const char *name = gtk_combo_box_get_active_id (GTK_COMBO_BOX (field->widget));
  Substrate *substrate = field->draft->substrate;
  if (!name || !*name)
    return NULL;
  g_ptr_array_remove (substrate->declarations,
                      (gpointer) substrate_find_declaration (substrate, name));
  return g_strdup (name);
}

static void
free_profile (gpointer data)
{
  Profile *self = data;
  smap_column_unref (self->column);
  smap_record_set_unref (self->rows);
  g_free (self);
}

GtkWidget *
attribute_profile_new (void)
{
  GtkWidget *box = column_box_new (2);
  Profile *self = g_new0 (Profile, 1);
  g_object_set_data_full (G_OBJECT (box), "profile", self, free_profile);
  self->summary = widget_append (box, note_label_new (""));
  self->histogram = widget_append (box, histogram_new ());
  gtk_widget_set_size_request (self->histogram, -1, 56);
  self->bars = widget_append (
      box, g_object_new (GTK_TYPE_GRID, "column-spacing", 6, "column-homogeneous", TRUE, NULL));
  return box;
}

static void
add_bars (Profile *self, GArray *categories)
{
  g_array_sort (categories, category_commonest_first);
  for (guint i = 0; i < MIN (categories->len, MOST_BARS); i++) {
    const Category *category = &g_array_index (categories, Category, i);
    g_autofree char *start =
        g_utf8_substring (category->text, 0, MIN (g_utf8_strlen (category->text, -1), 80));
    g_autofree char *count = word_number (category->count);
    double share = (double) category->count / g_array_index (categories, Category, 0).count;
    GtkWidget *row = row_box_new (6);
    GtkWidget *bar =
        widget_append_filling (row, g_object_new (GTK_TYPE_LEVEL_BAR, "visible", TRUE, "value",
                                                  share, "valign", GTK_ALIGN_CENTER, NULL));
    /* These would colour a short bar as a warning. */
    gtk_level_bar_remove_offset_value (GTK_LEVEL_BAR (bar), GTK_LEVEL_BAR_OFFSET_LOW);
    gtk_level_bar_remove_offset_value (GTK_LEVEL_BAR (bar), GTK_LEVEL_BAR_OFFSET_FULL);
    widget_append (row, g_object_new (GTK_TYPE_LABEL, "visible", TRUE, "label", count,
                                      "width-chars", 5, "xalign", 1.0, NULL));
    gtk_grid_attach (GTK_GRID (self->bars), line_label_new (g_strdelimit (start, "\n\r", ' ')), 0,
                     (int) i, 1, 1);
    gtk_grid_attach (GTK_GRID (self->bars), row, 1, (int) i, 1, 1);
  }
}

static void
describe (Profile *self)
{
  guint n_rows = smap_column_length (self->column), n_known = 0;
  g_autofree guint *rows = self->rows ? smap_record_set_dup_rows (self->rows, &n_rows) : NULL;
  g_autoptr (SmapColumn) part = smap_column_take (self->column, NULL, rows, n_rows);
  SmapColumnType type = smap_column_type (part);
  g_autoptr (GString) text = g_string_new (attribute_type_names[type]);
  widget_empty (self->bars);
  if (type == SMAP_COLUMN_TEXT) {
    g_autoptr (GArray) categories = attribute_categories (part, G_MAXUINT);
    g_autofree char *count = word_count (categories->len, "value");
    g_string_append_printf (text, ", %s", count);
    add_bars (self, categories);
  } else {
    g_autoptr (GArray) sorted = attribute_numbers (part, NULL);
    for (guint end = 0; sorted->len > 0 && end < 2; end++) {
      g_autofree char *bound =
          word_value (g_array_index (sorted, double, end ? sorted->len - 1 : 0), type);
      g_string_append_printf (text, "%s%s", end ? " to " : ", ", bound);
    }
    histogram_set_column (WORKBENCH_HISTOGRAM (self->histogram), part, NULL);
  }
  for (guint row = 0; row < n_rows; row++)
    n_known += !smap_column_is_missing (part, row);
  g_autofree char *n_missing = word_number (n_rows - n_known);
  if (n_known < n_rows)
    g_string_append_printf (text, ", %s missing", n_missing);
  gtk_label_set_text (GTK_LABEL (self->summary), text->str);
  gtk_widget_set_visible (self->histogram, type != SMAP_COLUMN_TEXT);
  gtk_widget_set_visible (self->bars, type == SMAP_COLUMN_TEXT);
}

gboolean
attribute_profile_show (GtkWidget *profile, SmapColumn *column, SmapRecordSet *rows, double low,
                        double high)
{
  Profile *self = g_object_get_data (G_OBJECT (profile), "profile");
  if (column && (column != self->column || rows != self->rows)) {
    smap_column_unref (self->column);
    smap_record_set_unref (self->rows);
    self->column = smap_column_ref (column);
    self->rows = smap_record_set_ref (rows);
    describe (self);
  }
  histogram_set_range (WORKBENCH_HISTOGRAM (self->histogram), isnan (low) ? -INFINITY : low,
                       isnan (high) ? INFINITY : high);
  return column != NULL;
}
