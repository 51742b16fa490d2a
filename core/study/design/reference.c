#include "reference.h"

#include "engine/wiring.h"
#include "values/values.h"

const char *const item_kind_names[] = { "terms", "documents", "topics", "nodes", NULL };
static const char *const sameness_names[] = { "records", "kind", "items", NULL };

typedef struct {
  const Study *study;
  Registry *registry;
  Reference *reference;
} Reader;

static void
free_instrument (gpointer data)
{
  g_object_unref (((Instrument *) data)->plugin);
  g_free (data);
}

/* The name's place among @names, or -1 with an error. */
static int
choose_name (const char *name, const char *const *names, const char *what, GError **error)
{
  for (int i = 0; names[i]; i++)
    if (g_str_equal (names[i], name))
      return i;
  g_autofree char *cure = smap_suggest (name, names);
  smap_fail (error, SMAP_ERROR_USAGE, "there is no %s '%s'; %s", what, name, cure);
  return -1;
}

static const Manifest *
find_plugin (Registry *registry, SmapStage stage, const char *name, GError **error)
{
  GPtrArray *all = registry_manifests (registry);
  g_autofree const char **names = g_new0 (const char *, all->len + 1);
  for (guint i = 0, n = 0; i < all->len; i++) {
    const Manifest *manifest = all->pdata[i];
    if (manifest->stage != stage)
      continue;
    if (g_str_equal (manifest->name, name) || g_str_equal (manifest->full_name, name))
      return manifest;
    names[n++] = manifest->name;
  }
  choose_name (name, names, stage_names[stage], error);
  return NULL;
}

static Instrument *
add_instrument (const Reader *reader, GPtrArray *list, const Manifest *manifest, GError **error)
{
  Instrument instrument = { manifest, registry_create (reader->registry, manifest, error), -1 };
  if (!instrument.plugin)
    return NULL;
  g_ptr_array_add (list, g_memdup2 (&instrument, sizeof instrument));
  return list->pdata[list->len - 1];
}

static gboolean
set_parameter (const Study *study, GObject *plugin, const xmlNode *node, GError **error)
{
  const char *name = xml_attribute (node, "name"), *value = xml_attribute (node, "value");
  GParamSpec *property = g_param_spec_is_valid_name (name)
                             ? g_object_class_find_property (G_OBJECT_GET_CLASS (plugin), name)
                             : NULL;
  g_autofree char *path = property && smap_param_kind (property) == SMAP_PARAM_FILE && *value
                              ? g_canonicalize_filename (value, study->folder)
                              : NULL;
  return smap_param_set (plugin, name, path ? path : value, error) ||
         study_blame (study, node, error);
}

static gboolean
has_plugin (const GPtrArray *list, const Manifest *manifest)
{
  for (guint i = 0; i < list->len; i++)
    if (((Instrument *) list->pdata[i])->manifest == manifest)
      return TRUE;
  return FALSE;
}

static gboolean
read_instruments (const Reader *reader, GPtrArray *list, const GPtrArray *nodes, SmapStage stage,
                  GError **error)
{
  const Study *study = reader->study;
  for (guint i = 0; i < nodes->len; i++) {
    xmlNode *node = nodes->pdata[i];
    const Manifest *manifest =
        find_plugin (reader->registry, stage, xml_attribute (node, "plugin"), error);
    if (manifest && node->doc == study->defaults && has_plugin (list, manifest))
      continue;
    Instrument *instrument = manifest ? add_instrument (reader, list, manifest, error) : NULL;
    const char *kind = xml_attribute (node, "items");
    if (instrument && kind)
      instrument->kind = choose_name (kind, item_kind_names, "kind of items", error);
    if (!instrument || (kind && instrument->kind < 0))
      return study_blame (study, node, error);
    instrument->is_default = node->doc == study->defaults;
    for (xmlNode *param = xmlFirstElementChild (node); param; param = xmlNextElementSibling (param))
      if (!set_parameter (study, instrument->plugin, param, error))
        return FALSE;
  }
  return TRUE;
}

/* The study's elements of that name within <reference>, or if it has none the default ones. */
static GPtrArray *
reference_elements (const Study *study, const char *name)
{
  GPtrArray *found = g_ptr_array_new ();
  xmlNode *roots[] = { study->root, xmlDocGetRootElement (study->defaults) };
  for (guint i = 0; i < G_N_ELEMENTS (roots) && found->len == 0; i++) {
    g_autoptr (GPtrArray) references = elements_named (roots[i], "reference");
    for (guint j = 0; j < references->len; j++)
      g_ptr_array_extend_and_steal (found, elements_named (references->pdata[j], name));
  }
  return found;
}

