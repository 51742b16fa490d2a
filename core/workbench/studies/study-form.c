#include "study-form.h"

#include "own-study.h"
#include "study/design/study.h"
#include "widgets/fittings.h"
#include "widgets/stock.h"

/* Among the ids of the shipped studies, which are file names. */
#define OWN_STUDY "/own"
#define FILE_STUDY "/file"

typedef struct {
  Session *session;
  GtkWidget *grid, *study, *description, *step, *methods, *file, *data, *seeds, *folder;
  char *suggested_folder;
  int n_rows;
} Form;

static Form *
form_of (GtkWidget *grid)
{
  return g_object_get_data (G_OBJECT (grid), "form");
}

static void
free_form (gpointer data)
{
  Form *self = data;
  g_object_unref (self->session);
  g_free (self->suggested_folder);
  g_free (self);
}

static const char *
chosen_study (const Form *self)
{
  return gtk_combo_box_get_active_id (GTK_COMBO_BOX (self->study));
}

/* The title shows and hides with its field. */
static GtkWidget *
add_row (Form *self, const char *title, GtkWidget *field)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", title, "use-underline", TRUE, "xalign", 1.0, "valign",
                    GTK_ALIGN_BASELINE, "mnemonic-widget", field, NULL);
  g_object_set (field, "hexpand", TRUE, "visible", TRUE, "no-show-all", TRUE, NULL);
  g_object_bind_property (field, "visible", widget_hold_back (label), "visible",
                          G_BINDING_SYNC_CREATE);
  gtk_grid_attach (GTK_GRID (self->grid), label, 0, self->n_rows, 1, 1);
  gtk_grid_attach (GTK_GRID (self->grid), field, 1, self->n_rows++, 1, 1);
  return field;
}

static GtkWidget *
named (GtkWidget *widget, const char *name)
{
  widget_set_spoken_name (widget, name);
  return widget;
}

static void
offer_methods (Form *self)
{
  const char *step = gtk_combo_box_get_active_id (GTK_COMBO_BOX (self->step));
  widget_empty (self->methods);
  g_autoptr (GPtrArray) manifests = step ? own_study_alternatives (self->session, step) : NULL;
  for (guint i = 0; manifests && i < manifests->len; i++) {
    const Manifest *manifest = manifests->pdata[i];
    gboolean is_likely = i == 0 || own_study_has_columns (self->session, manifest);
    GtkWidget *tick =
        g_object_new (GTK_TYPE_CHECK_BUTTON, "label", manifest->name, "active", is_likely,
                      "tooltip-text", manifest->summary, "visible", TRUE, NULL);
    g_object_set_data (G_OBJECT (tick), "manifest", (gpointer) manifest);
    gtk_widget_set_can_focus (gtk_widget_get_parent (widget_append (self->methods, tick)), FALSE);
  }
}

/* The step that places the items is the one most often in question. */
static void
offer_steps (Form *self)
{
  g_autofree char *earlier = g_strdup (gtk_combo_box_get_active_id (GTK_COMBO_BOX (self->step)));
  gtk_combo_box_text_remove_all (GTK_COMBO_BOX_TEXT (self->step));
  const Workflow *workflow = session_workflow (self->session);
  g_autoptr (Plan) plan = plan_new (workflow, session_registry (self->session), NULL);
  const char *usual = NULL;
  gboolean has_reduction = FALSE;
  for (guint i = 0; plan && i < plan->steps->len; i++) {
    const PlanStep *step = plan->steps->pdata[i];
    SmapStage stage = step->manifest->stage;
    if (step->implied || stage <= SMAP_STAGE_TRANSFORM || stage >= SMAP_STAGE_METRIC)
      continue;
    gtk_combo_box_text_append (GTK_COMBO_BOX_TEXT (self->step), step->id, step->id);
    usual = has_reduction ? usual : step->id;
    has_reduction |= stage == SMAP_STAGE_REDUCTION;
  }
  if (!earlier || !gtk_combo_box_set_active_id (GTK_COMBO_BOX (self->step), earlier))
    gtk_combo_box_set_active_id (GTK_COMBO_BOX (self->step), usual);
}

