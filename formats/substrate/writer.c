#include "substrate.h"
#include "values/values.h"
#include "xml/xml-file.h"

static void
set_value (xmlNode *node, const char *name, double value, gboolean is_date)
{
  g_autofree char *text = isnan (value) ? NULL : value_format (value, is_date);
  xml_set (node, name, text);
}

static void
write_axis (xmlNode *region, const char *name, const Axis *axis)
{
  if (!axis->attribute)
    return;
  xmlNode *node =
      xml_add (region, name, NULL, "attribute", axis->attribute, "label", axis->label, NULL);
  set_value (node, "min", axis->min, axis->is_date);
  set_value (node, "max", axis->max, axis->is_date);
  if (axis->bins)
    set_value (node, "bins", axis->bins, FALSE);
  if (axis->scale != SCALE_LINEAR)
    xml_set (node, "scale", axis_scale_names[axis->scale]);
  for (char **value = axis->order; value && *value; value++)
    xml_add (node, "value", *value, NULL);
}

static void
write_region (xmlNode *root, const Region *region)
{
  xmlNode *node =
      xml_add (root, "region", NULL, "id", region->id, "label", region->label, "attribute",
               region->attribute, "value", region->value, "filter", region->filter, NULL);
  set_value (node, "x", region->box.left, FALSE);
  set_value (node, "y", region->box.top, FALSE);
  set_value (node, "width", region->box.right - region->box.left, FALSE);
  set_value (node, "height", region->box.bottom - region->box.top, FALSE);
  xml_set_colour (node, "background", region->background);
  xml_set_colour (node, "colour", region->colour);
  if (region_placement (region) != PLACEMENT_NONE)
    xml_set (node, "placement", placement_names[region_placement (region)]);
  write_axis (node, "x", region->axes + AXIS_X);
  write_axis (node, "y", region->axes + AXIS_Y);
}

static void
write_size (xmlNode *root, const NodeSize *size)
{
  xmlNode *node = xml_add (root, "size", NULL, "attribute", size->attribute, NULL);
  set_value (node, "diameter", size->diameter, FALSE);
  if (size->attribute) {
    set_value (node, "largest", size->largest, FALSE);
    xml_set (node, "scale", axis_scale_names[size->scale]);
  }
}

static void
write_link_style (xmlNode *root, const LinkStyle *style)
{
  xmlNode *node = xml_add (root, "links", NULL, "from", style->from, "to", style->to, NULL);
  if (style->colour)
    xml_set_colour (node, "colour", style->colour);
  if (style->shown != LINKS_UNDECIDED)
    xml_set (node, "on", style->shown == LINKS_ON ? "true" : "false");
}

char *
substrate_to_text (const Substrate *self)
{
  g_autoptr (xmlDoc) document = xml_file_new ("substrate", SUBSTRATE_VERSION);
  xmlNode *root = xmlDocGetRootElement (document);
  xml_set (root, "title", self->title);
  set_value (root, "width", self->size.width, FALSE);
  set_value (root, "height", self->size.height, FALSE);
  for (guint i = 0; i < self->declarations->len; i++) {
    const Declaration *declared = self->declarations->pdata[i];
    xml_add (root, "attribute", NULL, "name", declared->name, "type",
             attribute_type_names[declared->type], NULL);
  }
  write_size (root, &self->node_size);
  for (guint i = 0; i < self->regions->len; i++)
    write_region (root, self->regions->pdata[i]);
  for (guint i = 0; i < self->link_styles->len; i++)
    write_link_style (root, self->link_styles->pdata[i]);

  return xml_file_to_text (document, TRUE);
}

gboolean
substrate_write (const Substrate *self, const char *path, GError **error)
{
  g_autofree char *text = substrate_to_text (self);
  g_autoptr (Substrate) again = substrate_parse (text, path, error);
  return again && g_file_set_contents (path, text, -1, error);
}
