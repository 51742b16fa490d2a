/* Each read_ function does nothing once there is an error, so the first problem is the one told. */
#include "substrate-schema.h"
#include "substrate.h"
#include "values/values.h"
#include "xml/xml-file.h"

typedef struct {
  Substrate *substrate;
  GError *error;
} Reader;

G_GNUC_PRINTF (3, 4)
static void
refuse (Reader *reader, const xmlNode *node, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *problem = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  if (!reader->error)
    xml_refuse (node, &reader->error, "%s", problem);
}

static double
read_number (Reader *reader, const xmlNode *node, const char *name, double least, double most,
             double otherwise)
{
  const char *text = xml_attribute (node, name);
  double value;
  if (text && smap_parse_number (text, &value) && value >= least && value <= most)
    return value;
  char low[SMAP_NUMBER_SIZE], high[SMAP_NUMBER_SIZE];
  if (text)
    refuse (reader, node, "<%s> cannot have the %s '%s'; write a number from %s to %s", node->name,
            name, text, smap_format_number (low, least), smap_format_number (high, most));
  return otherwise;
}

static guint
read_choice (Reader *reader, const xmlNode *node, const char *name, const char *const *choices,
             guint otherwise)
{
  const char *text = xml_attribute (node, name);
  for (guint i = 0; text && choices[i]; i++)
    if (g_str_equal (text, choices[i]))
      return i;
  g_autofree char *cure = text ? smap_suggest (text, choices) : NULL;
  if (text)
    refuse (reader, node, "there is no %s '%s'; %s", name, text, cure);
  return otherwise;
}

static void
read_colour (Reader *reader, const xmlNode *node, const char *name, SmapColour *colour)
{
  g_autoptr (GError) problem = NULL;
  if (xml_attribute (node, name) &&
      !smap_colour_parse (xml_attribute (node, name), colour, &problem))
    refuse (reader, node, "%s", problem->message);
}

static void
read_bound (Reader *reader, const xmlNode *node, const char *name, Axis *axis, double *bound)
{
  const char *text = xml_attribute (node, name);
  if (text && !value_parse (text, bound, &axis->is_date))
    refuse (reader, node, "'%s' is no %s for an axis; write a number, or a date such as 2020-01-31",
            text, name);
  if (axis->scale == SCALE_LOG && *bound <= 0)
    refuse (reader, node, "a log axis cannot reach %s; give it a %s above 0, or the scale sqrt",
            text, name);
  if (axis->scale == SCALE_SQRT && *bound < 0)
    refuse (reader, node, "a sqrt axis cannot reach %s; give it a %s of 0 or more", text, name);
}

static void
read_axis (Reader *reader, xmlNode *node, Axis *axis)
{
  if (axis->attribute)
    refuse (reader, node, "the region has a second <%s>; remove one", node->name);
  axis_reset (axis);
  axis->attribute = g_strdup (xml_attribute (node, "attribute"));
  axis->label = g_strdup (xml_attribute (node, "label"));
  axis->scale = read_choice (reader, node, "scale", axis_scale_names, SCALE_LINEAR);
  axis->bins = (guint) read_number (reader, node, "bins", 1, AXIS_MOST_BINS, 0);
  read_bound (reader, node, "min", axis, &axis->min);
  read_bound (reader, node, "max", axis, &axis->max);
  if (axis->min > axis->max)
    refuse (reader, node, "the %s axis has a min above its max; swap them", node->name);

  g_autoptr (GStrvBuilder) order = g_strv_builder_new ();
  for (xmlNode *item = xmlFirstElementChild (node); item; item = xmlNextElementSibling (item)) {
    g_autofree char *text = xml_content (item);
    g_strv_builder_add (order, text);
  }
  axis->order = xmlFirstElementChild (node) ? g_strv_builder_end (order) : NULL;
}

static void
read_placement (Reader *reader, xmlNode *node, Region *region)
{
  static const char *const needs[] = { "no axis",   "<x> alone", "<x> alone",
                                       "<y> alone", "<y> alone", "both <x> and <y>" };
  for (xmlNode *axis = xmlFirstElementChild (node); axis; axis = xmlNextElementSibling (axis))
    read_axis (reader, axis, region->axes + (xml_is (axis, "x") ? AXIS_X : AXIS_Y));
  PlacementMethod method =
      read_choice (reader, node, "placement", placement_names, region_placement (region));
  region->jittered = method == PLACEMENT_X_JITTERED || method == PLACEMENT_Y_JITTERED;
  if (method != region_placement (region))
    refuse (reader, node, "%s takes %s; change the region's axes or its placement",
            placement_names[method], needs[method]);
}

static void
read_rule (Reader *reader, const xmlNode *node, Region *region)
{
  region->attribute = g_strdup (xml_attribute (node, "attribute"));
  region->value = g_strdup (xml_attribute (node, "value"));
  region->filter = g_strdup (xml_attribute (node, "filter"));
  if (!region->attribute != !region->value || (region->attribute && region->filter))
    refuse (reader, node,
            "the region has no clear rule; give it `attribute` with `value`, or `filter`");
  g_autoptr (GError) problem = NULL;
  if (region->filter && !smap_expression_check (region->filter, &problem))
    refuse (reader, node, "%s", problem->message);
}

