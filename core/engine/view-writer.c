/* Writes a view state as XML. What is at its default is left out. */
#include "view-state.h"

#include "xml/xml-file.h"

enum {
  IDS_PER_ELEMENT = 5000, /* libxml2 refuses a text of more than 10 MB */
  DAY_OF_1970 = 719163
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
  if (!isfinite (value))
    return;
  if (!is_date || value != floor (value) || value + DAY_OF_1970 < 1 || value > 2.9e6) {
    set_numbers (node, name, &value, 1);
    return;
  }
  GDate date = { 0 };
  g_date_set_julian (&date, (guint32) (value + DAY_OF_1970));
  g_autofree char *text = g_strdup_printf ("%04d-%02d-%02d", g_date_get_year (&date),
                                           g_date_get_month (&date), g_date_get_day (&date));
  xml_set (node, name, text);
}

static void
set_colour (xmlNode *node, const char *name, SmapColour colour, SmapColour usual)
{
  g_autofree char *text = g_strdup_printf ("#%06x", colour >> 8);
  if (colour != usual)
    xml_set (node, name, text);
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
    set_numbers (node, "zoom", &camera.zoom, 1);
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
    set_numbers (view, "highlight-scale", &self->highlight_scale, 1);
  if (self->highlight_opacity != usual->highlight_opacity)
    set_numbers (view, "highlight-opacity", &self->highlight_opacity, 1);
  set_colour (view, "highlight-colour", self->highlight_colour, usual->highlight_colour);
  set_colour (view, "search-colour", self->search_colour, usual->search_colour);
  for (guint i = 0; i < self->panes->len; i++)
    write_pane (view, self->panes->pdata[i]);
  for (guint i = 0; i < self->limits->len; i++)
    write_limit (view, self->limits->pdata[i]);
  write_picks (view, "kept", self->kept);
  write_picks (view, "picked", self->picked);
}
