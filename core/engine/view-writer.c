/* Writes a view state as XML. What is at its default is left out. */
#include "view-state.h"

#include "values/values.h"
#include "xml/xml-file.h"

enum {
  IDS_PER_ELEMENT = 5000, /* libxml2 refuses a text of more than 10 MB */
  LAST_DAY = 2900000      /* a later year may have five digits, and not be read as a date */
};

static void
set_numbers (xmlNode *node, const char *name, const double *values, guint n_values)
{
  g_autoptr (GString) text = g_string_new (NULL);
  char number[SMAP_NUMBER_SIZE];
  for (guint i = 0; i < n_values; i++)
    g_string_append_printf (text, "%s%s", i ? " " : "", smap_format_number (number, values[i]));
  xml_set (node, name, text->str);
}

static void
set_bound (xmlNode *node, const char *name, double value, gboolean is_date)
{
  g_autofree char *text =
      value_format (value, is_date && value == floor (value) && value <= LAST_DAY);
  xml_set (node, name, isfinite (value) ? text : NULL);
}

static void
write_picks (xmlNode *view, const char *element, Picks *picks)
{
  const char *const *ids = picks ? picks_ids (picks) : NULL;
  for (guint next = 0; ids; ids = ids[next] ? ids : NULL) {
    g_autoptr (GString) text = g_string_new (NULL);
    for (guint n = 0; n < IDS_PER_ELEMENT && ids[next]; n++)
      g_string_append_printf (text, "%s%s", n ? " " : "", ids[next++]);
    xml_add (view, element, text->str, NULL);
  }
}

static void
write_limit (xmlNode *view, const Limit *limit)
{
  xmlNode *node = xml_add (view, "limit", NULL, "column", limit->column, "none",
                           limit->values && !limit->values[0] ? "true" : NULL, NULL);
  set_bound (node, "min", limit->min, limit->is_date);
  set_bound (node, "max", limit->max, limit->is_date);
  for (guint i = 0; limit->values && limit->values[i]; i++)
    xml_add (node, "allow", NULL, "value", limit->values[i], NULL);
}

static void
write_pane (xmlNode *view, const Pane *pane)
{
  xmlNode *node = xml_add (view, "pane", NULL, "step", pane->step, "title", pane->title, "hidden",
                           pane->hidden ? "true" : NULL, "focus", pane->focus, NULL);
  SmapBox place = pane->place;
  SmapCamera camera = pane->camera;
  if (place.right > place.left)
    set_numbers (node, "place", (double[]){ place.left, place.top, place.right, place.bottom }, 4);
  if (camera.zoom != 1 || camera.centre.x != 0.5 || camera.centre.y != 0.5) {
    xml_set_number (node, "zoom", camera.zoom);
    set_numbers (node, "centre", (double[]){ camera.centre.x, camera.centre.y }, 2);
  }
  if (!isnan (pane->pointer.x))
    set_numbers (node, "pointer", (double[]){ pane->pointer.x, pane->pointer.y }, 2);
  for (guint i = 0; i < pane->expanded->len; i++)
    xml_add (node, "expand", NULL, "mark", pane->expanded->pdata[i], NULL);
  for (guint i = 0; i < pane->controls->len; i++) {
    const ControlState *control = pane->controls->pdata[i];
    xmlNode *child =
        xml_add (node, control->is_switch ? "switch" : "range", NULL, "id", control->id, NULL);
    if (control->is_switch) {
      xml_set (child, "on", control->low != 0 ? "true" : "false");
    } else {
      set_bound (child, "min", control->low, FALSE);
      set_bound (child, "max", control->high, FALSE);
    }
  }
  if (!node->children && !node->properties->next) {
    xmlUnlinkNode (node);
    xmlFreeNode (node);
  }
}

void
view_state_write (const ViewState *self, xmlNode *view)
{
  g_autoptr (ViewState) usual = view_state_new ();
  xml_set (view, "show", self->show);
  xml_set (view, "select", self->select);
  xml_set (view, "search", self->search);
  xml_set (view, "related", self->related);
  xml_set (view, "link", self->link);
  xml_set (view, "tree", self->tree);
  if (self->highlight_scale != usual->highlight_scale)
    xml_set_number (view, "highlight-scale", self->highlight_scale);
  if (self->highlight_opacity != usual->highlight_opacity)
    xml_set_number (view, "highlight-opacity", self->highlight_opacity);
  if (self->highlight_colour != usual->highlight_colour)
    xml_set_colour (view, "highlight-colour", self->highlight_colour);
  if (self->search_colour != usual->search_colour)
    xml_set_colour (view, "search-colour", self->search_colour);
  for (guint i = 0; i < self->panes->len; i++)
    write_pane (view, self->panes->pdata[i]);
  for (guint i = 0; i < self->limits->len; i++)
    write_limit (view, self->limits->pdata[i]);
  write_picks (view, "kept", self->kept);
  write_picks (view, "picked", self->picked);
}

char *
view_state_to_text (const ViewState *self)
{
  g_autoptr (xmlDoc) document = xmlNewDoc (BAD_CAST "1.0");
  xmlNode *view = xml_add ((xmlNode *) document, "view", NULL, NULL);
  view_state_write (self, view);
  return xml_to_text (view);
}