static void
read_region (Reader *reader, xmlNode *node)
{
  Substrate *substrate = reader->substrate;
  const char *id = xml_attribute (node, "id"), *label = xml_attribute (node, "label");
  if (substrate->regions->len == SUBSTRATE_MOST_REGIONS)
    refuse (reader, node, "a substrate holds at most %d regions; merge some",
            SUBSTRATE_MOST_REGIONS);
  if (substrate_find_region (substrate, id))
    refuse (reader, node, "two regions have the id '%s'; change one", id);
  if (id && !g_regex_match_simple ("^[A-Za-z0-9_]+$", id, G_REGEX_DOLLAR_ENDONLY, 0))
    refuse (reader, node, "'%s' cannot be a region's id; use letters, digits and _", id);

  SmapBox box = { read_number (reader, node, "x", 0, substrate->size.width, 0),
                  read_number (reader, node, "y", 0, substrate->size.height, 0) };
  box.right = box.left + read_number (reader, node, "width", 0, substrate->size.width, 0);
  box.bottom = box.top + read_number (reader, node, "height", 0, substrate->size.height, 0);
  if (box.right <= box.left || box.bottom <= box.top)
    refuse (reader, node, "the region has no area; give it a width and a height above 0");
  if (box.right > substrate->size.width * 1.001 || box.bottom > substrate->size.height * 1.001)
    refuse (reader, node,
            "the region reaches beyond the substrate; move it, or make the substrate larger");

  label = label ? label : xml_attribute (node, "value");
  Region *region = substrate_add_region (substrate, label ? label : id ? id : "Region", box);
  if (id) {
    g_free (region->id);
    region->id = g_strdup (id);
  }
  region->line = xmlGetLineNo (node);
  read_colour (reader, node, "background", &region->background);
  read_colour (reader, node, "colour", &region->colour);
  read_rule (reader, node, region);
  read_placement (reader, node, region);
}

static void
read_size (Reader *reader, const xmlNode *node)
{
  NodeSize *size = &reader->substrate->node_size;
  g_free (size->attribute);
  size->attribute = g_strdup (xml_attribute (node, "attribute"));
  size->diameter = read_number (reader, node, "diameter", 1, 200, size->attribute ? 5 : 8);
  size->largest =
      read_number (reader, node, "largest", size->diameter, 500, MAX (20, 2.5 * size->diameter));
  size->scale = read_choice (reader, node, "scale", axis_scale_names, size->scale);
}

static void
read_declaration (Reader *reader, const xmlNode *node)
{
  const char *name = xml_attribute (node, "name");
  if (substrate_find_declaration (reader->substrate, name))
    refuse (reader, node, "the attribute '%s' is declared twice; remove one", name);
  substrate_declare (reader->substrate, name,
                     read_choice (reader, node, "type", attribute_type_names, 0));
}

static void
read_link_style (Reader *reader, const xmlNode *node)
{
  const GPtrArray *regions = reader->substrate->regions;
  g_autofree const char **ids = g_new0 (const char *, regions->len + 1);
  for (guint i = 0; i < regions->len; i++)
    ids[i] = ((Region *) regions->pdata[i])->id;
  const char *ends[] = { xml_attribute (node, "from"), xml_attribute (node, "to") };
  for (guint end = 0; end < 2; end++)
    if (!g_strv_contains (ids, ends[end])) {
      g_autofree char *cure = smap_suggest (ends[end], ids);
      refuse (reader, node, "no region has the id '%s'; %s", ends[end], cure);
    }
  LinkStyle *style = substrate_link_style (reader->substrate, ends[0], ends[1]);
  read_colour (reader, node, "colour", &style->colour);
  if (xml_attribute (node, "on"))
    style->shown = xml_is_true (node, "on") ? LINKS_ON : LINKS_OFF;
}

static void
read_root (Reader *reader, xmlNode *root)
{
  Substrate *self = reader->substrate;
  self->title = g_strdup (xml_attribute (root, "title"));
  self->size.width = read_number (reader, root, "width", 1, 100000, self->size.width);
  self->size.height = read_number (reader, root, "height", 1, 100000, self->size.height);
  for (xmlNode *node = xmlFirstElementChild (root); node && !reader->error;
       node = xmlNextElementSibling (node))
    if (xml_is (node, "region"))
      read_region (reader, node);
    else if (xml_is (node, "size"))
      read_size (reader, node);
    else if (xml_is (node, "attribute"))
      read_declaration (reader, node);
  for (xmlNode *node = xmlFirstElementChild (root); node && !reader->error;
       node = xmlNextElementSibling (node))
    if (xml_is (node, "links"))
      read_link_style (reader, node);
}

static Substrate *
from_document (xmlDoc *document, const char *path, GError **error)
{
  g_autoptr (Substrate) self = substrate_new ();
  self->path = g_strdup (path);
  Reader reader = { self };
  g_autoptr (xmlDoc) schema =
      xml_file_parse (SUBSTRATE_SCHEMA, strlen (SUBSTRATE_SCHEMA), "substrate.rng", NULL);
  if (xml_file_check_root (document, "substrate", SUBSTRATE_VERSION, &reader.error) &&
      xml_file_check_names (document, schema, &reader.error))
    read_root (&reader, xmlDocGetRootElement (document));
  if (!reader.error && xml_file_validate (document, schema, &reader.error))
    return g_steal_pointer (&self);
  g_propagate_error (error, reader.error);
  return NULL;
}

Substrate *
substrate_read (const char *path, GError **error)
{
  g_autoptr (xmlDoc) document = xml_file_read (path, error);
  return document ? from_document (document, path, error) : NULL;
}

Substrate *
substrate_parse (const char *text, const char *path, GError **error)
{
  g_autoptr (xmlDoc) document = xml_file_parse (text, strlen (text), path, error);
  return document ? from_document (document, path, error) : NULL;
}
