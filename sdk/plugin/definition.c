/* Turns a plugin's constant definition into a GObject type with real properties. */
#include "param-private.h"

#include <libpeas/peas.h>

typedef struct {
  GObject parent;
  char *params; /* the plugin's own struct */
  char **texts; /* what each parameter of a text kind was set to */
} Plugin;

typedef struct {
  GObjectClass parent;
  const SmapDefinition *definition;
} PluginClass;

static const SmapDefinition *
definition_of (gpointer plugin)
{
  return ((PluginClass *) G_OBJECT_GET_CLASS (plugin))->definition;
}

static char **
split_columns (const char *text)
{
  char **names = text ? g_strsplit (text, ",", -1) : NULL;
  for (guint i = 0; names && names[i]; i++)
    g_strstrip (names[i]);
  return names;
}

static void
store_text (const SmapParam *param, GParamSpec *property, char *text, gpointer field)
{
  if (param->kind == SMAP_PARAM_CHOICE) {
    const char *const *choices = smap_param_choices (property);
    for (guint i = 0; choices[i]; i++)
      if (g_strcmp0 (choices[i], text) == 0)
        *(guint *) field = i;
  } else if (param->kind == SMAP_PARAM_COLUMNS) {
    g_strfreev (*(char ***) field);
    *(char ***) field = split_columns (text);
  } else if (param->kind == SMAP_PARAM_COLOUR) {
    if (!text || !smap_colour_parse (text, field, NULL))
      *(SmapColour *) field = 0;
  } else {
    *(char **) field = text;
  }
}

static void
set_property (GObject *object, guint id, const GValue *value, GParamSpec *property)
{
  Plugin *self = (Plugin *) object;
  const SmapParam *param = definition_of (self)->params + id - 1;
  gpointer field = self->params + param->offset;
  if (param->kind == SMAP_PARAM_INT) {
    *(int *) field = g_value_get_int (value);
  } else if (param->kind == SMAP_PARAM_DOUBLE) {
    *(double *) field = g_value_get_double (value);
  } else if (param->kind == SMAP_PARAM_BOOLEAN) {
    *(gboolean *) field = g_value_get_boolean (value);
  } else {
    const char *text = g_value_get_string (value);
    g_free (self->texts[id - 1]);
    self->texts[id - 1] = text && *text ? g_strdup (text) : NULL;
    store_text (param, property, self->texts[id - 1], field);
  }
}

static void
get_property (GObject *object, guint id, GValue *value, GParamSpec *property)
{
  Plugin *self = (Plugin *) object;
  const SmapParam *param = definition_of (self)->params + id - 1;
  gpointer field = self->params + param->offset;
  if (param->kind == SMAP_PARAM_INT)
    g_value_set_int (value, *(int *) field);
  else if (param->kind == SMAP_PARAM_DOUBLE)
    g_value_set_double (value, *(double *) field);
  else if (param->kind == SMAP_PARAM_BOOLEAN)
    g_value_set_boolean (value, *(gboolean *) field);
  else
    g_value_set_string (value, self->texts[id - 1]);
}

static void
finalize (GObject *object)
{
  Plugin *self = (Plugin *) object;
  const SmapDefinition *definition = definition_of (self);
  for (guint i = 0; i < definition->n_params; i++) {
    if (definition->params[i].kind == SMAP_PARAM_COLUMNS)
      store_text (definition->params + i, NULL, NULL, self->params + definition->params[i].offset);
    g_free (self->texts[i]);
  }
  g_free (self->texts);
  g_free (self->params);
  G_OBJECT_CLASS (g_type_class_peek (G_TYPE_OBJECT))->finalize (object);
}

static void
init_class (gpointer class, gpointer data)
{
  const SmapDefinition *definition = data;
  GObjectClass *object_class = class;
  ((PluginClass *) class)->definition = definition;
  object_class->set_property = set_property;
  object_class->get_property = get_property;
  object_class->finalize = finalize;
  for (guint i = 0; i < definition->n_params && definition->params[i].name; i++)
    g_object_class_install_property (class, i + 1,
                                     smap_param_new_property (definition->params + i));
}

static void
init_instance (GTypeInstance *instance, gpointer class)
{
  const SmapDefinition *definition = ((PluginClass *) class)->definition;
  Plugin *self = (Plugin *) instance;
  self->params = g_malloc0 (definition->params_size);
  self->texts = g_new0 (char *, definition->n_params);
}

static gpointer
make (Plugin *self, SmapDataset *data, SmapJob *job, GError **error)
{
  return definition_of (self)->make (data, self->params, job, error);
}

static gboolean
act (Plugin *self, SmapDataset *data, SmapJob *job, GError **error)
{
  return definition_of (self)->act (data, self->params, job, error);
}

static gboolean
read_source (SmapLoader *self, SmapSource *source, SmapSink *sink, SmapJob *job, GError **error)
{
  return definition_of (self)->read (source, sink, ((Plugin *) self)->params, job, error);
}

static int
probe_source (SmapLoader *self, SmapSource *source)
{
  return definition_of (self)->probe (source);
}

static SmapRecordSet *
locate (SmapLayout *self, SmapDataset *data, const char *mark, SmapJob *job, GError **error)
{
  return definition_of (self)->locate (data, mark, ((Plugin *) self)->params, job, error);
}

static void
init_interface (gpointer interface, gpointer data)
{
  const SmapDefinition *definition = data;
  if (definition->stage == SMAP_STAGE_LOADER) {
    SmapLoaderInterface *loader = interface;
    loader->read = read_source;
    loader->probe = definition->probe ? probe_source : NULL;
    return;
  }
  if (definition->stage == SMAP_STAGE_LAYOUT && definition->locate)
    ((SmapLayoutInterface *) interface)->locate = locate;
  /* The other interfaces differ only in the types that `run` points to. */
  struct {
    GTypeInterface parent;
    GCallback run;
  } *stage = interface;
  stage->run = definition->make ? G_CALLBACK (make) : G_CALLBACK (act);
}

void
smap_definition_register (const SmapDefinition *definition, gpointer module)
{
  if (definition->abi != SMAP_ABI || definition->revision > SMAP_REVISION)
    return;
  /* libpeas never unloads a C module, so the type is static and the address names it. */
  g_autofree char *name = g_strdup_printf ("SmapPlugin-%p", (const void *) definition);
  GType type = g_type_from_name (name), interface = smap_stage_interface (definition->stage);
  if (!type) {
    GTypeInfo info = { .class_size = sizeof (PluginClass),
                       .class_init = init_class,
                       .class_data = definition,
                       .instance_size = sizeof (Plugin),
                       .instance_init = init_instance };
    GInterfaceInfo implementation = { init_interface, NULL, (gpointer) definition };
    type = g_type_register_static (G_TYPE_OBJECT, name, &info, 0);
    g_type_add_interface_static (type, interface, &implementation);
  }
  peas_object_module_register_extension_type (module, interface, type);
}
