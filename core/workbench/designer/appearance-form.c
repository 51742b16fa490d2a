/* The selected region's colours, place and size. */
#include "form.h"

static gboolean
show_colour (const Field *field, gpointer colour)
{
  colour_button_show (field->widget, *(SmapColour *) colour);
  return TRUE;
}

static void
apply_colour (const Field *field, gpointer colour)
{
  *(SmapColour *) colour = colour_button_read (field->widget);
}

/* The selected region along the direction of a field whose value is its left or its top. */
typedef struct {
  double *start, *end, limit;
} Extent;

static Extent
find_extent (const Field *field, double *start)
{
  SmapBox *box = &draft_region (field->draft)->box;
  SmapSize size = field->draft->substrate->size;
  return start == &box->left ? (Extent){ start, &box->right, size.width }
                             : (Extent){ start, &box->bottom, size.height };
}

static void
apply_start (const Field *field, gpointer start)
{
  Extent extent = find_extent (field, start);
  double length = *extent.end - *extent.start;
  field_apply_number (field, start);
  *extent.start = MAX (MIN (*extent.start, extent.limit - length), 0);
  *extent.end = *extent.start + length;
}

static gboolean
show_length (const Field *field, gpointer start)
{
  Extent extent = find_extent (field, start);
  return field_show_number (field, &(double){ *extent.end - *extent.start });
}

static void
apply_length (const Field *field, gpointer start)
{
  Extent extent = find_extent (field, start);
  double length;
  field_apply_number (field, &length);
  *extent.end = MIN (*extent.start + length, extent.limit);
}

GtkWidget *
appearance_form_new (Draft *draft)
{
  FieldKind colour = { show_colour, apply_colour }, start = { field_show_number, apply_start },
            length = { show_length, apply_length };
  Form form = form_new (draft, SUBJECT_REGION, "Region ");
  form_add (&form, "Nodes", gtk_color_button_new (), NULL, "color-set", colour,
            offsetof (Region, colour));
  form_add (&form, "Background", gtk_color_button_new (), NULL, "color-set", colour,
            offsetof (Region, background));
  form_add (&form, "Left", narrow_spinner_new (0, 1e5, 1), NULL, "value-changed", start,
            offsetof (Region, box.left));
  form_add (&form, "Top", narrow_spinner_new (0, 1e5, 1), NULL, "value-changed", start,
            offsetof (Region, box.top));
  form_add (&form, "Width", narrow_spinner_new (1, 1e5, 1), NULL, "value-changed", length,
            offsetof (Region, box.left));
  form_add (&form, "Height", narrow_spinner_new (1, 1e5, 1), NULL, "value-changed", length,
            offsetof (Region, box.top));
  return form.grid;
}
