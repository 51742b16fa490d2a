#include "study-window.h"

#include "cli/console.h"
#include "launch.h"
#include "run-list.h"
#include "study-form.h"
#include "widgets/fittings.h"
#include "widgets/stock.h"
#include "window/application.h"

enum {
  PAGE_RUNS,
  PAGE_FIGURES,
  MOST_MESSAGE_LINES = 4,
};

typedef struct {
  GtkWindow *parent;
  GtkWidget *window, *form, *start, *stop, *bar, *messages, *pages, *list, *figures;
  GtkWidget *open_run, *open_report;
  Launch *launch;
} StudyWindow;

static char *
report_path (const StudyWindow *self)
{
  g_autofree char *folder = study_form_folder (self->form);
  return g_build_filename (folder, "report.html", NULL);
}

static void
update_buttons (StudyWindow *self)
{
  g_autofree char *result = run_list_selected_result (self->list), *report = report_path (self);
  gtk_widget_set_sensitive (self->open_run, result != NULL);
  gtk_widget_set_sensitive (self->open_report,
                            !self->launch && g_file_test (report, G_FILE_TEST_EXISTS));
  gtk_widget_set_sensitive (self->form, !self->launch);
  gtk_widget_set_visible (self->start, !self->launch);
  gtk_widget_set_visible (self->stop, self->launch != NULL);
  gtk_widget_set_visible (self->bar, self->launch != NULL);
}

static void
show_runs (StudyWindow *self)
{
  g_autofree char *folder = study_form_folder (self->form);
  run_list_show (self->list, folder);
  update_buttons (self);
}

static void
show_figures (const StudyWindow *self, const char *table)
{
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (GTK_TEXT_VIEW (self->figures)), table, -1);
  gtk_widget_set_visible (gtk_notebook_get_nth_page (GTK_NOTEBOOK (self->pages), PAGE_FIGURES),
                          *table);
  gtk_notebook_set_current_page (GTK_NOTEBOOK (self->pages), *table ? PAGE_FIGURES : PAGE_RUNS);
}

/* Only the last lines: each failed run has its own in the list. */
static void
say (const StudyWindow *self, const char *text, gboolean is_bad)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_auto (GStrv) lines = g_strsplit (valid, "\n", -1);
  g_autofree char *last = g_strjoinv (
      "\n", lines + MAX (g_strv_length (lines), MOST_MESSAGE_LINES) - MOST_MESSAGE_LINES);
  widget_set_class (self->messages, GTK_STYLE_CLASS_ERROR, is_bad);
  label_set_or_hide (self->messages, last);
}

static void
change_folder (StudyWindow *self)
{
  say (self, "", FALSE);
  show_figures (self, "");
  show_runs (self);
}

static void
show_progress (gpointer data, double fraction, const char *words)
{
  StudyWindow *self = data;
  g_object_set (self->bar, "fraction", fraction, "text", words, NULL);
  show_runs (self);
}

static void
show_end (gpointer data, int status, const char *table, const char *messages)
{
  StudyWindow *self = data;
  if (status == STATUS_INTERRUPTED || status < 0)
    say (self, "Stopped. Start finishes the study without redoing its finished runs.", FALSE);
  else
    say (self, messages, status != STATUS_DONE);
  g_clear_pointer (&self->launch, launch_free);
  show_figures (self, table);
  show_runs (self);
  if (!gtk_widget_get_visible (self->window))
    window_notify (GTK_WIDGET (self->parent), "The study has ended. Compare Methods shows it.");
}

static void
start (StudyWindow *self)
{
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) arguments = study_form_arguments (self->form, &error);
  if (arguments)
    self->launch = launch_new (arguments, (LaunchWatcher){ show_progress, show_end, self }, &error);
  say (self, error ? error->message : "", TRUE);
  g_object_set (self->bar, "fraction", 0.0, "text", "Starting", NULL);
  show_figures (self, "");
  update_buttons (self);
}

static void
stop (StudyWindow *self)
{
  launch_stop (self->launch);
}

static void
open_run (StudyWindow *self)
{
  g_autofree char *result = run_list_selected_result (self->list);
  g_autoptr (GError) error = NULL;
  if (result && !workbench_open (gtk_window_get_application (self->parent), result, NULL, &error))
    say (self, error->message, TRUE);
}

