/* The forms for what belongs to no step. */
#include "form.h"

#include "editing/session-edit.h"
#include "field.h"
#include "widgets/wording.h"
#include "window/dressing.h"
#include "window/file-choice.h"

static char *
read_setting (const Field *field)
{
  const Workflow *workflow = session_workflow (field->session);
  if (g_str_equal (field->name, "seed"))
    return g_strdup_printf ("%" G_GUINT64_FORMAT, workflow->seed);
  if (g_str_equal (field->name, "page"))
    return g_strdup_printf ("%dx%d", (int) workflow->page.width, (int) workflow->page.height);
  return g_strdup (g_str_equal (field->name, "title") ? workflow->title : workflow->filter);
}

static gboolean
check_setting (const Field *field, const char *value, GError **error)
{
  g_autoptr (Workflow) trial = workflow_new ("trial");
  if (g_str_equal (field->name, "seed"))
    return workflow_set_seed (trial, value, error);
  if (g_str_equal (field->name, "page"))
    return workflow_set_page (trial, value, error);
  return g_str_equal (field->name, "title") ||
         workflow_set_expression (&trial->filter, value, error);
}

static gboolean
write_setting (const Field *field, const char *value, GError **error)
{
  const char *text = session_text (field->session);
  char *edited = g_str_equal (field->name, "seed")
                     ? workflow_edit_set_seed (
                           text, g_ascii_strtoull (value ? value : field->initial, NULL, 10))
                 : g_str_equal (field->name, "page")  ? workflow_edit_set_page (text, value)
                 : g_str_equal (field->name, "title") ? workflow_edit_set_title (text, value)
                                                      : workflow_edit_set_filter (text, value);
  return session_apply (field->session, edited, field->name, error);
}

static void
add_setting (GtkWidget *form, Session *session, SmapParamKind kind, const char *name,
             const char *help, const char *initial)
{
  Field field = { session,
                  NULL,
                  name,
                  help,
                  initial,
                  kind,
                  .max = G_MAXDOUBLE,
                  .read = read_setting,
                  check_setting,
                  write_setting };
  widget_append (form, field_new (&field));
}

static GtkWidget *
add_removable (GtkWidget *list, const char *text, guint index, GCallback remove, Session *session)
{
  GtkWidget *line = widget_append (list, row_box_new (4));
  g_autofree char *name = g_strconcat ("Remove ", text, NULL);
  GtkWidget *label = widget_append_filling (line, line_label_new (text));
  gtk_widget_set_tooltip_text (label, text);
  gtk_label_set_ellipsize (GTK_LABEL (label), PANGO_ELLIPSIZE_MIDDLE);
  GtkWidget *button = icon_button_new ("window-close-symbolic", name, remove, session);
  g_object_set_data (G_OBJECT (button), "index", GUINT_TO_POINTER (index));
  widget_append (line, styled (button, "slight"));
  return label;
}

static guint
index_of (GObject *button)
{
  return GPOINTER_TO_UINT (g_object_get_data (button, "index"));
}

/* The inputs without the one at @dropped, and then @added. */
static void
change_inputs (Session *session, guint dropped, const char *const *added)
{
  const GPtrArray *inputs = session_workflow (session)->inputs;
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  for (guint i = 0; i < inputs->len; i++)
    if (i != dropped)
      g_strv_builder_add (builder, ((Input *) inputs->pdata[i])->path);
  if (added)
    g_strv_builder_addv (builder, (const char **) added);
  g_auto (GStrv) paths = g_strv_builder_end (builder);
  session_set_inputs (session, (const char *const *) paths, NULL);
}

static void
remove_input (Session *session, GObject *button)
{
  change_inputs (session, index_of (button), NULL);
}

static void
add_inputs (const char *const *paths, gpointer session)
{
  change_inputs (session, G_MAXUINT, paths);
}

static void
replace_inputs (const char *const *paths, gpointer session)
{
  session_set_inputs (session, paths, NULL);
}

