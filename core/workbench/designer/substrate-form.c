/* What belongs to the whole substrate: its title, its size and that of its nodes. */
#include "attribute-field.h"

/* The regions keep their share of it. */
static void
apply_extent (const Field *field, gpointer value)
{
  Substrate *substrate = field->draft->substrate;
  SmapSize before = substrate->size;
  field_apply_number (field, value);
  double across = substrate->size.width / before.width,
         down = substrate->size.height / before.height;
  for (guint i = 0; i < substrate->regions->len; i++) {
    SmapBox *box = &((Region *) substrate->regions->pdata[i])->box;
    *box = (SmapBox){ round (across * box->left), round (down * box->top),
                      round (across * box->right), round (down * box->bottom) };
  }
}

static gboolean
show_attribute (const Field *field, gpointer name)
{
  attribute_list_show (field, *(char **) name, "Constant");
  return TRUE;
}

static void
apply_attribute (const Field *field, gpointer name)
{
  g_free (*(char **) name);
  *(char **) name = attribute_list_take (field);
}

static gboolean
show_profile (const Field *field, gpointer name)
{
  return attribute_profile_show (field->widget, draft_column (field->draft, *(char **) name), NULL,
                                 NAN, NAN);
}

static void
apply_diameter (const Field *field, gpointer diameter)
{
  NodeSize *size = &field->draft->substrate->node_size;
  field_apply_number (field, diameter);
  size->largest = MAX (size->largest, size->diameter);
}

static gboolean
show_largest (const Field *field, gpointer largest)
{
  return field_show_number (field, largest) && field->draft->substrate->node_size.attribute;
}

static gboolean
show_scale (const Field *field, gpointer scale)
{
  return field_show_choice (field, scale) && field->draft->substrate->node_size.attribute;
}

GtkWidget *
substrate_form_new (Draft *draft)
{
  FieldKind extent = { field_show_number, apply_extent };
  Form form = form_new (draft, SUBJECT_SUBSTRATE, "Substrate ");
  form_add (&form, "Title", narrow_entry_new ("the workflow's"), NULL, "changed",
            (FieldKind){ field_show_text, field_apply_text }, offsetof (Substrate, title));
  form_add (&form, "Width", narrow_spinner_new (100, 1e5, 10), NULL, "value-changed", extent,
            offsetof (Substrate, size.width));
  form_add (&form, "Height", narrow_spinner_new (100, 1e5, 10), NULL, "value-changed", extent,
            offsetof (Substrate, size.height));
  form_add (&form, "Node size", narrow_combo_new (NULL, FALSE), NULL, "changed",
            (FieldKind){ show_attribute, apply_attribute },
            offsetof (Substrate, node_size.attribute));
  form_add (&form, NULL, attribute_profile_new (), NULL, NULL, (FieldKind){ show_profile },
            offsetof (Substrate, node_size.attribute));
  form_add (&form, "Diameter", narrow_spinner_new (1, 200, 0.5), NULL, "value-changed",
            (FieldKind){ field_show_number, apply_diameter },
            offsetof (Substrate, node_size.diameter));
  form_add (&form, "Largest", narrow_spinner_new (1, 500, 0.5), NULL, "value-changed",
            (FieldKind){ show_largest, apply_diameter }, offsetof (Substrate, node_size.largest));
  form_add (&form, "Scale", narrow_combo_new (axis_scale_names, FALSE), NULL, "changed",
            (FieldKind){ show_scale, field_apply_choice }, offsetof (Substrate, node_size.scale));
  return form.grid;
}
