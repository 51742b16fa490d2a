#include "form.h"

#include "editing/session-edit.h"
#include "field.h"
#include "window/dressing.h"

static char *
read_parameter (const Field *field)
{
  return g_strdup (session_parameter (field->session, field->step, field->name));
}

static gboolean
check_parameter (const Field *field, const char *value, GError **error)
{
  const Manifest *manifest = session_step_manifest (field->session, field->step);
  g_autoptr (GObject) plugin =
      manifest ? registry_create (session_registry (field->session), manifest, NULL) : NULL;
  return !plugin || smap_param_set (plugin, field->name, value, error);
}

static gboolean
write_parameter (const Field *field, const char *value, GError **error)
{
  return session_set_parameter (field->session, field->step, field->name, value, error);
}

static GtkWidget *
field_for (Session *session, const char *step, GObject *plugin, GParamSpec *property)
{
  g_autofree char *initial = smap_param_get (plugin, property);
  Field field = { session,
                  g_intern_string (step),
                  g_intern_string (property->name),
                  g_intern_string (g_param_spec_get_blurb (property)),
                  g_intern_string (initial),
                  smap_param_kind (property),
                  smap_param_is_required (property),
                  .choices = smap_param_choices (property),
                  .format = smap_param_format (property),
                  .read = read_parameter,
                  .check = check_parameter,
                  .write = write_parameter };
  if (G_IS_PARAM_SPEC_INT (property)) {
    field.min = G_PARAM_SPEC_INT (property)->minimum;
    field.max = G_PARAM_SPEC_INT (property)->maximum;
  } else if (G_IS_PARAM_SPEC_DOUBLE (property)) {
    field.min = G_PARAM_SPEC_DOUBLE (property)->minimum;
    field.max = G_PARAM_SPEC_DOUBLE (property)->maximum;
  }
  return field_new (&field);
}

/* A parameter that the plugin does not have, misspelt perhaps, gets a field so that it can be
 * taken out. */
static void
add_unknown (GtkWidget *form, Session *session, const char *step, GObject *plugin)
{
  const GPtrArray *settings = session_workflow (session)->settings;
  for (guint i = 0; i < settings->len; i++) {
    const Setting *setting = settings->pdata[i];
    if (!g_str_equal (setting->step, step) ||
        (g_param_spec_is_valid_name (setting->name) && !strchr (setting->name, '_') &&
         g_object_class_find_property (G_OBJECT_GET_CLASS (plugin), setting->name)))
      continue;
    Field field = { session,
                    g_intern_string (step),
                    g_intern_string (setting->name),
                    "The plugin has no such parameter; reset it to take it out",
                    "",
                    SMAP_PARAM_STRING,
                    .read = read_parameter,
                    .write = write_parameter };
    widget_append (form, field_new (&field));
  }
}

GtkWidget *
form_new_for_step (Session *session, const char *step, const Manifest *manifest)
{
  GtkWidget *form = column_box_new (6);
  g_autoptr (GObject) plugin =
      manifest ? registry_create (session_registry (session), manifest, NULL) : NULL;
  if (!plugin)
    return form;
  guint n_properties;
  g_autofree GParamSpec **properties =
      g_object_class_list_properties (G_OBJECT_GET_CLASS (plugin), &n_properties);
  for (guint i = 0; i < n_properties; i++)
    widget_append (form, field_for (session, step, plugin, properties[i]));
  add_unknown (form, session, step, plugin);
  return form;
}
