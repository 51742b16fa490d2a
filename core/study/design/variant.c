#include "variant.h"

#include "changes.h"

enum {
  LONGEST_FOLDER_NAME = 100
};

typedef struct {
  Target target;
  guint combination;
  gboolean unvaried;
  const xmlNode *forced; /* a change to apply even where it does not fit, for the error it gives */
  GHashTable *applied;   /* collects the changes that fitted; may be NULL */
  gboolean is_repeat; /* it differs from an earlier variant only in a factor that does not apply */
} Builder;

guint
variant_stride (const Study *study, guint factor)
{
  guint stride = 1;
  for (guint i = factor + 1; i < study->factors->len; i++)
    stride *= ((Factor *) study->factors->pdata[i])->levels->len;
  return stride;
}

static guint
level_of (const Builder *builder, guint index)
{
  const Study *study = builder->target.study;
  const Factor *factor = study->factors->pdata[index];
  return builder->combination / variant_stride (study, index) % factor->levels->len;
}

/* The variant's <data> or <workflow>, or NULL. */
static xmlNode *
choose_listed (const Builder *builder, Variant *variant, FactorKind kind)
{
  const GPtrArray *factors = builder->target.study->factors;
  for (guint i = 0; i < factors->len; i++) {
    const Factor *factor = factors->pdata[i];
    if (factor->kind == kind) {
      variant->levels->pdata[i] = factor->levels->pdata[level_of (builder, i)];
      return factor->nodes->pdata[level_of (builder, i)];
    }
  }
  return NULL;
}

static Workflow *
open_workflow (const Study *study, xmlNode *listed, GError **error)
{
  const char *name =
      listed ? xml_attribute (listed, "name") : xml_attribute (study->root, "workflow");
  g_autofree char *beside = g_canonicalize_filename (name, study->folder);
  gboolean is_file = g_file_test (beside, G_FILE_TEST_IS_REGULAR) || strpbrk (name, "/.");
  Workflow *workflow = workflow_open (is_file ? beside : name, error);
  if (!workflow)
    study_blame (study, listed ? listed : study->root, error);
  return workflow;
}

static void
set_inputs (const Study *study, Workflow *workflow, xmlNode *data)
{
  char **given = study->request->inputs;
  if (data || (given && given[0]))
    g_ptr_array_set_size (workflow->inputs, 0);
  for (guint i = 0; given && given[i]; i++)
    workflow_add_input (workflow, given[i], NULL);
  g_autoptr (GPtrArray) nodes = elements_named (data, "input");
  if (data && xml_attribute (data, "path"))
    g_ptr_array_insert (nodes, 0, data);
  for (guint i = 0; i < nodes->len; i++) {
    g_autofree char *path =
        g_canonicalize_filename (xml_attribute (nodes->pdata[i], "path"), study->folder);
    workflow_add_input (workflow, path, NULL);
  }
}

static gboolean
add_filter (Workflow *workflow, const char *filter, GError **error)
{
  if (!filter || !*filter)
    return TRUE;
  g_autofree char *both = workflow->filter
                              ? g_strdup_printf ("(%s) AND (%s)", workflow->filter, filter)
                              : g_strdup (filter);
  return workflow_set_expression (&workflow->filter, both, error);
}

static gboolean
set_view (const Study *study, Workflow *workflow, xmlNode *data, GError **error)
{
  const char *page = xml_attribute (study->root, "page");
  if ((page && !workflow_set_page (workflow, page, error)) ||
      !add_filter (workflow, xml_attribute (study->root, "filter"), error))
    return study_blame (study, study->root, error);
  if (data && !add_filter (workflow, xml_attribute (data, "filter"), error))
    return study_blame (study, data, error);
  return add_filter (workflow, study->request->filter, error);
}

static gboolean
takes (const Builder *builder, const xmlNode *node)
{
  gboolean fits = node == builder->forced || change_fits (&builder->target, node);
  if (fits && builder->applied)
    g_hash_table_add (builder->applied, (gpointer) node);
  return fits;
}

static gboolean
apply_fixed (const Builder *builder, xmlNode *parent, gboolean settings, GError **error)
{
  for (xmlNode *node = xmlFirstElementChild (parent); node; node = xmlNextElementSibling (node)) {
    if (settings ? !xml_is (node, "set") : !xml_is (node, "add") && !xml_is (node, "use"))
      continue;
    /* A workflow's own changes must fit it. */
    if ((xml_is (parent, "workflow") || takes (builder, node)) &&
        !change_apply (&builder->target, node, xml_attribute (node, settings ? "value" : "plugin"),
                       error))
      return FALSE;
  }
  return TRUE;
}

static gboolean
apply_varied (Builder *builder, Variant *variant, FactorKind kind, GError **error)
{
  const GPtrArray *factors = builder->target.study->factors;
  for (guint i = 0; i < factors->len && !builder->unvaried; i++) {
    const Factor *factor = factors->pdata[i];
    guint level = level_of (builder, i);
    if (factor->kind != kind)
      continue;
    if (!takes (builder, factor->nodes->pdata[level])) {
      builder->is_repeat |= level > 0;
      continue;
    }
    variant->levels->pdata[i] = factor->levels->pdata[level];
    if (!change_apply (&builder->target, factor->nodes->pdata[level], variant->levels->pdata[i],
                       error))
      return FALSE;
  }
  return TRUE;
}

