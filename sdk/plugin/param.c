#include "param-private.h"

#define DECLARATION "smap-param-declaration"
#define CHOICES "smap-param-choices"

const SmapParam smap_no_params[1] = { 0 };

void
smap_param_declare (GParamSpec *property, const SmapParam *param)
{
  g_param_spec_set_qdata (property, g_quark_from_string (DECLARATION), (gpointer) param);
  g_param_spec_set_qdata_full (property, g_quark_from_string (CHOICES),
                               param->choices ? g_strsplit (param->choices, "|", -1) : NULL,
                               (GDestroyNotify) g_strfreev);
}

static const SmapParam *
declaration_of (GParamSpec *property)
{
  return g_param_spec_get_qdata (property, g_quark_from_string (DECLARATION));
}

GParamSpec *
smap_param_new_property (const SmapParam *param)
{
  g_autofree char *name = g_strdelimit (g_strdup (param->name), "_", '-');
  g_auto (GStrv) choices = param->choices ? g_strsplit (param->choices, "|", -1) : NULL;
  GParamSpec *property;
  if (param->kind == SMAP_PARAM_INT)
    property = g_param_spec_int (name, NULL, param->help, (int) MAX (param->min, G_MININT),
                                 param->max != 0 ? (int) param->max : G_MAXINT,
                                 (int) param->initial, G_PARAM_READWRITE);
  else if (param->kind == SMAP_PARAM_DOUBLE)
    property = g_param_spec_double (name, NULL, param->help, param->min,
                                    param->max != 0 ? param->max : G_MAXDOUBLE, param->initial,
                                    G_PARAM_READWRITE);
  else if (param->kind == SMAP_PARAM_BOOLEAN)
    property =
        g_param_spec_boolean (name, NULL, param->help, param->initial != 0, G_PARAM_READWRITE);
  else
    property = g_param_spec_string (name, NULL, param->help,
                                    choices ? choices[(guint) param->initial] : param->text,
                                    G_PARAM_READWRITE);
  if (!property)
    return NULL;
  property->flags |= G_PARAM_CONSTRUCT;
  smap_param_declare (property, param);
  return property;
}

SmapParamKind
smap_param_kind (GParamSpec *property)
{
  const SmapParam *declared = declaration_of (property);
  if (declared)
    return declared->kind;
  if (G_IS_PARAM_SPEC_INT (property))
    return SMAP_PARAM_INT;
  if (G_IS_PARAM_SPEC_DOUBLE (property))
    return SMAP_PARAM_DOUBLE;
  return G_IS_PARAM_SPEC_BOOLEAN (property) ? SMAP_PARAM_BOOLEAN : SMAP_PARAM_STRING;
}

gboolean
smap_param_is_required (GParamSpec *property)
{
  const SmapParam *declared = declaration_of (property);
  return declared && declared->required;
}

const char *
smap_param_format (GParamSpec *property)
{
  const SmapParam *declared = declaration_of (property);
  return declared ? declared->format : NULL;
}

const char *const *
smap_param_choices (GParamSpec *property)
{
  return g_param_spec_get_qdata (property, g_quark_from_string (CHOICES));
}

static gboolean
parse_in_range (const char *text, double min, double max, double *number, GError **error)
{
  char limit[SMAP_NUMBER_SIZE];
  if (!smap_parse_number (text, number))
    smap_fail (error, SMAP_ERROR_USAGE, "'%s' is not a number; write one such as 12 or 0.5", text);
  else if (*number < min)
    smap_fail (error, SMAP_ERROR_USAGE, "%s is out of range; the least value is %s", text,
               smap_format_number (limit, min));
  else if (*number > max)
    smap_fail (error, SMAP_ERROR_USAGE, "%s is out of range; the greatest value is %s", text,
               smap_format_number (limit, max));
  else
    return TRUE;
  return FALSE;
}

