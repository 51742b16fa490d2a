#include "manifest.h"

const char *const stage_names[] = { "loader",    "transform",  "preprocessor", "similarity",
                                    "reduction", "clustering", "overlap",      "layout",
                                    "overlay",   "metric",     "exporter",     NULL };

static const char *const part_names[] = { "records", "terms",     "items",    "features", "labels",
                                          "network", "positions", "clusters", "scene",    NULL };
static const char *const better_names[] = { "neither", "higher", "lower", NULL };

/* What a stage always needs and adds, whatever its plugin declares. */
static const struct {
  SmapParts needs, adds;
} stage_parts[] = {
  [SMAP_STAGE_LOADER] = { 0, SMAP_RECORDS },
  [SMAP_STAGE_TRANSFORM] = { SMAP_RECORDS, SMAP_RECORDS },
  [SMAP_STAGE_PREPROCESSOR] = { SMAP_RECORDS, 0 },
  [SMAP_STAGE_SIMILARITY] = { SMAP_ITEMS, SMAP_NETWORK },
  [SMAP_STAGE_REDUCTION] = { SMAP_ITEMS, SMAP_POSITIONS },
  [SMAP_STAGE_CLUSTERING] = { SMAP_ITEMS, SMAP_CLUSTERS },
  [SMAP_STAGE_OVERLAP] = { SMAP_POSITIONS, SMAP_POSITIONS },
  [SMAP_STAGE_LAYOUT] = { SMAP_RECORDS, SMAP_SCENE },
  [SMAP_STAGE_OVERLAY] = { SMAP_SCENE, SMAP_SCENE },
  [SMAP_STAGE_METRIC] = { SMAP_RECORDS, 0 },
  [SMAP_STAGE_EXPORTER] = { SMAP_RECORDS, 0 },
};

static int
find_name (const char *name, const char *const *names, const char *what, GError **error)
{
  for (int i = 0; names[i]; i++)
    if (g_str_equal (names[i], name))
      return i;
  g_autofree char *cure = smap_suggest (name, names);
  smap_fail (error, SMAP_ERROR_USAGE, "there is no %s '%s'; %s", what, name, cure);
  return -1;
}

gboolean
stage_parse (const char *name, SmapStage *stage, GError **error)
{
  int index = find_name (name, stage_names, "stage", error);
  *stage = MAX (index, 0);
  return index >= 0;
}

gboolean
manifest_name_is_valid (const char *name)
{
  return g_ascii_islower (*name) && !name[strspn (name, G_CSET_a_2_z G_CSET_DIGITS "-")];
}

char *
parts_to_text (SmapParts parts, const char *separator)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; part_names[i]; i++)
    if (parts & 1U << i)
      g_string_append_printf (text, "%s%s", text->len ? separator : "", part_names[i]);
  return g_string_free (text, FALSE);
}

static void
write_parts (GKeyFile *file, const char *key, SmapParts parts)
{
  g_autofree char *text = parts_to_text (parts, " ");
  if (parts)
    g_key_file_set_string (file, "Plugin", key, text);
}

char *
manifest_to_text (const SmapDefinition *definition, const char *name, const char *module)
{
  g_autoptr (GKeyFile) file = g_key_file_new ();
  g_key_file_set_string (file, "Plugin", "Name", name);
  g_key_file_set_string (file, "Plugin", "Module", module);
  g_key_file_set_string (file, "Plugin", "Description",
                         definition->summary ? definition->summary : "");
  g_key_file_set_integer (file, "Plugin", "X-ABI", (int) definition->abi);
  g_key_file_set_integer (file, "Plugin", "X-Revision", (int) definition->revision);
  g_key_file_set_string (file, "Plugin", "X-Stage", stage_names[definition->stage]);
  if (definition->reference)
    g_key_file_set_string (file, "Plugin", "X-Reference", definition->reference);
  write_parts (file, "X-Needs", definition->needs);
  write_parts (file, "X-Needs-Any", definition->needs_any);
  write_parts (file, "X-Adds", definition->adds);
  if (definition->automatic)
    g_key_file_set_boolean (file, "Plugin", "X-Automatic", TRUE);
  for (guint i = 0; definition->figures && definition->figures[i].name; i++) {
    const SmapFigure *figure = definition->figures + i;
    g_autofree char *key = g_strdup_printf ("X-Figure-%u", i + 1);
    g_autofree char *text = g_strdup_printf ("%s %s %s", figure->name, better_names[figure->better],
                                             figure->help ? figure->help : "");
    g_key_file_set_string (file, "Plugin", key, text);
  }
  return g_key_file_to_data (file, NULL, NULL);
}

static const char *
field (PeasPluginInfo *info, const char *key)
{
  const char *text = peas_plugin_info_get_external_data (info, key);
  return text ? text : "";
}

static gboolean
read_parts (PeasPluginInfo *info, const char *key, SmapParts *parts, GError **error)
{
  g_auto (GStrv) names = g_strsplit (field (info, key), " ", -1);
  for (guint i = 0; names[i]; i++) {
    if (!*names[i])
      continue;
    int index = find_name (names[i], part_names, "part", error);
    if (index < 0)
      return FALSE;
    *parts |= 1U << index;
  }
  return TRUE;
}

