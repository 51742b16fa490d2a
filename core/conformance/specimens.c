#include "specimens.h"

#include "trial.h"

#include "engine/folders.h"
#include "engine/installation.h"
#include "engine/runner.h"

enum {
  MOST_TINY = 3
};

static void
add_texts (SmapTable *table, const char *name, const char *const texts[MOST_TINY])
{
  g_autoptr (SmapColumn) column = smap_column_new (name, SMAP_COLUMN_TEXT);
  for (guint row = 0; row < smap_table_n_rows (table); row++)
    smap_column_append_text (column, texts[row] ? texts[row] : texts[0]);
  smap_table_add (table, column);
}

static SmapTable *
tiny_table (guint length, const char *const *numbers)
{
  static const double counting[] = { 0, 1, 2 }, ones[] = { 1, 1, 1 };
  SmapTable *table = smap_table_new (length);
  add_texts (table, "id", (const char *[MOST_TINY]){ "1", "2", "3" });
  for (guint i = 0; numbers[i]; i++) {
    g_autoptr (SmapColumn) column =
        smap_column_new_numbers (numbers[i], SMAP_COLUMN_INTEGER,
                                 g_str_equal (numbers[i], "amount") ? counting : ones, length);
    smap_table_add (table, column);
  }
  return table;
}

static SmapDataset *
tiny_items (guint length)
{
  static const float counts[] = { 1, 0, 2, 1, 0, 0 };
  g_autoptr (SmapTable) records =
      tiny_table (length, (const char *[]){ "amount", "x", "y", "width", "height", NULL });
  add_texts (records, "title", (const char *[MOST_TINY]){ "Coral reef survey" });
  add_texts (records, "keywords", (const char *[MOST_TINY]){ "reef" });
  add_texts (records, "cluster", (const char *[MOST_TINY]){ "a" });
  g_autoptr (SmapColumn) keys = smap_column_new ("key", SMAP_COLUMN_TEXT);
  smap_column_append_text (keys, "reef");
  smap_column_append_text (keys, "coral");
  g_autoptr (SmapMatrix) features = smap_matrix_new_dense (counts, length, 2);
  g_autoptr (SmapTerms) terms = smap_terms_new (keys, keys, features);

  g_autoptr (SmapTable) table = tiny_table (length, (const char *[]){ "weight", NULL });
  add_texts (table, "label", (const char *[MOST_TINY]){ "item 1", "item 2", "item 3" });
  g_autoptr (SmapMatrix) occurrences = smap_matrix_new (length);
  for (guint item = 0; item < length; item++)
    smap_matrix_append_row (occurrences, &item, NULL, 1);
  g_autoptr (SmapItems) items = smap_items_new (SMAP_ITEMS_NODES, table, occurrences);
  smap_items_set_features (items, features, NULL);

  g_autoptr (SmapDataset) loaded = smap_dataset_new (records, NULL);
  g_autoptr (SmapDataset) counted = smap_dataset_with_terms (loaded, terms);
  return smap_dataset_with_items (counted, items);
}

/* The last item has no features and no links, and lies on the one before. */
static SmapDataset *
tiny_placement (guint length)
{
  static const SmapPoint points[] = { { 0, 0 }, { 30, 5 }, { 30, 5 } };
  static const SmapSize boxes[] = { { 40, 10 }, { 40, 10 }, { 9, 10 } };
  static const double font_sizes[] = { 8, 8, 3 };
  g_autoptr (SmapNetwork) network = smap_network_new (length, FALSE);
  if (length > 1)
    smap_network_add (network, 0, 1, 0.5);
  g_autoptr (SmapLabels) labels = smap_labels_new (NULL, font_sizes, boxes, length);
  g_autoptr (SmapPositions) positions = smap_positions_new (points, length);
  g_autoptr (SmapClusters) clusters = smap_clusters_new ((guint[]){ 0, 1, 1 }, length);

  g_autoptr (SmapDataset) data = tiny_items (length);
  g_autoptr (SmapDataset) linked = smap_dataset_with_network (data, network);
  g_autoptr (SmapDataset) labelled = smap_dataset_with_labels (linked, labels);
  g_autoptr (SmapDataset) placed = smap_dataset_with_positions (labelled, positions);
  return smap_dataset_with_clusters (placed, clusters);
}

static gboolean
add_tiny (Specimens *self, Registry *registry, const Manifest *layout, GError **error)
{
  for (guint length = 0; length <= MOST_TINY; length++) {
    g_autoptr (SmapDataset) placed = tiny_placement (length);
    g_autoptr (Trial) drawn = trial_new (registry, layout, (const char *[]){ NULL }, placed,
                                         &(TrialOptions){ .seed = 1 });
    if (!drawn->data) {
      g_propagate_error (error, g_steal_pointer (&drawn->error));
      return FALSE;
    }
    g_ptr_array_add (self->tiny, smap_dataset_ref (drawn->data));
  }
  return TRUE;
}

/* The first layout of these workflows also draws the tiny datasets. */
static gboolean
add_workflow (Specimens *self, Registry *registry, const char *path, GError **error)
{
  g_autoptr (Workflow) workflow = workflow_open (path, error);
  g_autoptr (Plan) plan = workflow ? plan_new (workflow, registry, error) : NULL;
  g_autoptr (Run) run = plan ? run_plan (plan, &(RunOptions){ .n_threads = 2 }, error) : NULL;
  if (!run)
    return FALSE;
  g_ptr_array_add (self->whole, smap_dataset_ref (run->data));
  for (guint i = 0; i < plan->steps->len && self->tiny->len == 0; i++) {
    const Manifest *manifest = ((PlanStep *) plan->steps->pdata[i])->manifest;
    if (manifest->stage == SMAP_STAGE_LAYOUT && !add_tiny (self, registry, manifest, error))
      return FALSE;
  }
  return TRUE;
}

Specimens *
specimens_new (Registry *registry, GError **error)
{
  g_autofree char *workflows = workflow_folder ();
  g_autofree char *folder = g_build_filename (workflows, "conformance", NULL);
  g_autoptr (Specimens) self = g_new (Specimens, 1);
  *self = (Specimens){ g_ptr_array_new_with_free_func ((GDestroyNotify) smap_dataset_unref),
                       g_ptr_array_new_with_free_func ((GDestroyNotify) smap_dataset_unref),
                       g_build_filename (folder, "table.csv", NULL) };
  g_auto (GStrv) files = folder_entries (folder, error);
  for (guint i = 0; files && files[i]; i++) {
    g_autofree char *path = g_build_filename (folder, files[i], NULL);
    if (g_str_has_suffix (path, ".xml") && !add_workflow (self, registry, path, error))
      return NULL;
  }
  return files ? g_steal_pointer (&self) : NULL;
}

void
specimens_free (Specimens *self)
{
  g_ptr_array_unref (self->whole);
  g_ptr_array_unref (self->tiny);
  g_free (self->table);
  g_free (self);
}
