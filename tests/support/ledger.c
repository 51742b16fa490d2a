#include "ledger.h"

#include "trial.h"

#include <glib/gstdio.h>

static guint
draw_skewed (GRand *random, guint count)
{
  return (guint) (count * pow (g_rand_double (random), 2));
}

static Grant
draw_grant (GRand *random)
{
  Grant grant;
  grant.agency = draw_skewed (random, 6);
  grant.program = draw_skewed (random, 30);
  grant.state = draw_skewed (random, 12);
  grant.jobs = g_rand_int_range (random, 0, 50);
  grant.amount = round (pow (10, g_rand_double_range (random, 1, 6)));
  int fate = g_rand_int_range (random, 0, 40);
  grant.amount *= fate == 0 ? NAN : fate == 1 ? 0 : fate < 5 ? -1 : 1;
  return grant;
}

Ledger
ledger_new (guint n_grants, guint32 seed)
{
  Ledger self = { g_array_new (FALSE, FALSE, sizeof (Grant)) };
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GString) csv = g_string_new ("id,agency,program,state,county,amount,jobs,keywords\n");
  for (guint row = 0; row < n_grants; row++) {
    Grant grant = draw_grant (random);
    guint county = draw_skewed (random, 20);
    g_array_append_val (self.grants, grant);
    g_string_append_printf (csv, "G%u,A%u,P%u,S%u,", row, grant.agency, grant.program, grant.state);
    if (county != 7)
      g_string_append_printf (csv, "C%u", county);
    g_string_append_c (csv, ',');
    if (!isnan (grant.amount))
      g_string_append_printf (csv, "%ld", lround (grant.amount));
    g_string_append_printf (csv, ",%ld,field %u; method %u\n", lround (grant.jobs), grant.agency,
                            5 * grant.agency + grant.program % 5);
  }
  g_assert_true (g_close (g_file_open_tmp ("smap-ledger-XXXXXX.csv", &self.path, NULL), NULL));
  g_assert_true (g_file_set_contents (self.path, csv->str, -1, NULL));
  return self;
}

static void
end_run (Ledger *self)
{
  g_clear_pointer (&self->run, run_free);
  g_clear_pointer (&self->plan, plan_free);
  g_clear_pointer (&self->workflow, workflow_free);
}

void
ledger_clear (Ledger *self)
{
  end_run (self);
  g_remove (self->path);
  g_free (self->path);
  g_array_unref (self->grants);
}

char *
ledger_workflow (const Ledger *self, const char *elements)
{
  return g_strdup_printf ("<workflow version='1' title='Ledger'>\n  <input path='%s'/>\n"
                          "  <step id='load' plugin='csv'/>\n%s\n</workflow>\n",
                          self->path, elements);
}

void
ledger_run (Ledger *self, const char *elements)
{
  end_run (self);
  g_autofree char *text = ledger_workflow (self, elements);
  g_autoptr (GError) error = NULL;
  self->workflow = workflow_parse (text, "ledger.xml", &error);
  self->plan = error ? NULL : plan_new (self->workflow, trial_registry (), &error);
  self->run = error ? NULL : run_plan (self->plan, &(RunOptions){ .n_threads = 1 }, &error);
  g_assert_no_error (error);
}

SmapDataset *
ledger_draw (const Ledger *self, const ViewState *state, SmapSize page)
{
  g_autoptr (GError) error = NULL;
  SmapDataset *figure = viewer_draw (self->run->viewer, state ? state : self->workflow->view, page,
                                     NULL, NULL, NULL, &error);
  g_assert_no_error (error);
  return figure;
}

double
ledger_size_of (const Ledger *self, SmapMark *mark)
{
  guint n_rows;
  const guint *rows = smap_mark_records (mark, &n_rows);
  double size = 0;
  for (guint i = 0; i < n_rows; i++)
    size += fmax (ledger_grant (self, rows[i]).amount, 0);
  return size;
}

GPtrArray *
marks_of_role (SmapScene *scene, const char *role)
{
  GPtrArray *marks = g_ptr_array_new ();
  for (guint i = 0; i < smap_scene_n_marks (scene); i++)
    if (g_str_equal (smap_mark_role (smap_scene_mark (scene, i)), role))
      g_ptr_array_add (marks, smap_scene_mark (scene, i));
  return marks;
}

GPtrArray *
leaf_marks (SmapScene *scene)
{
  g_autoptr (GPtrArray) data = marks_of_role (scene, "datum");
  g_autoptr (GHashTable) parents = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; i < data->len; i++)
    if (smap_mark_parent (data->pdata[i]))
      g_hash_table_add (parents, (char *) smap_mark_parent (data->pdata[i]));
  GPtrArray *leaves = g_ptr_array_new ();
  for (guint i = 0; i < data->len; i++)
    if (!g_hash_table_contains (parents, smap_mark_id (data->pdata[i])))
      g_ptr_array_add (leaves, data->pdata[i]);
  return leaves;
}

GHashTable *
marks_by_id (SmapScene *scene)
{
  GHashTable *index = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    if (smap_mark_id (mark))
      g_assert_true (g_hash_table_insert (index, (char *) smap_mark_id (mark), mark));
  }
  return index;
}

double
mark_area (SmapMark *mark)
{
  SmapWedge wedge = smap_mark_wedge (mark);
  double area = (wedge.end_angle - wedge.start_angle) / 2 *
                (pow (wedge.outer_radius, 2) - pow (wedge.inner_radius, 2));
  for (guint line = 0; line < smap_mark_n_lines (mark); line++) {
    guint n_points;
    const SmapPoint *points = smap_mark_line (mark, line, &n_points);
    double twice = 0;
    for (guint i = 0, before = n_points - 1; i < n_points; before = i++)
      twice += (points[i].x - points[before].x) * (points[i].y + points[before].y - 2 * points->y);
    area += fabs (twice) / 2;
  }
  return area;
}
