#include "command.h"

#include "cli/workflow-options.h"
#include "document/opening.h"
#include "document/paths.h"
#include "editing/session-edit.h"

/* With every path in full, so that two can be compared. */
static Workflow *
read_in_full (const char *text, const char *path, Registry *registry)
{
  g_autofree char *whole = text_for_folder (text, path, NULL, registry);
  return workflow_parse (whole, path, NULL);
}

static const char *
find_value (const Workflow *workflow, const Setting *like)
{
  const Setting *setting = workflow_find_setting (workflow, like->step, like->name);
  return setting ? setting->value : NULL;
}

/* Whether @other sets every parameter of the @step that @workflow does; with NULL, of every step
 * and to the same value. */
static gboolean
sets_all_of (const Workflow *other, const Workflow *workflow, const char *step)
{
  for (guint i = 0; i < workflow->settings->len; i++) {
    const Setting *setting = workflow->settings->pdata[i];
    const char *value = find_value (other, setting);
    if (step ? g_str_equal (setting->step, step) && !value
             : g_strcmp0 (value, find_value (workflow, setting)) != 0)
      return FALSE;
  }
  return TRUE;
}

G_GNUC_PRINTF (3, 4)
static void
add_option (GPtrArray *words, const char *option, const char *format, ...)
{
  va_list values;
  va_start (values, format);
  g_ptr_array_add (words, g_strdup (option));
  g_ptr_array_add (words, g_strdup_vprintf (format, values));
  va_end (values);
}

static void
add_text (GPtrArray *words, const char *option, const char *was, const char *is)
{
  if (g_strcmp0 (was, is) != 0)
    add_option (words, option, "%s", is ? is : "");
}

static void
add_steps (GPtrArray *words, const Workflow *base, const Workflow *now)
{
  for (guint i = 0; i < now->steps->len; i++) {
    const Step *step = now->steps->pdata[i], *old = workflow_find_step (base, step->id);
    /* Only --use can put a parameter back to its default. */
    gboolean is_kept =
        old && g_str_equal (old->plugin, step->plugin) && sets_all_of (now, base, step->id);
    if (!old && i > 0)
      add_option (words, "--add", "%s=%s@%s", step->id, step->plugin,
                  ((Step *) now->steps->pdata[i - 1])->id);
    else if (!is_kept)
      add_option (words, "--use", "%s=%s", step->id, step->plugin);
    for (guint j = 0; j < now->settings->len; j++) {
      const Setting *setting = now->settings->pdata[j];
      if (g_str_equal (setting->step, step->id) &&
          (!is_kept || g_strcmp0 (find_value (base, setting), setting->value) != 0))
        add_option (words, "--set", "%s.%s=%s", step->id, setting->name, setting->value);
    }
  }
}

static void
add_view (GPtrArray *words, const ViewState *base, const ViewState *now)
{
  add_text (words, "--show", base->show, now->show);
  add_text (words, "--select", base->select, now->select);
  add_text (words, "--search", base->search, now->search);
  for (guint i = 0; i < now->panes->len; i++) {
    const Pane *pane = now->panes->pdata[i], *old = view_state_find_pane (base, pane->step);
    if (g_strcmp0 (old ? old->focus : NULL, pane->focus) != 0)
      add_option (words, "--focus", "%s=%s", pane->step, pane->focus ? pane->focus : "");
    for (guint j = old ? old->expanded->len : 0; j < pane->expanded->len; j++)
      add_option (words, "--expand", "%s=%s", pane->step, (char *) pane->expanded->pdata[j]);
  }
}

static void
add_differences (GPtrArray *words, const Workflow *base, const Workflow *now)
{
  gboolean has_same_inputs = base->inputs->len == now->inputs->len;
  for (guint i = 0; has_same_inputs && i < now->inputs->len; i++)
    has_same_inputs = g_str_equal (((Input *) base->inputs->pdata[i])->path,
                                   ((Input *) now->inputs->pdata[i])->path);
  for (guint i = 0; !has_same_inputs && i < now->inputs->len; i++)
    g_ptr_array_add (words, g_strdup (((Input *) now->inputs->pdata[i])->path));
  add_steps (words, base, now);
  if (base->seed != now->seed)
    add_option (words, "--seed", "%" G_GUINT64_FORMAT, now->seed);
  if (base->page.width != now->page.width || base->page.height != now->page.height)
    add_option (words, "--page", "%dx%d", (int) now->page.width, (int) now->page.height);
  add_text (words, "--title", base->title, now->title);
  add_text (words, "--filter", base->filter, now->filter);
  add_view (words, base->view, now->view);
}

