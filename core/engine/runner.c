#include "runner.h"

#include "step.h"

typedef struct {
  const Plan *plan;
  const RunOptions *options;
  Run *run;
  GHashTable *results;  /* PlanStep -> SmapDataset */
  const PlanStep *step; /* that is running */
  GMutex lock;
} Runner;

static void
clear_remark (gpointer remark)
{
  g_free (((Remark *) remark)->text);
}

void
run_free (Run *self)
{
  smap_dataset_unref (self->data);
  g_array_unref (self->figures);
  g_array_unref (self->warnings);
  g_free (self->seconds);
  g_free (self);
}

static void
note_progress (SmapJob *job, double fraction, Runner *runner)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&runner->lock);
  if (runner->options->on_progress)
    runner->options->on_progress (runner->step, fraction);
}

static void
note_warning (SmapJob *job, const char *message, Runner *runner)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&runner->lock);
  Remark remark = { runner->step, g_strdup (message), NAN };
  g_array_append_val (runner->run->warnings, remark);
  if (runner->options->on_warning)
    runner->options->on_warning (runner->step, message);
}

static void
note_figure (SmapJob *job, const char *name, double value, Runner *runner)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&runner->lock);
  Remark remark = { runner->step, g_strdup (name), value };
  g_array_append_val (runner->run->figures, remark);
}

static gboolean
makes_records (const PlanStep *step)
{
  return step->manifest->stage <= SMAP_STAGE_TRANSFORM;
}

/* The filter acts once the transforms are done, so that it can use the columns that they add. */
static SmapDataset *
apply_filter (const Runner *runner, SmapDataset *data, GError **error)
{
  const char *filter = runner->plan->workflow->filter;
  if (!filter || makes_records (runner->step) || !makes_records (runner->step->from))
    return smap_dataset_ref (data);
  SmapTable *records = smap_dataset_records (data);
  g_autoptr (SmapRecordSet) kept = smap_expression_select (filter, records, error);
  if (!kept) {
    g_prefix_error (error, "the filter: ");
    return NULL;
  }
  guint n_rows;
  g_autofree guint *rows = smap_record_set_rows (kept, &n_rows);
  if (n_rows == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "none of the %u records passes the filter \"%s\"; widen it",
                      smap_table_n_rows (records), filter);
  g_autoptr (SmapDataset) filtered = smap_dataset_take_records (data, rows, n_rows);
  return smap_dataset_with_note (filtered, "filter", filter);
}

/* The layouts whose scenes reach the result stand side by side. */
static SmapBox
page_of_layout (const Plan *plan, const PlanStep *layout)
{
  SmapSize page = plan->workflow->page;
  int count = 0, from_right = -1;
  for (const PlanStep *step = plan->steps->pdata[plan->steps->len - 1];
       step && step->parts & SMAP_SCENE; step = step->from) {
    from_right = step == layout ? count : from_right;
    count += step->manifest->stage == SMAP_STAGE_LAYOUT;
  }
  if (from_right < 0)
    return (SmapBox){ 0, 0, page.width, page.height };
  return (SmapBox){ page.width * (count - from_right - 1) / count, 0,
                    page.width * (count - from_right) / count, page.height };
}

static SmapView *
make_view (const Runner *runner, SmapDataset *data, GError **error)
{
  const PlanStep *step = runner->step;
  SmapScene *scene =
      data && step->manifest->stage != SMAP_STAGE_LAYOUT ? smap_dataset_scene (data) : NULL;
  g_autoptr (SmapView) view = scene ? smap_view_new (smap_scene_id (scene), smap_scene_page (scene))
                                    : smap_view_new (step->id, page_of_layout (runner->plan, step));
  const char *select = runner->plan->workflow->select;
  if (select && !makes_records (step)) {
    g_autoptr (SmapRecordSet) selection =
        smap_expression_select (select, smap_dataset_records (data), error);
    if (!selection) {
      g_prefix_error (error, "the selection: ");
      return NULL;
    }
    smap_view_set_selection (view, selection);
  }
  return g_steal_pointer (&view);
}

static char *
describe_inputs (const Workflow *workflow)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < MIN (workflow->inputs->len, 3); i++) {
    g_autofree char *name =
        g_filename_display_basename (((Input *) workflow->inputs->pdata[i])->path);
    g_string_append_printf (text, "%s%s", i ? ", " : "", name);
  }
  if (workflow->inputs->len > 3)
    g_string_append_printf (text, " and %u more", workflow->inputs->len - 3);
  return g_string_free (text, FALSE);
}

/* What a caption needs to say where the picture came from. */
static SmapDataset *
with_provenance (const Runner *runner, SmapDataset *data)
{
  const Workflow *workflow = runner->plan->workflow;
  const Manifest *manifest = runner->step->manifest;
  if (manifest->stage == SMAP_STAGE_LOADER) {
    g_autofree char *inputs = describe_inputs (workflow);
    const char *source = smap_dataset_note (data, "source");
    g_autoptr (SmapDataset) titled =
        smap_dataset_with_note (data, "title", workflow->title ? workflow->title : workflow->name);
    g_autoptr (SmapDataset) sourced =
        smap_dataset_with_note (titled, "source", source ? source : inputs);
    return smap_dataset_with_note (sourced, "selection", workflow->select);
  }
  if (manifest->stage >= SMAP_STAGE_METRIC || manifest->automatic)
    return smap_dataset_ref (data);
  const char *before = smap_dataset_note (data, "methods");
  g_autofree char *methods =
      g_strconcat (before ? before : "", before ? ", " : "", manifest->name, NULL);
  return smap_dataset_with_note (data, "methods", methods);
}

