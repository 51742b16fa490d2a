/* Prints a plugin's reference entry. It reads as plain text and is also Markdown, so
 * docs/plugins.md is this command's output. */
#include "commands.h"
#include "console.h"
#include "pitfalls.h"

#include "engine/registry.h"

static void
append_range (GString *text, double min, double max, double unbounded)
{
  char number[SMAP_NUMBER_SIZE];
  if (min > -unbounded)
    g_string_append_printf (text, " from %s", smap_format_number (number, min));
  if (max < unbounded)
    g_string_append_printf (text, " to %s", smap_format_number (number, max));
}

static void
print_parameter (GObject *plugin, GParamSpec *property)
{
  static const char *const kinds[] = { "whole number",
                                       "number",
                                       "true or false",
                                       "text",
                                       "one of",
                                       "column",
                                       "columns, with commas between",
                                       "expression",
                                       "file",
                                       "colour" };
  g_autoptr (GString) kind = g_string_new (kinds[smap_param_kind (property)]);
  if (G_IS_PARAM_SPEC_INT (property))
    append_range (kind, G_PARAM_SPEC_INT (property)->minimum, G_PARAM_SPEC_INT (property)->maximum,
                  G_MAXINT);
  if (G_IS_PARAM_SPEC_DOUBLE (property))
    append_range (kind, G_PARAM_SPEC_DOUBLE (property)->minimum,
                  G_PARAM_SPEC_DOUBLE (property)->maximum, G_MAXDOUBLE);
  const char *const *choices = smap_param_choices (property);
  for (guint i = 0; choices && choices[i]; i++)
    g_string_append_printf (kind, "%s %s", i ? "," : "", choices[i]);
  g_autofree char *initial = smap_param_get (plugin, property);
  if (*initial)
    g_string_append_printf (kind, "; default `%s`", initial);
  else if (smap_param_is_required (property))
    g_string_append (kind, "; required");
  const char *help = g_param_spec_get_blurb (property);
  console_print ("- `%s` (%s)\n  %s.\n", property->name, kind->str, help ? help : "");
}

static void
print_wiring (const Manifest *manifest)
{
  g_autofree char *needs = parts_to_text (manifest->needs, ", "),
                  *any = parts_to_text (manifest->needs_any, " or ");
  g_autofree char *adds = parts_to_text (manifest->adds, ", ");
  console_print ("Needs %s%s%s.", *needs || *any ? needs : "nothing",
                 *needs && *any ? ", and " : "", any);
  if (*adds)
    console_print (" Gives %s.", adds);
  console_print ("%s\n", manifest->automatic ? " Runs without being named." : "");
}

static gboolean
describe (Registry *registry, const Manifest *manifest, GError **error)
{
  static const char *const directions[] = { "", " (higher is better)", " (lower is better)" };
  g_autoptr (GObject) plugin = registry_create (registry, manifest, error);
  if (!plugin)
    return FALSE;
  console_print ("## %s\n\n%s.\n", manifest->full_name, manifest->summary);
  if (*manifest->reference)
    console_print ("After %s.\n", manifest->reference);
  print_wiring (manifest);
  guint n_properties;
  g_autofree GParamSpec **properties =
      g_object_class_list_properties (G_OBJECT_GET_CLASS (plugin), &n_properties);
  for (guint i = 0; i < n_properties; i++) {
    console_print ("%s", i ? "" : "\nParameters:\n");
    print_parameter (plugin, properties[i]);
  }
  for (guint i = 0; i < manifest->figures->len; i++) {
    const SmapFigure *figure = &g_array_index (manifest->figures, SmapFigure, i);
    console_print ("%s- `%s`%s\n  %s.\n", i ? "" : "\nFigures:\n", figure->name,
                   directions[figure->better], figure->help);
  }
  return TRUE;
}

int
command_describe (char **arguments)
{
  gboolean all = FALSE;
  const GOptionEntry options[] = {
    { "all", 0, 0, G_OPTION_ARG_NONE, &all, "Describe every plugin", NULL }, { 0 }
  };
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) rest = console_parse (
      arguments, "PLUGIN", "Shows what a plugin does, needs and gives, and its parameters.",
      options, 0, 1, &error);
  if (rest && all == (rest[0] != NULL))
    smap_fail (&error, SMAP_ERROR_USAGE, "name one plugin from `smap list`, or give --all");
  if (error || !rest)
    return console_fail (error);
  g_autoptr (Registry) registry = registry_new (console_warn);
  g_autoptr (GPtrArray) manifests = all ? g_ptr_array_ref (registry_manifests (registry))
                                        : registry_find (registry, rest[0], &error);
  if (!all && !manifests)
    pitfalls_redirect (rest[0], &error);
  if (all)
    console_print ("# Plugin reference\n\nThis is the output of `smap describe --all`.\n");
  for (guint i = 0; manifests && i < manifests->len && !error; i++) {
    console_print ("%s", i || all ? "\n" : "");
    if (!describe (registry, manifests->pdata[i], &error) && all) {
      console_warn (error->message);
      g_clear_error (&error);
    }
  }
  return error ? console_fail (error) : STATUS_DONE;
}
