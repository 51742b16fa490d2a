#include "draft.h"

G_DEFINE_FINAL_TYPE (Draft, draft, G_TYPE_OBJECT)

static void
finalize (GObject *object)
{
  Draft *self = WORKBENCH_DRAFT (object);
  g_object_unref (self->session);
  g_free (self->step);
  g_free (self->parameter);
  smap_dataset_unref (self->data);
  node_data_free (self->nodes);
  substrate_free (self->substrate);
  substrate_free (self->committed);
  g_free (self->path);
  smap_scene_unref (self->scene);
  g_free (self->failure);
  g_free (self->saved_text);
  g_ptr_array_unref (self->undone);
  g_ptr_array_unref (self->done);
  g_free (self->rules);
  g_ptr_array_unref (self->members);
  G_OBJECT_CLASS (draft_parent_class)->finalize (object);
}

static void
draft_class_init (DraftClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("changed", draft_get_type (), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
  g_signal_new ("previewed", draft_get_type (), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
}

static void
draft_init (Draft *self)
{
  g_autoptr (SmapTable) nothing = smap_table_new (0);
  self->data = smap_dataset_new (nothing, NULL);
  self->nodes = node_data_new (self->data);
  self->substrate = substrate_new ();
  self->committed = substrate_new ();
  self->saved_text = substrate_to_text (self->substrate);
  self->selected = NO_REGION;
  self->undone = g_ptr_array_new_with_free_func ((GDestroyNotify) substrate_free);
  self->done = g_ptr_array_new_with_free_func ((GDestroyNotify) substrate_free);
  self->members = g_ptr_array_new_with_free_func ((GDestroyNotify) smap_record_set_unref);
}

Draft *
draft_new (Session *session, const char *step, const char *parameter)
{
  Draft *self = g_object_new (draft_get_type (), NULL);
  self->session = g_object_ref (session);
  self->step = g_strdup (step);
  self->parameter = g_strdup (parameter);
  return self;
}

static void
announce (Draft *self, gconstpointer origin)
{
  if (self->selected >= self->substrate->regions->len)
    self->selected = NO_REGION;
  self->origin = origin;
  self->is_showing = TRUE;
  g_signal_emit_by_name (self, "changed");
  self->is_showing = FALSE;
  self->origin = NULL;
}

void
draft_set_data (Draft *self, SmapDataset *data)
{
  smap_dataset_unref (self->data);
  node_data_free (self->nodes);
  self->data = smap_dataset_ref (data);
  self->nodes = node_data_new (data);
  g_clear_pointer (&self->rules, g_free);
  announce (self, NULL);
}

/* Takes @substrate. Returns the one that was committed before. */
static Substrate *
make_current (Draft *self, Substrate *substrate)
{
  Substrate *before = self->committed;
  substrate_free (self->substrate);
  self->substrate = substrate;
  self->committed = substrate_copy (substrate);
  self->gesture = NULL;
  return before;
}

void
draft_start (Draft *self, Substrate *substrate, const char *path)
{
  substrate_declare_used (substrate, self->nodes->attributes);
  substrate_free (make_current (self, substrate));
  g_ptr_array_set_size (self->done, 0);
  g_ptr_array_set_size (self->undone, 0);
  self->selected = 0;
  draft_mark_saved (self, path);
}

void
draft_replace (Draft *self, Substrate *substrate)
{
  substrate_free (self->substrate);
  self->substrate = substrate;
  self->selected = 0;
  draft_commit (self, NULL);
}

void
draft_commit (Draft *self, gconstpointer gesture)
{
  substrate_declare_used (self->substrate, self->nodes->attributes);
  g_autofree char *before = substrate_to_text (self->committed),
                  *now = substrate_to_text (self->substrate);
  if (!g_str_equal (before, now)) {
    if (gesture && gesture == self->gesture)
      substrate_free (self->committed);
    else
      g_ptr_array_add (self->done, self->committed);
    g_ptr_array_set_size (self->undone, 0);
    self->committed = substrate_copy (self->substrate);
    self->gesture = gesture;
  }
  announce (self, gesture);
}

void
draft_end_gesture (Draft *self)
{
  self->gesture = NULL;
}

static void
step_through_history (Draft *self, GPtrArray *from, GPtrArray *to)
{
  if (from->len == 0)
    return;
  g_ptr_array_add (to, make_current (self, g_ptr_array_steal_index (from, from->len - 1)));
  announce (self, NULL);
}

void
draft_undo (Draft *self)
{
  step_through_history (self, self->done, self->undone);
}

void
draft_redo (Draft *self)
{
  step_through_history (self, self->undone, self->done);
}

gboolean
draft_is_modified (Draft *self)
{
  g_autofree char *text = substrate_to_text (self->substrate);
  return !g_str_equal (text, self->saved_text);
}

void
draft_mark_saved (Draft *self, const char *path)
{
  view_state_set_text (&self->path, path);
  g_free (self->saved_text);
  self->saved_text = substrate_to_text (self->substrate);
  announce (self, NULL);
}

void
draft_select (Draft *self, guint region)
{
  self->selected = region;
  self->gesture = NULL;
  announce (self, NULL);
}

Region *
draft_region (Draft *self)
{
  return self->selected < self->substrate->regions->len
             ? self->substrate->regions->pdata[self->selected]
             : NULL;
}

static char *
sign_rules (const Substrate *substrate)
{
  GString *rules = g_string_new (NULL);
  for (guint i = 0; i < substrate->regions->len; i++) {
    const Region *region = substrate->regions->pdata[i];
    const char *parts[] = { region->attribute, region->value, region->filter };
    for (guint j = 0; j < G_N_ELEMENTS (parts); j++)
      g_string_append_printf (rules, "%d%s\n", parts[j] != NULL, parts[j] ? parts[j] : "");
  }
  return g_string_free (rules, FALSE);
}

/* The rules are applied again only when they change, not for every step of a drag. */
SmapRecordSet *
draft_members (Draft *self)
{
  g_autofree char *rules = sign_rules (self->substrate);
  if (g_strcmp0 (rules, self->rules) != 0 || self->members->len == 0) {
    g_free (self->rules);
    self->rules = g_steal_pointer (&rules);
    g_ptr_array_set_size (self->members, 0);
    guint n_nodes = smap_table_n_rows (self->nodes->attributes);
    g_autoptr (Membership) found = membership_new (self->substrate, self->nodes->attributes, NULL);
    for (guint i = 0; found && i < self->substrate->regions->len; i++)
      g_ptr_array_add (self->members, smap_record_set_new (n_nodes));
    for (guint node = 0; found && node < n_nodes; node++)
      if (found->regions[node] != NO_REGION)
        smap_record_set_add (self->members->pdata[found->regions[node]], node);
  }
  return self->selected < self->members->len ? self->members->pdata[self->selected] : NULL;
}

SmapColumn *
draft_column (Draft *self, const char *name)
{
  return name ? smap_table_find (self->nodes->attributes, name) : NULL;
}
