#include "substrate.h"

const char *const axis_scale_names[] = { "linear", "log", "sqrt", NULL };
const char *const placement_names[] = { "none",      "GridPlotX",         "GridPlotXJittered",
                                        "GridPlotY", "GridPlotYJittered", "GridPlotXY",
                                        NULL };
const char *const attribute_type_names[] = { "string", "integer", "double", "date", NULL };

void
axis_reset (Axis *self)
{
  g_free (self->attribute);
  g_free (self->label);
  g_strfreev (self->order);
  *self = (Axis){ .min = NAN, .max = NAN };
}

void
axis_assign (Axis *self, const Axis *other)
{
  Axis copy = *other;
  copy.attribute = g_strdup (other->attribute);
  copy.label = g_strdup (other->label);
  copy.order = g_strdupv (other->order);
  axis_reset (self);
  *self = copy;
}

static gboolean
is_same_bound (double a, double b)
{
  return a == b || (isnan (a) && isnan (b));
}

gboolean
axis_equal (const Axis *a, const Axis *b)
{
  gboolean same_order = a->order && b->order ? g_strv_equal ((const char *const *) a->order,
                                                             (const char *const *) b->order)
                                             : a->order == b->order;
  return g_strcmp0 (a->attribute, b->attribute) == 0 && a->scale == b->scale &&
         a->bins == b->bins && is_same_bound (a->min, b->min) && is_same_bound (a->max, b->max) &&
         same_order;
}

PlacementMethod
region_placement (const Region *self)
{
  if (self->axes[AXIS_X].attribute && self->axes[AXIS_Y].attribute)
    return PLACEMENT_XY;
  if (self->axes[AXIS_X].attribute)
    return self->jittered ? PLACEMENT_X_JITTERED : PLACEMENT_X;
  if (self->axes[AXIS_Y].attribute)
    return self->jittered ? PLACEMENT_Y_JITTERED : PLACEMENT_Y;
  return PLACEMENT_NONE;
}

static void
free_region (gpointer data)
{
  Region *region = data;
  g_free (region->id);
  g_free (region->label);
  g_free (region->attribute);
  g_free (region->value);
  g_free (region->filter);
  axis_reset (region->axes + AXIS_X);
  axis_reset (region->axes + AXIS_Y);
  g_free (region);
}

static void
free_link_style (gpointer data)
{
  LinkStyle *style = data;
  g_free (style->from);
  g_free (style->to);
  g_free (style);
}

static void
free_declaration (gpointer data)
{
  g_free (((Declaration *) data)->name);
  g_free (data);
}

Substrate *
substrate_new (void)
{
  Substrate *self = g_new (Substrate, 1);
  *self = (Substrate){ .size = { 1200, 800 },
                       .node_size = { .diameter = 8, .largest = 20, .scale = SCALE_SQRT },
                       .declarations = g_ptr_array_new_with_free_func (free_declaration),
                       .regions = g_ptr_array_new_with_free_func (free_region),
                       .link_styles = g_ptr_array_new_with_free_func (free_link_style) };
  return self;
}

static gpointer
copy_region (gconstpointer data, gpointer unused)
{
  const Region *region = data;
  Region *copy = g_new (Region, 1);
  *copy = (Region){ g_strdup (region->id),
                    g_strdup (region->label),
                    region->box,
                    region->background,
                    region->colour,
                    g_strdup (region->attribute),
                    g_strdup (region->value),
                    g_strdup (region->filter),
                    .jittered = region->jittered,
                    .line = region->line };
  axis_assign (copy->axes + AXIS_X, region->axes + AXIS_X);
  axis_assign (copy->axes + AXIS_Y, region->axes + AXIS_Y);
  return copy;
}

Substrate *
substrate_copy (const Substrate *self)
{
  Substrate *copy = substrate_new ();
  copy->path = g_strdup (self->path);
  copy->title = g_strdup (self->title);
  copy->size = self->size;
  copy->node_size = self->node_size;
  copy->node_size.attribute = g_strdup (self->node_size.attribute);
  g_ptr_array_extend (copy->regions, self->regions, copy_region, NULL);
  for (guint i = 0; i < self->declarations->len; i++) {
    const Declaration *declared = self->declarations->pdata[i];
    substrate_declare (copy, declared->name, declared->type);
  }
  for (guint i = 0; i < self->link_styles->len; i++) {
    const LinkStyle *style = self->link_styles->pdata[i];
    LinkStyle *same = substrate_link_style (copy, style->from, style->to);
    same->colour = style->colour;
    same->shown = style->shown;
  }
  return copy;
}

void
substrate_free (Substrate *self)
{
  g_free (self->path);
  g_free (self->title);
  g_free (self->node_size.attribute);
  g_ptr_array_unref (self->declarations);
  g_ptr_array_unref (self->regions);
  g_ptr_array_unref (self->link_styles);
  g_free (self);
}