static void
read_classes (const Study *study, Reference *self)
{
  g_autoptr (GPtrArray) nodes = reference_elements (study, "classes");
  g_autoptr (GStrvBuilder) columns = g_strv_builder_new ();
  if (study->request->classes)
    g_strv_builder_add (columns, study->request->classes);
  for (guint i = 0; i < nodes->len && !study->request->classes; i++) {
    g_strv_builder_add (columns, xml_attribute (nodes->pdata[i], "column"));
    self->classes_are_default = ((xmlNode *) nodes->pdata[i])->doc == study->defaults;
  }
  self->classes = g_strv_builder_end (columns);
}

/* Label sizes suit one map's units, so the default is no plugin's but the first workflow's. */
static void
borrow_labels (const Reader *reader)
{
  const Study *study = reader->study;
  GPtrArray *labels = reader->reference->labels;
  guint n_workflows = 1, stride = 0;
  for (guint i = 0; i < study->factors->len; i++)
    if (((Factor *) study->factors->pdata[i])->kind == FACTOR_WORKFLOW) {
      n_workflows = ((Factor *) study->factors->pdata[i])->levels->len;
      stride = variant_stride (study, i);
    }
  for (guint i = 0; i < n_workflows && labels->len == 0; i++) {
    g_autoptr (Variant) plain = variant_new_unvaried (study, reader->registry, i * stride, NULL);
    if (!plain) /* a factor gives a parameter that it cannot do without */
      plain = variant_new (study, reader->registry, i * stride, NULL);
    for (guint j = plain ? plain->plan->steps->len : 0; j-- > 0 && labels->len == 0;) {
      const PlanStep *step = plain->plan->steps->pdata[j];
      Instrument instrument = { step->manifest, step->plugin, -1, TRUE };
      if (step->manifest->adds == SMAP_LABELS && g_object_ref (step->plugin))
        g_ptr_array_add (labels, g_memdup2 (&instrument, sizeof instrument));
    }
  }
}

/* For a name that may be STEP.FIGURE. */
static const char *
figure_without_step (const char *name)
{
  const char *dot = strchr (name, '.');
  return dot ? dot + 1 : name;
}

static const Manifest *
require_reporter (Registry *registry, const char *name, GError **error)
{
  GPtrArray *all = registry_manifests (registry);
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  for (guint i = all->len; i-- > 0;) {
    const Manifest *manifest = all->pdata[i];
    if (manifest_reports (manifest, name))
      return manifest;
    for (guint j = 0; j < manifest->figures->len; j++)
      g_ptr_array_add (names, (gpointer) g_array_index (manifest->figures, SmapFigure, j).name);
  }
  choose_name (name, (const char *const *) names->pdata, "figure", error);
  return NULL;
}

/* To name a figure, and no step, is to ask for its metric. With none named, the study's own metrics
 * lead. */
static gboolean
read_headline (const Reader *reader, GError **error)
{
  Reference *self = reader->reference;
  const char *named = xml_attribute (reader->study->root, "metrics");
  g_autoptr (GString) list = g_string_new (named);
  for (guint i = 0; i < self->metrics->len && !named; i++) {
    const Instrument *metric = self->metrics->pdata[i];
    for (guint j = 0; j < metric->manifest->figures->len && !metric->is_default; j++)
      g_string_append_printf (list, "%s ",
                              g_array_index (metric->manifest->figures, SmapFigure, j).name);
  }
  if (!named)
    g_string_append (list,
                     xml_attribute (xmlDocGetRootElement (reader->study->defaults), "metrics"));
  self->headline = split_at_blanks (list->str);
  for (guint i = 0; named && self->headline[i]; i++) {
    const char *figure = figure_without_step (self->headline[i]);
    const Manifest *reporter = require_reporter (reader->registry, figure, error);
    if (!reporter || (figure == self->headline[i] && reporter->stage == SMAP_STAGE_METRIC &&
                      !has_plugin (self->metrics, reporter) &&
                      !add_instrument (reader, self->metrics, reporter, error)))
      return study_blame (reader->study, reader->study->root, error);
  }
  return TRUE;
}