static void
describe_data (const Form *self)
{
  const Workflow *workflow = session_workflow (self->session);
  g_autoptr (GString) text = g_string_new (NULL);
  for (guint i = 0; workflow && i < workflow->inputs->len; i++) {
    g_autofree char *name =
        g_filename_display_basename (((Input *) workflow->inputs->pdata[i])->path);
    g_string_append_printf (text, "%s%s", i ? ", " : "", name);
  }
  if (text->len == 0)
    g_string_assign (text, "The study's own, or else the generated sample");
  if (workflow && workflow->filter)
    g_string_append_printf (text, ", where %s", workflow->filter);
  gtk_label_set_text (GTK_LABEL (self->data), text->str);
}

/* A folder that the user has typed stays. */
static void
suggest_folder (Form *self, const char *name)
{
  g_autofree char *typed = entry_stripped_text (self->folder);
  gboolean is_untouched = !*typed || g_strcmp0 (typed, self->suggested_folder) == 0;
  g_autofree char *relative = g_strconcat (name, "-result", NULL);
  g_autofree char *absolute = g_canonicalize_filename (relative, NULL);
  g_free (self->suggested_folder);
  self->suggested_folder = g_filename_display_name (absolute);
  if (is_untouched)
    entry_show_text (self->folder, self->suggested_folder);
}

static char *
named_study (const Form *self)
{
  return g_str_equal (chosen_study (self), FILE_STUDY)
             ? gtk_file_chooser_get_filename (GTK_FILE_CHOOSER (self->file))
             : g_strdup (chosen_study (self));
}

static void
show_choice (Form *self)
{
  gboolean is_own = g_str_equal (chosen_study (self), OWN_STUDY);
  gtk_widget_set_visible (self->step, is_own);
  gtk_widget_set_visible (self->methods, is_own);
  gtk_widget_set_visible (self->file, g_str_equal (chosen_study (self), FILE_STUDY));
  g_autofree char *name = is_own ? NULL : named_study (self);
  g_autoptr (GError) error = NULL;
  g_auto (Request) request = { 0 };
  g_autoptr (Study) study =
      name && request_locate (&request, name, &error) ? study_read (&request, &error) : NULL;
  g_autofree char *words = g_utf8_make_valid (error   ? error->message
                                              : study ? study->description
                                                      : "",
                                              -1);
  label_set_or_hide (self->description, words);
  const char *seeds = study ? xml_attribute (study->root, "seeds") : "1-3";
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->seeds), seeds ? seeds : "1");
  suggest_folder (self, study ? study->name : "study");
}

static void
follow_session (GtkWidget *grid)
{
  Form *self = form_of (grid);
  if (!gtk_widget_get_mapped (grid))
    return;
  describe_data (self);
  if (!session_workflow (self->session))
    return;
  if (!g_object_get_data (G_OBJECT (self->study), OWN_STUDY)) {
    g_object_set_data (G_OBJECT (self->study), OWN_STUDY, self);
    gtk_combo_box_text_prepend (GTK_COMBO_BOX_TEXT (self->study), OWN_STUDY,
                                "This workflow, with other methods for one step");
    gtk_combo_box_set_active_id (GTK_COMBO_BOX (self->study), OWN_STUDY);
  }
  offer_steps (self);
}

static void
offer_studies (const Form *self)
{
  GtkComboBoxText *menu = GTK_COMBO_BOX_TEXT (self->study);
  g_auto (GStrv) names = shipped_studies ();
  for (char **name = names; *name; name++) {
    g_auto (Request) request = { 0 };
    g_autoptr (Study) study =
        request_locate (&request, *name, NULL) ? study_read (&request, NULL) : NULL;
    gtk_combo_box_text_append (menu, *name, study ? study->title : *name);
  }
  gtk_combo_box_text_append (menu, FILE_STUDY, "A study from a file");
  gtk_combo_box_set_active (GTK_COMBO_BOX (menu), 0);
}