char *
substrate_slug (const char *words)
{
  g_autofree char *ascii = g_str_to_ascii (words, "C");
  GString *slug = g_string_new (NULL);
  gboolean parted = FALSE;
  for (const char *c = ascii; *c && !(parted && slug->len >= 20) && slug->len < 40; c++) {
    if (g_ascii_isalnum (*c))
      g_string_append_printf (slug, "%s%c", parted && slug->len ? "_" : "", g_ascii_tolower (*c));
    parted = !g_ascii_isalnum (*c);
  }
  return g_string_free (slug, FALSE);
}

static void
follow_renaming (char **id, const char *before, const char *after)
{
  if (g_strcmp0 (*id, before) == 0) {
    g_free (*id);
    *id = g_strdup (after);
  }
}

void
substrate_name_region (Substrate *self, Region *region, const char *words)
{
  g_autofree char *before = g_steal_pointer (&region->id), *slug = substrate_slug (words);
  const char *stem = *slug ? slug : "region";
  char *id = g_strdup (stem);
  for (guint number = 2; substrate_find_region (self, id); number++) {
    g_free (id);
    id = g_strdup_printf ("%s_%u", stem, number);
  }
  region->id = id;
  for (guint i = 0; i < self->link_styles->len; i++) {
    LinkStyle *style = self->link_styles->pdata[i];
    follow_renaming (&style->from, before, id);
    follow_renaming (&style->to, before, id);
  }
}

Region *
substrate_add_region (Substrate *self, const char *label, SmapBox box)
{
  static const double hues[] = { 250, 55, 155, 335, 200, 95, 295, 20 };
  guint index = self->regions->len, round = index / G_N_ELEMENTS (hues);
  double hue = hues[index % G_N_ELEMENTS (hues)] + 17.0 * round;
  Region *region = g_new (Region, 1);
  *region = (Region){ .label = g_strdup (label),
                      .box = box,
                      .background = smap_colour_new (0.972, 0.013, hue),
                      .colour = smap_colour_new (round % 2 ? 0.46 : 0.56, 0.11, hue) };
  axis_reset (region->axes + AXIS_X);
  axis_reset (region->axes + AXIS_Y);
  substrate_name_region (self, region, label);
  g_ptr_array_add (self->regions, region);
  return region;
}

void
substrate_remove_region (Substrate *self, Region *region)
{
  for (guint i = self->link_styles->len; i-- > 0;) {
    const LinkStyle *style = self->link_styles->pdata[i];
    if (g_str_equal (style->from, region->id) || g_str_equal (style->to, region->id))
      g_ptr_array_remove_index (self->link_styles, i);
  }
  g_ptr_array_remove (self->regions, region);
}

Region *
substrate_find_region (const Substrate *self, const char *id)
{
  for (guint i = 0; id && i < self->regions->len; i++)
    if (g_strcmp0 (((Region *) self->regions->pdata[i])->id, id) == 0)
      return self->regions->pdata[i];
  return NULL;
}

LinkStyle *
substrate_find_link_style (const Substrate *self, const char *from, const char *to)
{
  for (guint i = 0; i < self->link_styles->len; i++) {
    LinkStyle *style = self->link_styles->pdata[i];
    if (g_str_equal (style->from, from) && g_str_equal (style->to, to))
      return style;
  }
  return NULL;
}

LinkStyle *
substrate_link_style (Substrate *self, const char *from, const char *to)
{
  LinkStyle *style = substrate_find_link_style (self, from, to);
  if (!style) {
    style = g_new (LinkStyle, 1);
    *style = (LinkStyle){ g_strdup (from), g_strdup (to) };
    g_ptr_array_add (self->link_styles, style);
  }
  return style;
}

const Declaration *
substrate_find_declaration (const Substrate *self, const char *name)
{
  for (guint i = 0; i < self->declarations->len; i++)
    if (g_ascii_strcasecmp (((Declaration *) self->declarations->pdata[i])->name, name) == 0)
      return self->declarations->pdata[i];
  return NULL;
}

void
substrate_declare (Substrate *self, const char *name, SmapColumnType type)
{
  Declaration declaration = { g_strdup (name), type };
  g_ptr_array_add (self->declarations, g_memdup2 (&declaration, sizeof declaration));
}

static void
declare_again (Substrate *self, const char *name, const Substrate *before, SmapTable *attributes)
{
  if (!name || substrate_find_declaration (self, name))
    return;
  const Declaration *known = substrate_find_declaration (before, name);
  SmapColumn *column = smap_table_find (attributes, name);
  if (known || column)
    substrate_declare (self, name, known ? known->type : smap_column_type (column));
}

void
substrate_declare_used (Substrate *self, SmapTable *attributes)
{
  g_autoptr (GPtrArray) earlier = self->declarations;
  Substrate before = { .declarations = earlier };
  self->declarations = g_ptr_array_new_with_free_func (free_declaration);
  for (guint i = 0; i < self->regions->len; i++) {
    const Region *region = self->regions->pdata[i];
    declare_again (self, region->attribute, &before, attributes);
    declare_again (self, region->axes[AXIS_X].attribute, &before, attributes);
    declare_again (self, region->axes[AXIS_Y].attribute, &before, attributes);
  }
  declare_again (self, self->node_size.attribute, &before, attributes);
}
