#include "base/shared-private.h"

struct _SmapModel {
  char *kind;
  GTree *members; /* name -> Member */
};

typedef struct {
  SmapTable *table;
  SmapMatrix *matrix;
} Member;

static void
clear (SmapModel *self)
{
  g_free (self->kind);
  g_tree_unref (self->members);
}

SMAP_DEFINE_SHARED (SmapModel, smap_model, clear)

static void
free_member (gpointer data)
{
  Member *member = data;
  smap_table_unref (member->table);
  smap_matrix_unref (member->matrix);
  g_free (member);
}

static int
compare_names (gconstpointer a, gconstpointer b, gpointer unused)
{
  return strcmp (a, b);
}

SmapModel *
smap_model_new (const char *kind)
{
  SmapModel *self = g_atomic_rc_box_new0 (SmapModel);
  self->kind = g_strdup (kind);
  self->members = g_tree_new_full (compare_names, NULL, g_free, free_member);
  return self;
}

void
smap_model_set_table (SmapModel *self, const char *name, SmapTable *table)
{
  Member member = { .table = smap_table_ref (table) };
  g_tree_replace (self->members, g_strdup (name), g_memdup2 (&member, sizeof member));
}

void
smap_model_set_matrix (SmapModel *self, const char *name, SmapMatrix *matrix)
{
  Member member = { .matrix = smap_matrix_ref (matrix) };
  g_tree_replace (self->members, g_strdup (name), g_memdup2 (&member, sizeof member));
}

const char *
smap_model_kind (SmapModel *self)
{
  return self->kind;
}

char **
smap_model_dup_names (SmapModel *self)
{
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();
  for (GTreeNode *node = g_tree_node_first (self->members); node; node = g_tree_node_next (node))
    g_strv_builder_add (names, g_tree_node_key (node));
  return g_strv_builder_end (names);
}

SmapTable *
smap_model_table (SmapModel *self, const char *name)
{
  const Member *member = g_tree_lookup (self->members, name);
  return member ? member->table : NULL;
}

SmapMatrix *
smap_model_matrix (SmapModel *self, const char *name)
{
  const Member *member = g_tree_lookup (self->members, name);
  return member ? member->matrix : NULL;
}