GtkWidget *
study_form_new (Session *session, GCallback folder_changed, gpointer data)
{
  Form *self = g_new0 (Form, 1);
  self->session = g_object_ref (session);
  self->grid =
      g_object_new (GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 12, "visible", TRUE, NULL);
  g_object_set_data_full (G_OBJECT (self->grid), "form", self, free_form);
  self->study = add_row (self, "_Study", named (gtk_combo_box_text_new (), "Study to run"));
  self->file = add_row (
      self, "F_ile", gtk_file_chooser_button_new ("Choose a Study", GTK_FILE_CHOOSER_ACTION_OPEN));
  self->description = add_row (self, "", note_label_new (""));
  self->step = add_row (self, "St_ep", named (gtk_combo_box_text_new (), "Step to vary"));
  self->methods = add_row (self, "Methods",
                           g_object_new (GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE,
                                         "min-children-per-line", 3, NULL));
  self->data = add_row (self, "Data", line_label_new (""));
  self->seeds = add_row (self, "See_ds", named_entry_new ("Seeds of the study", NULL));
  self->folder = add_row (self, "_Folder", named_entry_new ("Folder of the study", NULL));
  offer_studies (self);
  show_choice (self);
  g_signal_connect_swapped (self->study, "changed", G_CALLBACK (show_choice), self);
  g_signal_connect_swapped (self->file, "file-set", G_CALLBACK (show_choice), self);
  g_signal_connect_swapped (self->step, "changed", G_CALLBACK (offer_methods), self);
  g_signal_connect_swapped (self->folder, "changed", folder_changed, data);
  g_signal_connect_after (self->grid, "map", G_CALLBACK (follow_session), NULL);
  g_signal_connect_object (session, "workflow-changed", G_CALLBACK (follow_session), self->grid,
                           G_CONNECT_SWAPPED);
  return self->grid;
}

char *
study_form_folder (GtkWidget *form)
{
  const Form *self = form_of (form);
  g_autofree char *typed = entry_stripped_text (self->folder);
  if (g_str_has_prefix (typed, "~/"))
    return g_build_filename (g_get_home_dir (), typed + 2, NULL);
  return g_canonicalize_filename (*typed ? typed : self->suggested_folder, NULL);
}

static char *
write_own_study (const Form *self, const char *folder, GError **error)
{
  g_autoptr (GPtrArray) ticked = g_ptr_array_new ();
  g_autoptr (GList) children = gtk_container_get_children (GTK_CONTAINER (self->methods));
  for (GList *child = children; child; child = child->next) {
    GtkWidget *tick = gtk_bin_get_child (child->data);
    if (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (tick)))
      g_ptr_array_add (ticked, g_object_get_data (G_OBJECT (tick), "manifest"));
  }
  return own_study_write (self->session, gtk_combo_box_get_active_id (GTK_COMBO_BOX (self->step)),
                          ticked, folder, error);
}

char **
study_form_arguments (GtkWidget *form, GError **error)
{
  const Form *self = form_of (form);
  gboolean is_own = g_str_equal (chosen_study (self), OWN_STUDY);
  g_autofree char *folder = study_form_folder (form), *seeds = entry_stripped_text (self->seeds);
  g_autofree char *study = is_own ? write_own_study (self, folder, error) : named_study (self);
  if (!study)
    return is_own ? NULL : smap_fail (error, SMAP_ERROR_USAGE, "Choose the study's file.");
  g_autoptr (GStrvBuilder) arguments = g_strv_builder_new ();
  g_strv_builder_add_many (arguments, study, "--output", folder, NULL);
  if (*seeds)
    g_strv_builder_add_many (arguments, "--seeds", seeds, NULL);
  /* The window's own workflow brings its inputs and its filter along. */
  const Workflow *workflow = is_own ? NULL : session_workflow (self->session);
  if (workflow && workflow->filter)
    g_strv_builder_add_many (arguments, "--filter", workflow->filter, NULL);
  for (guint i = 0; workflow && i < workflow->inputs->len; i++) {
    g_autofree char *path =
        g_canonicalize_filename (((Input *) workflow->inputs->pdata[i])->path, NULL);
    g_strv_builder_add (arguments, path);
  }
  return g_strv_builder_end (arguments);
}