static SmapDataset *
run_step (Runner *runner, GError **error)
{
  const PlanStep *step = runner->step;
  const Workflow *workflow = runner->plan->workflow;
  g_autoptr (SmapDataset) data =
      step->from ? apply_filter (runner, g_hash_table_lookup (runner->results, step->from), error)
                 : NULL;
  g_autoptr (SmapView) view = data || !step->from ? make_view (runner, data, error) : NULL;
  if (!view)
    return NULL;
  g_autoptr (SmapJob) job =
      smap_job_new (workflow->seed, runner->options->n_threads, runner->options->cancellable, view,
                    runner->options->folder);
  g_signal_connect (job, "progress", G_CALLBACK (note_progress), runner);
  g_signal_connect (job, "warning", G_CALLBACK (note_warning), runner);
  g_signal_connect (job, "figure", G_CALLBACK (note_figure), runner);
  g_autofree const char **inputs = g_new0 (const char *, workflow->inputs->len + 1);
  for (guint i = 0; i < workflow->inputs->len; i++)
    inputs[i] = ((Input *) workflow->inputs->pdata[i])->path;

  g_autoptr (SmapDataset) result =
      step_run (runner->plan->registry, step->manifest, step->plugin, data, inputs, job, error);
  if (!result)
    g_prefix_error (error, "step '%s' (%s): ", step->id, step->manifest->name);
  return result ? with_provenance (runner, result) : NULL;
}

/* So that memory holds only the datasets that a later step will read. */
static void
release_input (Runner *runner, guint index)
{
  GPtrArray *steps = runner->plan->steps;
  for (guint later = index + 1; later < steps->len; later++)
    if (((PlanStep *) steps->pdata[later])->from == runner->step->from)
      return;
  g_hash_table_remove (runner->results, runner->step->from);
}

Run *
run_plan (const Plan *plan, const RunOptions *options, GError **error)
{
  g_autoptr (Run) run = g_new (Run, 1);
  *run = (Run){ NULL, g_array_new (FALSE, FALSE, sizeof (Remark)),
                g_array_new (FALSE, FALSE, sizeof (Remark)), g_new0 (double, plan->steps->len) };
  g_array_set_clear_func (run->figures, clear_remark);
  g_array_set_clear_func (run->warnings, clear_remark);
  g_autoptr (GHashTable) results =
      g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) smap_dataset_unref);
  Runner runner = { .plan = plan, .options = options, .run = run, .results = results };
  g_mutex_init (&runner.lock);
  gboolean sound = TRUE;
  for (guint i = 0; i < plan->steps->len && sound; i++) {
    gint64 start = g_get_monotonic_time ();
    runner.step = plan->steps->pdata[i];
    SmapDataset *result = run_step (&runner, error);
    sound = result != NULL;
    g_hash_table_insert (results, (gpointer) runner.step, result);
    release_input (&runner, i);
    run->seconds[i] = (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC;
  }
  g_mutex_clear (&runner.lock);
  run->data = smap_dataset_ref (g_hash_table_lookup (results, runner.step));
  return sound ? g_steal_pointer (&run) : NULL;
}

static char *
find_shortfall (const Run *self, const Requirement *requirement)
{
  char value[SMAP_NUMBER_SIZE], limit[SMAP_NUMBER_SIZE];
  gboolean defined = FALSE;
  for (guint i = 0; i < self->figures->len; i++) {
    const Remark *figure = &g_array_index (self->figures, Remark, i);
    if (!g_str_equal (figure->text, requirement->metric) ||
        (requirement->step && !g_str_equal (figure->step->id, requirement->step)))
      continue;
    defined |= !isnan (figure->value);
    gboolean low = figure->value < requirement->min;
    if (low || figure->value > requirement->max)
      return g_strdup_printf (
          "%s: %s is %s, but must be at %s %s", requirement->origin, requirement->metric,
          smap_format_number (value, figure->value), low ? "least" : "most",
          smap_format_number (limit, low ? requirement->min : requirement->max));
  }
  if (defined || requirement->if_defined)
    return NULL;
  return g_strdup_printf (
      "%s: %s is not defined for this result; if that is fine, add if-defined=\"true\"",
      requirement->origin, requirement->metric);
}

char **
run_unmet_requirements (const Run *self, const Workflow *workflow)
{
  g_autoptr (GStrvBuilder) unmet = g_strv_builder_new ();
  for (guint i = 0; i < workflow->requirements->len; i++) {
    g_autofree char *shortfall = find_shortfall (self, workflow->requirements->pdata[i]);
    if (shortfall)
      g_strv_builder_add (unmet, shortfall);
  }
  return g_strv_builder_end (unmet);
}
