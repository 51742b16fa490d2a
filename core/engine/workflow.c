#include "workflow.h"

enum {
  LEAST_PAGE_SIDE = 100,
  GREATEST_PAGE_SIDE = 16000
};

static void
free_setting (gpointer data)
{
  Setting *setting = data;
  g_free (setting->step);
  g_free (setting->name);
  g_free (setting->value);
  g_free (setting->folder);
  g_free (setting->sha256);
  g_free (setting->sample);
  g_free (setting->origin);
  g_free (setting);
}

static void
free_step (gpointer data)
{
  Step *step = data;
  g_free (step->id);
  g_free (step->plugin);
  g_free (step->from);
  g_free (step->replaced);
  g_free (step->origin);
  g_free (step);
}

static void
free_requirement (gpointer data)
{
  Requirement *requirement = data;
  g_free (requirement->metric);
  g_free (requirement->step);
  g_free (requirement->origin);
  g_free (requirement);
}

static void
free_input (gpointer data)
{
  Input *input = data;
  g_free (input->path);
  g_free (input->sha256);
  g_free (input);
}

Workflow *
workflow_new (const char *name)
{
  Workflow *self = g_new0 (Workflow, 1);
  self->name = g_strdup (name);
  self->seed = 1;
  self->page = (SmapSize){ 2400, 1800 };
  self->view = view_state_new ();
  self->inputs = g_ptr_array_new_with_free_func (free_input);
  self->steps = g_ptr_array_new_with_free_func (free_step);
  self->requirements = g_ptr_array_new_with_free_func (free_requirement);
  self->settings = g_ptr_array_new_with_free_func (free_setting);
  self->code = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  return self;
}

void
workflow_free (Workflow *self)
{
  g_free (self->name);
  g_free (self->title);
  g_free (self->description);
  g_free (self->filter);
  view_state_free (self->view);
  g_ptr_array_unref (self->inputs);
  g_ptr_array_unref (self->steps);
  g_ptr_array_unref (self->requirements);
  g_ptr_array_unref (self->settings);
  g_hash_table_unref (self->code);
  g_free (self);
}

void
workflow_add_input (Workflow *self, const char *path, const char *sha256)
{
  Input input = { g_strdup (path), g_strdup (sha256) };
  g_ptr_array_add (self->inputs, g_memdup2 (&input, sizeof input));
}

char *
workflow_suggest_step (const Workflow *self, const char *id, const char *const *ids)
{
  for (guint i = 0; i < self->steps->len; i++) {
    const Step *step = self->steps->pdata[i];
    const char *slash = strchr (step->plugin, '/');
    if (g_str_equal (slash ? slash + 1 : step->plugin, id) && g_strv_contains (ids, step->id))
      return g_strdup_printf ("it is the plugin of the step '%s', so write that id", step->id);
  }
  return smap_suggest (id, ids);
}

static int
find_step (Workflow *self, const char *id, GError **error)
{
  g_autofree const char **ids = g_new0 (const char *, self->steps->len + 1);
  for (guint i = 0; i < self->steps->len; i++) {
    ids[i] = ((Step *) self->steps->pdata[i])->id;
    if (g_str_equal (ids[i], id))
      return (int) i;
  }
  g_autofree char *cure = workflow_suggest_step (self, id, ids);
  smap_fail (error, SMAP_ERROR_USAGE, "there is no step '%s'; %s", id, cure);
  return -1;
}

Step *
workflow_add_step (Workflow *self, const char *id, const char *plugin, const char *after,
                   const char *origin, GError **error)
{
  if (!g_regex_match_simple ("^[A-Za-z][A-Za-z0-9_-]*\\z", id, 0, 0))
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "'%s' cannot be a step's id; use a letter, then letters, digits and dashes",
                      id);
  int namesake = find_step (self, id, NULL);
  if (namesake >= 0)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "the step at %s already has the id '%s'; choose another",
                      ((Step *) self->steps->pdata[namesake])->origin, id);
  int above = after ? find_step (self, after, error) : (int) self->steps->len - 1;
  if (after && above < 0)
    return NULL;
  Step *step = g_new (Step, 1);
  *step = (Step){ .id = g_strdup (id), .plugin = g_strdup (plugin), .origin = g_strdup (origin) };
  g_ptr_array_insert (self->steps, above + 1, step);
  return step;
}

Setting *
workflow_add_setting (Workflow *self, const char *step, const char *name, const char *value,
                      const char *folder, const char *origin)
{
  Setting *setting = g_new (Setting, 1);
  *setting =
      (Setting){ g_strdup (step),  g_strdup (name), g_strdup (value), g_strdup (folder), NULL,
                 g_strdup (origin) };
  g_ptr_array_add (self->settings, setting);
  return setting;
}

gboolean
workflow_use (Workflow *self, const char *id, const char *plugin, const char *origin,
              GError **error)
{
  int index = find_step (self, id, error);
  if (index < 0)
    return FALSE;
  Step *step = self->steps->pdata[index];
  if (!step->replaced)
    step->replaced = g_steal_pointer (&step->plugin);
  g_free (step->plugin);
  g_free (step->origin);
  step->plugin = g_strdup (plugin);
  step->origin = g_strdup (origin);
  for (guint i = self->settings->len; i-- > 0;)
    if (g_str_equal (((Setting *) self->settings->pdata[i])->step, id))
      g_ptr_array_remove_index (self->settings, i);
  return TRUE;
}

gboolean
workflow_set_seed (Workflow *self, const char *text, GError **error)
{
  if (g_ascii_string_to_unsigned (text, 10, 0, G_MAXUINT64, &self->seed, NULL))
    return TRUE;
  smap_fail (error, SMAP_ERROR_USAGE, "'%s' is not a seed; write a whole number, 0 or more", text);
  return FALSE;
}

gboolean
workflow_set_page (Workflow *self, const char *text, GError **error)
{
  g_auto (GStrv) sides = g_strsplit (text, "x", 2);
  guint64 width, height;
  if (!sides[0] || !sides[1] ||
      !g_ascii_string_to_unsigned (sides[0], 10, LEAST_PAGE_SIDE, GREATEST_PAGE_SIDE, &width,
                                   NULL) ||
      !g_ascii_string_to_unsigned (sides[1], 10, LEAST_PAGE_SIDE, GREATEST_PAGE_SIDE, &height,
                                   NULL)) {
    smap_fail (error, SMAP_ERROR_USAGE,
               "'%s' is not a page size; write one as 1600x1200, each side from %d to %d pixels",
               text, LEAST_PAGE_SIDE, GREATEST_PAGE_SIDE);
    return FALSE;
  }
  self->page = (SmapSize){ (double) width, (double) height };
  return TRUE;
}

gboolean
workflow_set_expression (char **field, const char *text, GError **error)
{
  g_free (*field);
  *field = *text ? g_strdup (text) : NULL;
  return !*text || smap_expression_check (text, error);
}

Step *
workflow_find_step (const Workflow *self, const char *id)
{
  for (guint i = 0; i < self->steps->len; i++)
    if (g_strcmp0 (((Step *) self->steps->pdata[i])->id, id) == 0)
      return self->steps->pdata[i];
  return NULL;
}

const Setting *
workflow_find_setting (const Workflow *self, const char *step, const char *name)
{
  for (guint i = self->settings->len; i-- > 0;) {
    const Setting *setting = self->settings->pdata[i];
    if (g_str_equal (setting->step, step) && g_str_equal (setting->name, name))
      return setting;
  }
  return NULL;
}