static gboolean
read_figures (PeasPluginInfo *info, GArray *figures, GError **error)
{
  for (;;) {
    g_autofree char *key = g_strdup_printf ("X-Figure-%u", figures->len + 1);
    g_auto (GStrv) words = g_strsplit (field (info, key), " ", 3);
    if (!words[0])
      return TRUE;
    int better = find_name (words[1] ? words[1] : "", better_names, "direction", error);
    if (better < 0)
      return FALSE;
    SmapFigure figure = { g_intern_string (words[0]), better,
                          g_intern_string (words[2] ? words[2] : "") };
    g_array_append_val (figures, figure);
  }
}

/* libpeas does not tell which loader a manifest names, so the files have to. */
static void
find_module (Manifest *self)
{
  static const char *const python_forms[] = { ".py", "/__init__.py" };
  const char *folder = peas_plugin_info_get_module_dir (self->info);
  const char *name = peas_plugin_info_get_module_name (self->info);
  self->module = g_strdup_printf ("%s/lib%s.so", folder, name);
  for (guint i = 0; i < 2 && !g_file_test (self->module, G_FILE_TEST_EXISTS); i++) {
    g_autofree char *path = g_strconcat (folder, "/", name, python_forms[i], NULL);
    self->is_python = g_file_test (path, G_FILE_TEST_EXISTS);
    if (self->is_python) {
      g_free (self->module);
      self->module = i == 0 ? g_steal_pointer (&path) : g_path_get_dirname (path);
    }
  }
}

/* A key that is absent counts as 1. */
static gboolean
check_not_newer (PeasPluginInfo *info, const char *key, guint newest, GError **error)
{
  g_autofree char *stated = g_strstrip (g_strdup (field (info, key)));
  guint64 number = 1;
  if (*stated && !g_ascii_string_to_unsigned (stated, 10, 1, G_MAXUINT64, &number, NULL))
    smap_fail (error, SMAP_ERROR_FAILED, "its %s is '%s'; write a whole number, such as %u", key,
               stated, newest);
  else if (number > newest)
    smap_fail (error, SMAP_ERROR_FAILED,
               "its %s is %s, and this Smap loads up to %u; use a newer Smap", key, stated, newest);
  else
    return TRUE;
  return FALSE;
}

Manifest *
manifest_read (PeasPluginInfo *info, GError **error)
{
  if (!*field (info, "X-ABI"))
    return smap_fail (error, SMAP_ERROR_FAILED, "it has no X-ABI; add X-ABI=%d", SMAP_ABI);
  if (!check_not_newer (info, "X-ABI", SMAP_ABI, error) ||
      !check_not_newer (info, "X-Revision", SMAP_REVISION, error))
    return NULL;
  const char *summary = peas_plugin_info_get_description (info);
  g_autoptr (Manifest) self = g_new0 (Manifest, 1);
  self->info = info;
  find_module (self);
  self->name = g_strdup (peas_plugin_info_get_name (info));
  self->summary = g_strdup (summary ? summary : "");
  self->reference = g_strdup (field (info, "X-Reference"));
  self->automatic = g_str_equal (field (info, "X-Automatic"), "true");
  self->figures = g_array_new (FALSE, FALSE, sizeof (SmapFigure));
  if (!manifest_name_is_valid (self->name))
    return smap_fail (error, SMAP_ERROR_FAILED, "its name may hold only a-z, digits and dashes");
  if (!stage_parse (field (info, "X-Stage"), &self->stage, error) ||
      !read_parts (info, "X-Needs", &self->needs, error) ||
      !read_parts (info, "X-Needs-Any", &self->needs_any, error) ||
      !read_parts (info, "X-Adds", &self->adds, error) ||
      !read_figures (info, self->figures, error))
    return NULL;
  self->full_name = g_strconcat (stage_names[self->stage], "/", self->name, NULL);
  if (!((self->needs | self->needs_any) && stage_parts[self->stage].needs == SMAP_RECORDS))
    self->needs |= stage_parts[self->stage].needs;
  if (self->stage != SMAP_STAGE_PREPROCESSOR)
    self->adds = stage_parts[self->stage].adds;
  return g_steal_pointer (&self);
}

void
manifest_free (Manifest *self)
{
  g_free (self->name);
  g_free (self->full_name);
  g_free (self->module);
  g_free (self->summary);
  g_free (self->reference);
  g_array_unref (self->figures);
  g_free (self);
}

gboolean
manifest_can_run_on (const Manifest *self, SmapParts parts)
{
  return (parts & self->needs) == self->needs && (!self->needs_any || parts & self->needs_any);
}

gboolean
manifest_reports (const Manifest *self, const char *figure)
{
  for (guint i = 0; i < self->figures->len; i++)
    if (g_str_equal (g_array_index (self->figures, SmapFigure, i).name, figure))
      return TRUE;
  return FALSE;
}