static void
ask_to_add (GtkWidget *button, Session *session)
{
  file_choice_ask (button, (FileChoice){ "Add Data", "_Add", GTK_FILE_CHOOSER_ACTION_OPEN, TRUE },
                   add_inputs, session);
}

static void
ask_to_replace (GtkWidget *button, Session *session)
{
  file_choice_ask (button,
                   (FileChoice){ "Replace the Data", "_Open", GTK_FILE_CHOOSER_ACTION_OPEN, TRUE },
                   replace_inputs, session);
}

static void
list_inputs (Session *session, GtkWidget *list)
{
  const GPtrArray *inputs = session_workflow (session)->inputs;
  widget_empty (list);
  for (guint i = 0; i < inputs->len; i++) {
    const char *path = ((Input *) inputs->pdata[i])->path;
    g_autofree char *name = g_filename_display_basename (path);
    g_autofree char *whole = g_filename_display_name (path);
    gtk_widget_set_tooltip_text (add_removable (list, name, i, G_CALLBACK (remove_input), session),
                                 whole);
  }
  if (inputs->len == 0)
    widget_append (
        list, styled (wrapped_label_new ("This is the generated sample. Drop your own files on "
                                         "the window to use them in its place."),
                      "dim-label small"));
}

static void
add_list (GtkWidget *form, Session *session, void (*fill) (Session *, GtkWidget *))
{
  GtkWidget *list = widget_append (form, column_box_new (0));
  g_signal_connect_object (session, "workflow-changed", G_CALLBACK (fill), list, 0);
  fill (session, list);
}

GtkWidget *
form_new_for_data (Session *session)
{
  GtkWidget *form = column_box_new (6);
  add_list (form, session, list_inputs);
  GtkWidget *buttons = widget_append (form, row_box_new (6));
  g_signal_connect (widget_append_filling (buttons, gtk_button_new_with_label ("Replace…")),
                    "clicked", G_CALLBACK (ask_to_replace), session);
  g_signal_connect (widget_append_filling (buttons, gtk_button_new_with_label ("Add…")), "clicked",
                    G_CALLBACK (ask_to_add), session);
  add_setting (form, session, SMAP_PARAM_EXPRESSION, "filter",
               "Make the map of these records only, such as state = 'CA' AND amount > 1e6", "");
  return form;
}

static void
remove_requirement (Session *session, GObject *button)
{
  session_apply (session,
                 workflow_edit_remove_requirement (session_text (session), index_of (button)), NULL,
                 NULL);
}

static void
list_requirements (Session *session, GtkWidget *list)
{
  const GPtrArray *requirements = session_workflow (session)->requirements;
  widget_empty (list);
  if (requirements->len > 0)
    widget_append (list, line_label_new ("Requirements"));
  for (guint i = 0; i < requirements->len; i++) {
    g_autofree char *words = requirement_in_words (requirements->pdata[i]);
    GtkWidget *label = add_removable (list, words, i, G_CALLBACK (remove_requirement), session);
    widget_set_class (label, "small", TRUE);
  }
}

GtkWidget *
form_new_for_settings (Session *session)
{
  GtkWidget *form = column_box_new (6);
  g_autoptr (Workflow) usual = workflow_new ("usual");
  g_autofree char *page =
      g_strdup_printf ("%dx%d", (int) usual->page.width, (int) usual->page.height);
  add_setting (form, session, SMAP_PARAM_STRING, "title", "The figure's title", "");
  add_setting (form, session, SMAP_PARAM_STRING, "seed",
               "Seeds the random numbers: the same seed gives the same map", "1");
  add_setting (form, session, SMAP_PARAM_STRING, "page",
               "The size in pixels of the figure in a result folder", g_intern_string (page));
  add_list (form, session, list_requirements);
  return form;
}

char *
inputs_in_words (const Workflow *workflow)
{
  if (workflow->inputs->len == 1)
    return g_filename_display_basename (((Input *) workflow->inputs->pdata[0])->path);
  return workflow->inputs->len ? word_count (workflow->inputs->len, "file") : g_strdup ("Sample");
}
