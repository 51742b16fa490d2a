/* The popularity view (Liu, Cao and Lv 2008, section 4.1): the organisations of the unit that is
 * selected, or zoomed into in another view, as a pie. The largest are its focus: they gain radius
 * and the others lose some, while every angle stays true. The cost is linear in the records. */
#include "common/chart/trail.h"
#include "hierarchy/suggestion.h"
#include "pie.h"

typedef struct {
  char *column, *size;
  int count;
} Params;

static const SmapParam params[] = {
  SMAP_COLUMN (Params, column, "What to rank; empty for organization, or else a column of names"),
  SIZE_PARAM (Params),
  SMAP_INT (Params, count, "How many of the largest to bring out", .initial = 10, .min = 1),
};

static const char *
find_recipients (SmapTable *records)
{
  static const char pattern[] = "(?i)^(organi[sz]ation|institution|recipient|awardee|grantee|"
                                "beneficiary|university|company|vendor)[ _.-]?(name)?$";
  if (smap_table_find (records, "organization"))
    return "organization";
  for (guint i = 0; i < smap_table_n_columns (records); i++) {
    const char *name = smap_column_name (smap_table_column (records, i));
    if (g_regex_match_simple (pattern, name, 0, 0))
      return name;
  }
  return NULL;
}

/* The one level whose groups are ranked, in the notation of hierarchies. */
static char *
choose_level (SmapTable *records, const char *column)
{
  g_autoptr (GPtrArray) levels = levels_new ();
  column = column ? column : find_recipients (records);
  if (column) {
    g_ptr_array_add (levels, level_new (LEVEL_VALUES, column));
    return levels_write (levels);
  }
  g_autoptr (GPtrArray) suggested = levels_suggest (records);
  if (suggested->len > 0)
    g_ptr_array_add (levels, g_ptr_array_steal_index (suggested, suggested->len - 1));
  return levels_write (levels);
}

static Hierarchy *
get_hierarchy (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  if (!smap_job_recall (job, "level"))
    smap_job_remember (job, "level", choose_level (smap_dataset_records (data), p->column), g_free);
  return hierarchy_get (data, smap_job_recall (job, "level"), p->size, NULL, job, error);
}

/* A click on a slice selects its records, and that must not leave a pie of one slice. So a
 * selection is no unit if it is one record, all of one organisation, or within those that were
 * clicked. */
static gboolean
is_unit_selected (const Tally *tally, SmapView *view)
{
  g_autoptr (GArray) members = tally_children (tally, HIERARCHY_ROOT, CHILDREN_IN_ORDER);
  guint n_reached = 0, n_clicked = 0;
  gboolean is_whole = TRUE;
  for (guint i = 0; i < members->len; i++) {
    guint node = g_array_index (members, Child, i).node;
    Sums sums = tally_sums (tally, node);
    if (sums.n_selected == 0)
      continue;
    g_autofree char *id = hierarchy_id (tally_hierarchy (tally), node);
    n_reached++;
    n_clicked += smap_view_is_expanded (view, id);
    is_whole &= sums.n_selected == sums.n_records;
  }
  return n_reached > n_clicked &&
         (n_reached > 1 || (!is_whole && tally_sums (tally, HIERARCHY_ROOT).n_selected > 1));
}

/* The value that all @rows share in a column of text, or NULL. */
static const char *
common_value (SmapColumn *column, const guint *rows, guint n_rows)
{
  const char *value = column && n_rows > 0 ? smap_column_text (column, rows[0]) : NULL;
  for (guint i = 1; i < n_rows && value; i++)
    if (g_strcmp0 (value, smap_column_text (column, rows[i])) != 0)
      value = NULL;
  return value;
}

/* The other views pass on only records, so the unit is named by what these have in common. */
static void
add_heading (Chart *chart, const Tally *tally, SmapTable *records, const char *otherwise)
{
  static const char *const units[] = { "directorate", "division", "program", "state" };
  guint n_rows;
  const guint *rows = tally_rows (tally, HIERARCHY_ROOT, &n_rows);
  g_autoptr (GString) name = g_string_new (NULL);
  for (guint i = 0; i < G_N_ELEMENTS (units) && n_rows < smap_table_n_rows (records); i++) {
    const char *value = common_value (smap_table_find (records, units[i]), rows, n_rows);
    if (value)
      g_string_append_printf (name, "%s%s", name->len ? " › " : "", value);
  }
  chart_add_breadcrumbs (chart, &(ChartCrumb){ name->len ? name->str : otherwise, NULL }, 1,
                         tally_sums (tally, HIERARCHY_ROOT).size, tally_whole_size (tally));
}

static SmapScene *
lay_out (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  Hierarchy *tree = get_hierarchy (data, p, job, error);
  if (!tree)
    return NULL;
  SmapView *view = smap_job_view (job);
  SmapRecordSet *filter = smap_view_shown (view), *selection = smap_view_selection (view);
  g_autoptr (Tally) shown = tally_new (tree, filter, selection);
  gboolean of_selection = selection && is_unit_selected (shown, view);
  g_autoptr (SmapRecordSet) unit =
      smap_record_set_intersect (filter, of_selection ? selection : NULL);
  g_autoptr (Tally) tally = tally_new (tree, unit, selection);

  g_autoptr (SmapScene) scene = smap_scene_new (view);
  Chart chart = chart_begin (scene, data, view);
  add_heading (&chart, tally, smap_dataset_records (data),
               of_selection ? "The selection"
               : tally_size (tally, HIERARCHY_ROOT) < tally_whole_size (tally) * (1 - 1e-9)
                   ? "What is shown"
                   : "All");
  g_autofree char *undrawn = tally_footnote (tally, HIERARCHY_ROOT);
  g_autofree char *footnote =
      g_strdup_printf ("Slices: %s. Angle: %s. %s", hierarchy_level_name (tree, 1),
                       size_name (tree), undrawn ? undrawn : "");
  chart_add_footnote (&chart, g_strchomp (footnote));
  chart_finish (&chart);
  if (tally_sums (tally, HIERARCHY_ROOT).size > 0)
    pie_draw (&chart, tally, view, p->count);
  else
    chart_add_notice (&chart, "No record with a positive amount is shown");
  return g_steal_pointer (&scene);
}

SMAP_DEFINE_LAYOUT (Params, params, lay_out, .needs = SMAP_RECORDS,
                    .summary = "Draws the largest organisations of the selected unit as a pie",
                    .reference = "Liu, Cao and Lv 2008")
