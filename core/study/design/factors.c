#include "factors.h"

#include "values/values.h"

enum {
  MOST_VARIANTS = 10000
};

static void
free_factor (gpointer data)
{
  Factor *factor = data;
  g_free (factor->name);
  g_ptr_array_unref (factor->levels);
  g_ptr_array_unref (factor->nodes);
  g_free (factor);
}

/* Takes over @name. */
static Factor *
add_factor (GPtrArray *factors, FactorKind kind, char *name)
{
  Factor *factor = g_new (Factor, 1);
  *factor = (Factor){ kind, name, g_ptr_array_new_with_free_func (g_free), g_ptr_array_new () };
  g_ptr_array_add (factors, factor);
  return factor;
}

static gboolean
add_level (Factor *factor, const char *level, xmlNode *node, GError **error)
{
  if (g_ptr_array_find_with_equal_func (factor->levels, level, g_str_equal, NULL)) {
    smap_fail (error, SMAP_ERROR_USAGE, "'%s' is listed twice; remove one%s", level,
               factor->kind <= FACTOR_WORKFLOW ? ", or give it another label" : "");
    return FALSE;
  }
  g_ptr_array_add (factor->levels, g_strdup (level));
  g_ptr_array_add (factor->nodes, node);
  return TRUE;
}

/* For <data> and <workflow>: the label, else the file's name. */
static char *
label_of (xmlNode *node)
{
  if (xml_attribute (node, "label"))
    return g_strdup (xml_attribute (node, "label"));
  const char *path = xml_attribute (node, xml_is (node, "data") ? "path" : "name");
  if (!path && xmlFirstElementChild (node))
    path = xml_attribute (xmlFirstElementChild (node), "path");
  char *name = g_path_get_basename (path ? path : "sample");
  if (xml_is (node, "workflow") && g_str_has_suffix (name, ".xml"))
    *strrchr (name, '.') = '\0';
  return name;
}

static gboolean
read_listed (const Study *study, GPtrArray *factors, FactorKind kind, const char *element,
             GError **error)
{
  g_autoptr (GPtrArray) nodes = elements_named (study->root, element);
  Factor *factor = nodes->len ? add_factor (factors, kind, g_strdup (element)) : NULL;
  for (guint i = 0; factor && i < nodes->len; i++) {
    g_autofree char *label = label_of (nodes->pdata[i]);
    if (!add_level (factor, label, nodes->pdata[i], error))
      return study_blame (study, nodes->pdata[i], error);
  }
  return TRUE;
}

/* A step may be called as another column of the study's tables is. */
static char *
name_varied (const char *step, const char *param)
{
  static const char *const taken[] = { "variant", "seed",    "metric",      "value",
                                       "data",    "status",  "folder",      "workflow",
                                       "reason",  "seconds", "cpu_seconds", "peak_megabytes",
                                       "better",  "n",       "mean",        "low",
                                       "high",    "group",   "best",        NULL };
  if (!param && !g_strv_contains (taken, step))
    return g_strdup (step);
  return g_strconcat (step, ".", param ? param : "plugin", NULL);
}

static gboolean
read_varied (GPtrArray *factors, xmlNode *node, GError **error)
{
  const char *plugins = xml_attribute (node, "plugins"), *param = xml_attribute (node, "param");
  const char *values = xml_attribute (node, "values");
  Factor *factor = add_factor (factors, param ? FACTOR_PARAMETER : FACTOR_PLUGIN,
                               name_varied (xml_attribute (node, "step"), param));
  for (guint i = 0; i + 1 < factors->len; i++)
    if (g_str_equal (((Factor *) factors->pdata[i])->name, factor->name)) {
      smap_fail (error, SMAP_ERROR_USAGE, "%s is varied twice; join the two lists", factor->name);
      return FALSE;
    }
  g_auto (GStrv) words = split_at_blanks (param ? values : plugins);
  gboolean sound = TRUE;
  for (guint i = 0; words[i] && sound; i++)
    sound = add_level (factor, words[i], node, error);
  for (xmlNode *value = xmlFirstElementChild (node); value && sound;
       value = xmlNextElementSibling (value)) {
    g_autofree char *text = xml_content (value);
    sound = add_level (factor, g_strstrip (text), node, error);
  }
  gboolean is_mixed = param ? plugins != NULL : values || xmlFirstElementChild (node);
  if (!sound || (!is_mixed && factor->levels->len > 0))
    return sound;
  smap_fail (error, SMAP_ERROR_USAGE, "<vary> needs either plugins, or a param and its values; %s",
             "write plugins=\"pca tsne\", or param=\"count\" values=\"500 1000\"");
  return FALSE;
}

static gboolean
check_whole (const Study *study, GPtrArray *factors, GError **error)
{
  g_autoptr (GPtrArray) listed = elements_named (study->root, "workflow");
  double n_variants = 1;
  for (guint i = 0; i < factors->len; i++)
    n_variants *= ((Factor *) factors->pdata[i])->levels->len;
  if ((listed->len > 0) == (xml_attribute (study->root, "workflow") != NULL))
    smap_fail (error, SMAP_ERROR_USAGE, "a study has one workflow or a list of them; %s",
               "write either workflow=\"topic-map\", or a <workflow name=\"...\"/> for each");
  else if (n_variants > MOST_VARIANTS)
    smap_fail (error, SMAP_ERROR_USAGE, "the factors make %.0f variants; keep to %d or fewer",
               n_variants, MOST_VARIANTS);
  else
    return TRUE;
  return study_blame (study, study->root, error);
}

GPtrArray *
factors_read (const Study *study, GError **error)
{
  g_autoptr (GPtrArray) factors = g_ptr_array_new_with_free_func (free_factor);
  gboolean has_inputs = study->request->inputs && study->request->inputs[0];
  if ((!has_inputs && !read_listed (study, factors, FACTOR_DATA, "data", error)) ||
      !read_listed (study, factors, FACTOR_WORKFLOW, "workflow", error))
    return NULL;
  g_autoptr (GPtrArray) varied = elements_named (study->root, "vary");
  for (guint i = 0; i < varied->len; i++)
    if (!read_varied (factors, varied->pdata[i], error)) {
      study_blame (study, varied->pdata[i], error);
      return NULL;
    }
  return check_whole (study, factors, error) ? g_steal_pointer (&factors) : NULL;
}