static void
open_report (StudyWindow *self)
{
  g_autofree char *path = report_path (self), *address = g_filename_to_uri (path, NULL, NULL);
  g_autoptr (GError) error = NULL;
  if (gtk_show_uri_on_window (GTK_WINDOW (self->window), address, gtk_get_current_event_time (),
                              &error))
    return;
  g_autofree char *message = g_strdup_printf ("Could not open %s: %s", path, error->message);
  say (self, message, TRUE);
}

static void
add_pages (StudyWindow *self, GtkWidget *box)
{
  self->pages =
      widget_append_filling (box, g_object_new (GTK_TYPE_NOTEBOOK, "visible", TRUE, NULL));
  self->list = run_list_new ();
  self->figures = g_object_new (GTK_TYPE_TEXT_VIEW, "editable", FALSE, "monospace", TRUE,
                                "left-margin", 8, "top-margin", 8, "visible", TRUE, NULL);
  widget_set_spoken_name (self->figures, "Figures of the study");
  GtkWidget *contents[] = { [PAGE_RUNS] = self->list, [PAGE_FIGURES] = self->figures };
  static const char *const titles[] = { [PAGE_RUNS] = "Runs", [PAGE_FIGURES] = "Figures" };
  for (guint i = 0; i < G_N_ELEMENTS (contents); i++) {
    GtkWidget *scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "visible", TRUE, NULL);
    widget_append (scroller, contents[i]);
    gtk_notebook_append_page (GTK_NOTEBOOK (self->pages), scroller, gtk_label_new (titles[i]));
  }
  g_signal_connect_swapped (self->list, "row-activated", G_CALLBACK (open_run), self);
  g_signal_connect_swapped (gtk_tree_view_get_selection (GTK_TREE_VIEW (self->list)), "changed",
                            G_CALLBACK (update_buttons), self);
}

/* Before the widgets go, which they do one by one. */
static void
end (StudyWindow *self)
{
  g_clear_pointer (&self->launch, launch_free);
  g_signal_handlers_disconnect_by_data (gtk_tree_view_get_selection (GTK_TREE_VIEW (self->list)),
                                        self);
  g_signal_handlers_disconnect_by_data (self->window, self);
  g_object_set_data (G_OBJECT (self->parent), "study-window", NULL);
}

static GtkWidget *
study_window_new (GtkWindow *parent)
{
  StudyWindow *self = g_new0 (StudyWindow, 1);
  self->parent = parent;
  self->window = side_window_new (GTK_WIDGET (parent), "Compare Methods", 900, 600);
  g_object_set_data_full (G_OBJECT (self->window), "self", self, g_free);
  GtkWidget *box = widget_append (self->window, column_box_new (10));
  g_object_set (box, "margin", 14, NULL);
  self->form = widget_append (
      box, study_form_new (window_session (parent), G_CALLBACK (change_folder), self));
  self->bar = widget_append (box, g_object_new (GTK_TYPE_PROGRESS_BAR, "show-text", TRUE, NULL));
  self->messages = widget_append (box, wrapped_label_new (""));
  add_pages (self, box);
  GtkWidget *buttons = widget_append (box, row_box_new (6));
  self->open_run =
      widget_append (buttons, text_button_new ("Open Run", G_CALLBACK (open_run), self));
  self->open_report =
      widget_append (buttons, text_button_new ("Open Report", G_CALLBACK (open_report), self));
  self->start = text_button_new ("Start", G_CALLBACK (start), self);
  self->stop = text_button_new ("Stop", G_CALLBACK (stop), self);
  widget_set_class (self->start, GTK_STYLE_CLASS_SUGGESTED_ACTION, TRUE);
  gtk_box_pack_end (GTK_BOX (buttons), self->start, FALSE, FALSE, 0);
  gtk_box_pack_end (GTK_BOX (buttons), self->stop, FALSE, FALSE, 0);
  g_signal_connect (self->window, "delete-event", G_CALLBACK (gtk_widget_hide_on_delete), NULL);
  g_signal_connect_swapped (self->window, "destroy", G_CALLBACK (end), self);
  change_folder (self);
  return self->window;
}

void
study_window_present (GtkWindow *parent)
{
  GtkWidget *window = g_object_get_data (G_OBJECT (parent), "study-window");
  if (!window) {
    window = study_window_new (parent);
    g_object_set_data (G_OBJECT (parent), "study-window", window);
  }
  gtk_window_present (GTK_WINDOW (window));
}