static gboolean
read_samenesses (const Reader *reader, xmlNode *root, GError **error)
{
  g_autoptr (GPtrArray) nodes = elements_named (root, "comparable");
  for (guint i = 0; i < nodes->len; i++) {
    int same = choose_name (xml_attribute (nodes->pdata[i], "same"), sameness_names,
                            "choice for `same` called", error);
    if (same < 0)
      return study_blame (reader->study, nodes->pdata[i], error);
    g_auto (GStrv) figures = split_at_blanks (xml_attribute (nodes->pdata[i], "metrics"));
    for (guint j = 0; figures[j]; j++) {
      if (root == reader->study->root && !require_reporter (reader->registry, figures[j], error))
        return study_blame (reader->study, nodes->pdata[i], error);
      g_hash_table_replace (reader->reference->samenesses, g_strdup (figures[j]),
                            (gpointer) (sameness_names + same));
    }
  }
  return TRUE;
}

Reference *
reference_new (const Study *study, Registry *registry, GError **error)
{
  g_autoptr (Reference) self = g_new0 (Reference, 1);
  self->features = g_ptr_array_new_with_free_func (free_instrument);
  self->similarities = g_ptr_array_new_with_free_func (free_instrument);
  self->labels = g_ptr_array_new_with_free_func (free_instrument);
  self->metrics = g_ptr_array_new_with_free_func (free_instrument);
  self->samenesses = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  read_classes (study, self);
  xmlNode *defaults = xmlDocGetRootElement (study->defaults);
  g_autoptr (GPtrArray) features = reference_elements (study, "features");
  g_autoptr (GPtrArray) similarities = reference_elements (study, "similarity");
  g_autoptr (GPtrArray) labels = reference_elements (study, "labels");
  g_autoptr (GPtrArray) metrics = elements_named (study->root, "metric");
  g_ptr_array_extend_and_steal (metrics, elements_named (defaults, "metric"));
  Reader reader = { study, registry, self };
  if (!read_instruments (&reader, self->features, features, SMAP_STAGE_PREPROCESSOR, error) ||
      !read_instruments (&reader, self->similarities, similarities, SMAP_STAGE_SIMILARITY, error) ||
      !read_instruments (&reader, self->labels, labels, SMAP_STAGE_PREPROCESSOR, error) ||
      !read_instruments (&reader, self->metrics, metrics, SMAP_STAGE_METRIC, error) ||
      !read_headline (&reader, error) || !read_samenesses (&reader, defaults, error) ||
      !read_samenesses (&reader, study->root, error))
    return NULL;
  borrow_labels (&reader);
  return g_steal_pointer (&self);
}

void
reference_free (Reference *self)
{
  g_strfreev (self->classes);
  g_ptr_array_unref (self->features);
  g_ptr_array_unref (self->similarities);
  g_ptr_array_unref (self->labels);
  g_ptr_array_unref (self->metrics);
  g_strfreev (self->headline);
  g_hash_table_unref (self->samenesses);
  g_free (self);
}

Sameness
reference_sameness (const Reference *self, const char *figure)
{
  const char *const *entry = g_hash_table_lookup (self->samenesses, figure_without_step (figure));
  return entry ? entry - sameness_names : SAME_ITEMS;
}

gboolean
reference_check (const Reference *self, const Study *study, const GPtrArray *variants,
                 GError **error)
{
  for (guint i = 0; i < self->metrics->len; i++) {
    const Instrument *metric = self->metrics->pdata[i];
    gboolean fits = metric->is_default;
    for (guint j = 0; j < variants->len && !fits; j++) {
      const Plan *plan = ((Variant *) variants->pdata[j])->plan;
      SmapParts parts = ((PlanStep *) plan->steps->pdata[plan->steps->len - 1])->parts;
      parts |= parts & SMAP_ITEMS ? SMAP_NETWORK : 0;
      fits = wiring_check (plan->registry, metric->manifest, parts,
                           j + 1 == variants->len ? error : NULL);
    }
    if (!fits) {
      g_prefix_error (error, "%s: no variant can be scored as it asks: ", study->request->path);
      return FALSE;
    }
  }
  return TRUE;
}

char *
instrument_describe (const Instrument *self)
{
  GString *text = g_string_new (self->manifest->name);
  guint n_properties, n_set = 0;
  g_autofree GParamSpec **properties =
      g_object_class_list_properties (G_OBJECT_GET_CLASS (self->plugin), &n_properties);
  g_autoptr (GObject) fresh = g_object_new (G_OBJECT_TYPE (self->plugin), NULL);
  for (guint i = 0; i < n_properties; i++) {
    g_autofree char *value = smap_param_get (self->plugin, properties[i]);
    g_autofree char *usual = smap_param_get (fresh, properties[i]);
    if (!g_str_equal (value, usual))
      g_string_append_printf (text, "%s%s=%s", n_set++ ? ", " : " (", properties[i]->name, value);
  }
  return g_string_free (g_string_append (text, n_set ? ")" : ""), FALSE);
}