static void
name_variant (const Study *study, Variant *variant)
{
  GString *name = g_string_new (NULL), *folder = g_string_new (NULL);
  for (guint i = 0; i < study->factors->len; i++) {
    const Factor *factor = study->factors->pdata[i];
    const char *level = variant->levels->pdata[i];
    if (!level || (factor->levels->len == 1 && factor->kind <= FACTOR_WORKFLOW))
      continue;
    g_string_append (name, name->len ? " " : "");
    if (factor->kind == FACTOR_PARAMETER)
      g_string_append_printf (name, "%s=", xml_attribute (factor->nodes->pdata[0], "param"));
    else if (factor->kind == FACTOR_PLUGIN && g_str_equal (level, "none"))
      g_string_append_printf (name, "%s=", factor->name);
    g_string_append (name, level);
  }
  if (name->len == 0)
    g_string_assign (name, variant->workflow->name);
  for (const char *c = name->str; *c && folder->len < LONGEST_FOLDER_NAME; c++)
    if (g_ascii_isalnum (*c) || (*c == '.' && folder->len > 0))
      g_string_append_c (folder, g_ascii_tolower (*c));
    else if (folder->len > 0 && g_ascii_isalnum (folder->str[folder->len - 1]))
      g_string_append_c (folder, *c == ' ' ? '_' : '-');
  if (folder->len == 0)
    g_string_assign (folder, "variant");
  variant->name = g_string_free (name, FALSE);
  variant->folder = g_string_free (folder, FALSE);
}

static Variant *
build (Builder *builder, GError **error)
{
  const Study *study = builder->target.study;
  g_autoptr (Variant) self = g_new0 (Variant, 1);
  self->combination = builder->combination;
  self->levels = g_ptr_array_new ();
  g_ptr_array_set_size (self->levels, (int) study->factors->len);
  xmlNode *data = choose_listed (builder, self, FACTOR_DATA);
  xmlNode *listed = choose_listed (builder, self, FACTOR_WORKFLOW);
  builder->target.workflow = self->workflow = open_workflow (study, listed, error);
  if (!self->workflow)
    return NULL;
  set_inputs (study, self->workflow, data);
  if (!set_view (study, self->workflow, data, error))
    return NULL;
  for (int settings = FALSE; settings <= TRUE; settings++)
    if (!apply_fixed (builder, study->root, settings, error) ||
        !apply_fixed (builder, listed, settings, error) ||
        !apply_varied (builder, self, settings ? FACTOR_PARAMETER : FACTOR_PLUGIN, error))
      return NULL;
  name_variant (study, self);
  self->plan = plan_new (self->workflow, builder->target.registry, error);
  if (!self->plan)
    g_prefix_error (error, "variant '%s': ", self->name);
  return self->plan ? g_steal_pointer (&self) : NULL;
}

Variant *
variant_new (const Study *study, Registry *registry, guint combination, GError **error)
{
  return build (&(Builder){ { study, registry }, combination }, error);
}

Variant *
variant_new_unvaried (const Study *study, Registry *registry, guint combination, GError **error)
{
  return build (&(Builder){ { study, registry }, combination, .unvaried = TRUE }, error);
}

void
variant_free (Variant *self)
{
  g_free (self->name);
  g_free (self->folder);
  g_ptr_array_unref (self->levels);
  g_clear_pointer (&self->plan, plan_free);
  g_clear_pointer (&self->workflow, workflow_free);
  g_free (self);
}

static void
make_unique (char **name, GHashTable *taken, const char *joint)
{
  g_autofree char *plain = g_strdup (*name);
  for (guint number = 2; g_hash_table_contains (taken, *name); number++) {
    g_free (*name);
    *name = g_strdup_printf ("%s%s%u", plain, joint, number);
  }
  g_hash_table_add (taken, *name);
}

static gboolean
check_all_applied (const Target *first, GHashTable *applied, GPtrArray *warnings, GError **error)
{
  const Study *study = first->study;
  for (xmlNode *node = xmlFirstElementChild (study->root); node;
       node = xmlNextElementSibling (node)) {
    if (!xml_attribute (node, "step") || g_hash_table_contains (applied, node))
      continue;
    if (first->workflow->inputs->len > 0 && change_is_of_sample (first, node)) {
      g_autofree char *origin = study_origin (study, node);
      g_ptr_array_add (
          warnings,
          g_strdup_printf (
              "%s: '%s' is left out: it belongs to the generated sample, which the input replaces",
              origin, xml_attribute (node, "param")));
      continue;
    }
    g_autoptr (Variant) forced = build (&(Builder){ *first, .forced = node }, error);
    if (!forced)
      return FALSE;
    smap_fail (error, SMAP_ERROR_USAGE, "no workflow has a step '%s'; write one in with <add>",
               xml_attribute (node, "step"));
    return study_blame (study, node, error);
  }
  return TRUE;
}

GPtrArray *
variants_of (const Study *study, Registry *registry, GPtrArray *warnings, GError **error)
{
  g_autoptr (GPtrArray) variants = g_ptr_array_new_with_free_func ((GDestroyNotify) variant_free);
  g_autoptr (GHashTable) applied = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) folders = g_hash_table_new (g_str_hash, g_str_equal);
  const Factor *first = study->factors->len ? study->factors->pdata[0] : NULL;
  guint n_combinations = first ? first->levels->len * variant_stride (study, 0) : 1;
  for (guint combination = 0; combination < n_combinations; combination++) {
    Builder builder = { { study, registry }, combination, .applied = applied };
    g_autoptr (Variant) variant = build (&builder, error);
    if (!variant)
      return NULL;
    if (builder.is_repeat)
      continue;
    make_unique (&variant->name, names, " #");
    make_unique (&variant->folder, folders, "~");
    g_ptr_array_add (variants, g_steal_pointer (&variant));
  }
  Target target = { study, registry, ((Variant *) variants->pdata[0])->workflow };
  return check_all_applied (&target, applied, warnings, error) ? g_steal_pointer (&variants) : NULL;
}