/* All of a workflow but its parameters, as text that is equal for equal ones. */
static char *
sign (const Workflow *workflow)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < workflow->inputs->len; i++)
    g_string_append_printf (text, "%s\n", ((Input *) workflow->inputs->pdata[i])->path);
  for (guint i = 0; i < workflow->steps->len; i++) {
    const Step *step = workflow->steps->pdata[i];
    g_string_append_printf (text, "%s %s %s\n", step->id, step->plugin,
                            step->from ? step->from : "");
  }
  for (guint i = 0; i < workflow->requirements->len; i++) {
    g_autofree char *words = requirement_in_words (workflow->requirements->pdata[i]);
    g_string_append_printf (text, "%s\n", words);
  }
  g_string_append_printf (text, "%s\n%s\n", workflow->title ? workflow->title : workflow->name,
                          workflow->filter ? workflow->filter : "");
  g_autofree char *view = view_state_to_text (workflow->view);
  return g_string_free (g_string_append (text, view), FALSE);
}

/* Reads the @words as `smap run` would, on @base, which it changes. */
static gboolean
gives (GPtrArray *words, Workflow *base, const Workflow *now)
{
  g_auto (WorkflowOptions) options = { 0 };
  /* Parsing renames the program, for its help. */
  g_autofree char *program = g_strdup (g_get_prgname ());
  g_auto (GStrv) named =
      workflow_options_read (&options, (char **) words->pdata, "", "", TRUE, NULL);
  g_set_prgname (program);
  if (!named || !workflow_options_apply (&options, base, NULL))
    return FALSE;
  if (named[1])
    g_ptr_array_set_size (base->inputs, 0);
  for (guint i = 1; named[i]; i++)
    workflow_add_input (base, named[i], NULL);
  g_autofree char *made = sign (base), *wanted = sign (now);
  return g_str_equal (made, wanted) && sets_all_of (base, now, NULL) &&
         sets_all_of (now, base, NULL);
}

static char *
join (char **words)
{
  GString *line = g_string_new ("smap");
  for (; *words; words++) {
    gboolean is_plain = g_regex_match_simple ("^[\\w./:@+,=-]+\\z", *words, G_REGEX_RAW, 0);
    g_autofree char *word = is_plain ? g_strdup (*words)
                            /* An expression has single quotes of its own. */
                            : g_regex_match_simple ("[\"$`\\\\]|!(?!=)", *words, G_REGEX_RAW, 0)
                                ? g_shell_quote (*words)
                                : g_strconcat ("\"", *words, "\"", NULL);
    g_string_append_printf (line, " %s", word);
  }
  return g_string_free (line, FALSE);
}

static char *
say_with_options (const char *path, const Workflow *now, Registry *registry)
{
  g_autoptr (Opening) saved = opening_new (path, NULL, NULL);
  g_autoptr (Workflow) base = saved ? read_in_full (saved->text, saved->path, registry) : NULL;
  if (!base)
    return NULL;
  g_autoptr (GPtrArray) words = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  add_option (words, "run", "%s", is_shipped (path) ? base->name : path);
  add_differences (words, base, now);
  return gives (words, base, now) ? join ((char **) words->pdata) : NULL;
}

char *
command_for_session (Session *session, const char *file, char **copy, GError **error)
{
  Registry *registry = session_registry (session);
  g_autofree char *viewed = session_text_with_view (session);
  g_autofree char *text = text_for_folder (viewed, session_path (session), NULL, registry);
  const char *path = file ? file : session_path (session);
  g_autoptr (Workflow) now = workflow_parse (text, path, error);
  char *line = now ? say_with_options (path, now, registry) : NULL;
  if (line || !now)
    return line;
  /* Named by its contents, so that an earlier line still gives what it gave. */
  g_autofree char *digest = g_compute_checksum_for_string (G_CHECKSUM_SHA256, text, -1);
  g_autofree char *folder =
      g_strdup_printf ("%s/smap/commands/%.10s", g_get_user_data_dir (), digest);
  *copy = g_strdup_printf ("%s/%s.xml", folder, now->name);
  g_mkdir_with_parents (folder, 0700);
  return g_file_set_contents (*copy, text, -1, error) ? join ((char *[]){ "run", *copy, NULL })
                                                      : NULL;
}