static gboolean
check_choice (const char *text, const char *const *choices, GError **error)
{
  if (g_strv_contains (choices, text))
    return TRUE;
  g_autofree char *cure = smap_suggest (text, choices);
  smap_fail (error, SMAP_ERROR_USAGE, "'%s' is not a choice; %s", text, cure);
  return FALSE;
}

static gboolean
parse_value (GParamSpec *property, const char *text, GValue *value, GError **error)
{
  static const char *const booleans[] = { "true", "false", NULL };
  SmapParamKind kind = smap_param_kind (property);
  double number;
  if (kind == SMAP_PARAM_INT) {
    const GParamSpecInt *range = G_PARAM_SPEC_INT (property);
    if (!parse_in_range (text, range->minimum, range->maximum, &number, error))
      return FALSE;
    if (number != floor (number)) {
      smap_fail (error, SMAP_ERROR_USAGE, "%s is not a whole number", text);
      return FALSE;
    }
    g_value_set_int (value, (int) number);
    return TRUE;
  }
  if (kind == SMAP_PARAM_DOUBLE) {
    const GParamSpecDouble *range = G_PARAM_SPEC_DOUBLE (property);
    if (!parse_in_range (text, range->minimum, range->maximum, &number, error))
      return FALSE;
    g_value_set_double (value, number);
    return TRUE;
  }
  if (kind == SMAP_PARAM_BOOLEAN) {
    g_value_set_boolean (value, g_str_equal (text, "true"));
    return check_choice (text, booleans, error);
  }
  if (!G_VALUE_HOLDS_STRING (value)) {
    smap_fail (error, SMAP_ERROR_USAGE, "a parameter must be an int, double, boolean or string");
    return FALSE;
  }
  g_value_set_string (value, *text ? text : NULL);
  SmapColour colour;
  if (kind == SMAP_PARAM_CHOICE)
    return check_choice (text, smap_param_choices (property), error);
  if (kind == SMAP_PARAM_COLOUR && *text)
    return smap_colour_parse (text, &colour, error);
  return kind != SMAP_PARAM_EXPRESSION || !*text || smap_expression_check (text, error);
}

static GParamSpec *
find_property (GObject *plugin, const char *name, GError **error)
{
  guint n_properties;
  g_autofree GParamSpec **properties =
      g_object_class_list_properties (G_OBJECT_GET_CLASS (plugin), &n_properties);
  g_autofree const char **names = g_new0 (const char *, n_properties + 1);
  for (guint i = 0; i < n_properties; i++) {
    names[i] = properties[i]->name;
    if (g_str_equal (names[i], name))
      return properties[i];
  }
  g_autofree char *cure = smap_suggest (name, names);
  return smap_fail (error, SMAP_ERROR_USAGE, "there is no parameter '%s'; %s", name, cure);
}

gboolean
smap_param_set (GObject *plugin, const char *name, const char *text, GError **error)
{
  GParamSpec *property = find_property (plugin, name, error);
  if (!property)
    return FALSE;
  g_auto (GValue) value = G_VALUE_INIT;
  g_value_init (&value, property->value_type);
  if (!parse_value (property, text, &value, error)) {
    g_prefix_error (error, "parameter '%s': ", name);
    return FALSE;
  }
  g_object_set_property (plugin, name, &value);
  return TRUE;
}

char *
smap_param_get (GObject *plugin, GParamSpec *property)
{
  g_auto (GValue) value = G_VALUE_INIT;
  g_object_get_property (plugin, property->name, &value);
  char buffer[SMAP_NUMBER_SIZE];
  if (G_VALUE_HOLDS_INT (&value))
    return g_strdup_printf ("%d", g_value_get_int (&value));
  if (G_VALUE_HOLDS_DOUBLE (&value))
    return g_strdup (smap_format_number (buffer, g_value_get_double (&value)));
  if (G_VALUE_HOLDS_BOOLEAN (&value))
    return g_strdup (g_value_get_boolean (&value) ? "true" : "false");
  const char *text = G_VALUE_HOLDS_STRING (&value) ? g_value_get_string (&value) : NULL;
  return g_strdup (text ? text : "");
}
