/* Reads a view state from XML. */
#include "view-state.h"

#include "values/values.h"
#include "xml/xml-file.h"

gboolean
view_state_parse_bound (const char *text, double *value, gboolean *is_date, GError **error)
{
  return value_parse (text, value, is_date) ||
         smap_fail (error, SMAP_ERROR_USAGE,
                    "'%s' is not a bound; write a number, or a date such as 2020-01-31", text);
}

static gboolean
read_bounds (const xmlNode *node, double *low, double *high, gboolean *is_date, GError **error)
{
  const char *min = xml_attribute (node, "min"), *max = xml_attribute (node, "max");
  if ((min && !view_state_parse_bound (min, low, is_date, error)) ||
      (max && !view_state_parse_bound (max, high, is_date, error)))
    return FALSE;
  if (*low > *high)
    smap_fail (error, SMAP_ERROR_USAGE, "<%s> has a min above its max; swap them", node->name);
  return *low <= *high;
}

/* Leaves @values alone where the attribute is absent. */
static gboolean
read_numbers (const xmlNode *node, const char *name, double *values, guint n_values, double least,
              double greatest, GError **error)
{
  const char *text = xml_attribute (node, name);
  if (!text)
    return TRUE;
  g_auto (GStrv) words = g_regex_split_simple ("[\\s,]+", text, 0, 0);
  gboolean sound = g_strv_length (words) == n_values;
  for (guint i = 0; i < n_values && sound; i++)
    sound = smap_parse_number (words[i], values + i) && values[i] >= least && values[i] <= greatest;
  char from[SMAP_NUMBER_SIZE], to[SMAP_NUMBER_SIZE];
  if (!sound)
    smap_fail (error, SMAP_ERROR_USAGE, "%s=\"%s\" is wrong; write %u number%s from %s to %s", name,
               text, n_values, n_values == 1 ? "" : "s", smap_format_number (from, least),
               smap_format_number (to, greatest));
  return sound;
}

static gboolean
read_pane (ViewState *self, const xmlNode *node, GError **error)
{
  Pane *pane = view_state_pane (self, xml_attribute (node, "step"));
  view_state_set_text (&pane->title, xml_attribute (node, "title"));
  view_state_set_text (&pane->focus, xml_attribute (node, "focus"));
  pane->hidden = xml_is_true (node, "hidden");
  double place[4] = { 0 }, centre[] = { 0.5, 0.5 }, pointer[] = { NAN, NAN };
  if (!read_numbers (node, "place", place, 4, 0, 1, error) ||
      !read_numbers (node, "zoom", &pane->camera.zoom, 1, 0.01, 1e6, error) ||
      !read_numbers (node, "centre", centre, 2, -100, 100, error) ||
      !read_numbers (node, "pointer", pointer, 2, -1, 2, error))
    return FALSE;
  pane->place = (SmapBox){ place[0], place[1], place[2], place[3] };
  pane->camera.centre = (SmapPoint){ centre[0], centre[1] };
  pane->pointer = (SmapPoint){ pointer[0], pointer[1] };
  if (!xml_attribute (node, "place") || (place[0] < place[2] && place[1] < place[3]))
    return TRUE;
  smap_fail (error, SMAP_ERROR_USAGE,
             "this place is empty; write its left, top, right and bottom, as \"0 0 0.5 1\"");
  return FALSE;
}

static void
allow (Limit *limit, const char *value)
{
  guint length = limit->values ? g_strv_length (limit->values) : 0;
  limit->values = g_renew (char *, limit->values, length + 2);
  limit->values[length] = g_strdup (value);
  limit->values[length + 1] = NULL;
}

static gboolean
read_detail (ViewState *self, const xmlNode *node, GError **error)
{
  if (xml_is (node, "allow")) {
    allow (view_state_limit (self, xml_attribute (node->parent, "column")),
           xml_attribute (node, "value"));
    return TRUE;
  }
  Pane *pane = view_state_pane (self, xml_attribute (node->parent, "step"));
  if (xml_is (node, "expand")) {
    g_ptr_array_add (pane->expanded, g_strdup (xml_attribute (node, "mark")));
    return TRUE;
  }
  ControlState *control = pane_control (pane, xml_attribute (node, "id"));
  control->is_switch = xml_is (node, "switch");
  if (control->is_switch)
    control->low = control->high = xml_is_true (node, "on");
  gboolean is_date;
  return read_bounds (node, &control->low, &control->high, &is_date, error);
}

static gboolean
read_part (ViewState *self, const xmlNode *node, GError **error)
{
  if (xml_is (node, "pane"))
    return read_pane (self, node, error);
  if (!xml_is (node, "limit"))
    return TRUE;
  Limit *limit = view_state_limit (self, xml_attribute (node, "column"));
  if (xml_is_true (node, "none"))
    allow (limit, NULL);
  return read_bounds (node, &limit->min, &limit->max, &limit->is_date, error);
}

static Picks *
read_picks (xmlNode *view, const char *element)
{
  g_autoptr (GStrvBuilder) ids = NULL;
  for (xmlNode *node = xmlFirstElementChild (view); node; node = xmlNextElementSibling (node)) {
    if (!xml_is (node, element))
      continue;
    ids = ids ? ids : g_strv_builder_new ();
    g_autofree char *text = xml_content (node);
    g_auto (GStrv) words = split_at_blanks (text);
    g_strv_builder_addv (ids, (const char **) words);
  }
  g_auto (GStrv) all = ids ? g_strv_builder_end (ids) : NULL;
  return all ? picks_new_from_ids ((const char *const *) all) : NULL;
}

static gboolean
read_attributes (ViewState *self, const xmlNode *view, GError **error)
{
  view_state_set_text (&self->show, xml_attribute (view, "show"));
  view_state_set_text (&self->select, xml_attribute (view, "select"));
  view_state_set_text (&self->search, xml_attribute (view, "search"));
  view_state_set_text (&self->related, xml_attribute (view, "related"));
  view_state_set_text (&self->link, xml_attribute (view, "link"));
  view_state_set_text (&self->tree, xml_attribute (view, "tree"));
  const char *highlight = xml_attribute (view, "highlight-colour"),
             *search = xml_attribute (view, "search-colour");
  return (!self->show || smap_expression_check (self->show, error)) &&
         (!self->select || smap_expression_check (self->select, error)) &&
         (!highlight || smap_colour_parse (highlight, &self->highlight_colour, error)) &&
         (!search || smap_colour_parse (search, &self->search_colour, error)) &&
         read_numbers (view, "highlight-scale", &self->highlight_scale, 1, 0, 1000, error) &&
         read_numbers (view, "highlight-opacity", &self->highlight_opacity, 1, 0, 1, error);
}

static gboolean
read_parts (ViewState *self, xmlNode *view, GError **error)
{
  if (!read_attributes (self, view, error))
    return xml_blame (view, error);
  for (xmlNode *part = xmlFirstElementChild (view); part; part = xmlNextElementSibling (part)) {
    if (!read_part (self, part, error))
      return xml_blame (part, error);
    for (xmlNode *node = xmlFirstElementChild (part); node; node = xmlNextElementSibling (node))
      if (!read_detail (self, node, error))
        return xml_blame (node, error);
  }
  return TRUE;
}

ViewState *
view_state_read (xmlNode *view, GError **error)
{
  g_autoptr (ViewState) self = view_state_new ();
  self->kept = read_picks (view, "kept");
  self->picked = read_picks (view, "picked");
  return read_parts (self, view, error) ? g_steal_pointer (&self) : NULL;
}
