#include "dialogs.h"

#include "window/dressing.h"
#include "window/file-choice.h"
#include "window/window.h"
#include "writing.h"

enum {
  SCREEN_DPI = 96,
  PRINT_DPI = 300,
  MOST_DPI = 1200,
};

/* Each is an exporter's name, and its files' ending. */
static const struct {
  const char *name, *label;
  gboolean has_pixels;
} formats[] = {
  { "png", "PNG image", TRUE },
  { "svg", "SVG drawing" },
  { "pdf", "PDF document" },
};

typedef struct {
  GtkWindow *window;
  Session *session;
  GtkFileChooser *chooser;
  GtkWidget *format, *pixels, *dpi, *size;
} FigureChoice;

/* An export outlasts its window, and keeps the application running until it is done. */
typedef struct {
  GtkWindow *window; /* a weak pointer */
  GApplication *application;
} Wait;

static void
report (const char *path, const char *shortfall, const GError *error, gpointer data)
{
  g_autofree Wait *wait = data;
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *news =
      error ? g_strdup_printf ("Could not export “%s”", name)
      : shortfall
          ? g_strdup_printf ("Exported “%s”, but a requirement is not met: %s", name, shortfall)
          : g_strdup_printf ("Exported “%s”", name);
  if (wait->window && error) {
    g_autoptr (GString) reason = g_string_new (error->message);
    g_string_replace (reason, " with -o", "", 0);
    window_notify (GTK_WIDGET (wait->window), NULL);
    window_complain (GTK_WIDGET (wait->window), news, &(GError){ .message = reason->str });
  } else if (wait->window) {
    window_notify (GTK_WIDGET (wait->window), news);
  } else if (error) {
    g_printerr ("smap: %s: %s\n", news, error->message);
  }
  g_clear_weak_pointer (&wait->window);
  g_application_release (wait->application);
  g_object_unref (wait->application);
}

static Wait *
begin_waiting (GtkWindow *window)
{
  Wait *wait = g_new0 (Wait, 1);
  g_set_weak_pointer (&wait->window, window);
  wait->application = G_APPLICATION (g_object_ref (gtk_window_get_application (window)));
  g_application_hold (wait->application);
  window_notify (GTK_WIDGET (window), "Exporting…");
  return wait;
}

/* -1 if it has the ending of none. */
static int
format_of (const char *name)
{
  const char *dot = strrchr (name, '.');
  for (guint i = 0; dot && i < G_N_ELEMENTS (formats); i++)
    if (g_ascii_strcasecmp (dot + 1, formats[i].name) == 0)
      return (int) i;
  return -1;
}

static double
chosen_scale (const FigureChoice *self)
{
  return gtk_spin_button_get_value (GTK_SPIN_BUTTON (self->dpi)) / SCREEN_DPI;
}

static void
show_size (FigureChoice *self)
{
  SmapDataset *figure = session_figure (self->session);
  SmapSize size = figure ? smap_picture_size (figure) : (SmapSize){ 0 };
  g_autofree char *text =
      g_strdup_printf ("dpi: %d × %d pixels", (int) (size.width * chosen_scale (self)),
                       (int) (size.height * chosen_scale (self)));
  label_say (self->size, text);
}

static void
follow_format (FigureChoice *self)
{
  int chosen = gtk_combo_box_get_active (GTK_COMBO_BOX (self->format));
  g_autofree char *name = gtk_file_chooser_get_current_name (self->chooser);
  if (format_of (name) >= 0)
    *strrchr (name, '.') = '\0';
  g_autofree char *renamed = g_strconcat (name, ".", formats[chosen].name, NULL);
  gtk_file_chooser_set_current_name (self->chooser, renamed);
  gtk_widget_set_sensitive (self->pixels, formats[chosen].has_pixels);
}

static const char *
missing_ending (const char *path, gpointer data)
{
  const FigureChoice *self = data;
  return format_of (path) >= 0
             ? NULL
             : formats[gtk_combo_box_get_active (GTK_COMBO_BOX (self->format))].name;
}

static void
take_figure_path (const char *const *paths, gpointer data)
{
  FigureChoice *self = data;
  int format = format_of (paths[0]);
  gtk_spin_button_update (GTK_SPIN_BUTTON (self->dpi));
  if (session_figure (self->session))
    write_figure (self->session, formats[format].name,
                  formats[format].has_pixels ? chosen_scale (self) : 0, paths[0], report,
                  begin_waiting (self->window));
}

static GtkWidget *
make_options (FigureChoice *self)
{
  GtkWidget *line = row_box_new (6);
  GtkWidget *label = widget_append (line, gtk_label_new_with_mnemonic ("_Format"));
  self->format = widget_append (line, gtk_combo_box_text_new ());
  gtk_label_set_mnemonic_widget (GTK_LABEL (label), self->format);
  widget_set_spoken_name (self->format, "File format");
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    gtk_combo_box_text_append_text (GTK_COMBO_BOX_TEXT (self->format), formats[i].label);
  gtk_combo_box_set_active (GTK_COMBO_BOX (self->format), 0);
  self->pixels = widget_append (line, row_box_new (6));
  gtk_widget_set_margin_start (self->pixels, 18);
  label = widget_append (self->pixels, gtk_label_new_with_mnemonic ("_Resolution"));
  self->dpi = widget_append (self->pixels, gtk_spin_button_new_with_range (24, MOST_DPI, 12));
  gtk_label_set_mnemonic_widget (GTK_LABEL (label), self->dpi);
  widget_set_spoken_name (self->dpi, "Dots per inch");
  gtk_spin_button_set_value (GTK_SPIN_BUTTON (self->dpi), PRINT_DPI);
  self->size = widget_append (self->pixels, gtk_label_new (NULL));
  g_signal_connect_swapped (self->format, "changed", G_CALLBACK (follow_format), self);
  g_signal_connect_swapped (self->dpi, "value-changed", G_CALLBACK (show_size), self);
  show_size (self);
  return line;
}

void
export_ask_for_figure (GtkWindow *window, Session *session, const char *stem)
{
  g_autofree char *folder = g_path_get_dirname (stem), *base = g_path_get_basename (stem);
  g_autofree char *name = g_strconcat (base, ".", formats[0].name, NULL);
  FigureChoice *self = g_new (FigureChoice, 1);
  *self = (FigureChoice){ window, session };
  self->chooser =
      file_choice_ask (GTK_WIDGET (window),
                       (FileChoice){ "Export the Figure", "_Export", GTK_FILE_CHOOSER_ACTION_SAVE,
                                     .folder = folder, .name = name, .ending = missing_ending },
                       take_figure_path, self);
  g_object_set_data_full (G_OBJECT (self->chooser), "figure-choice", self, g_free);
  gtk_file_chooser_set_extra_widget (self->chooser, make_options (self));
}

static void
take_result_path (const char *const *paths, gpointer window)
{
  write_result (window_session (window), paths[0], report, begin_waiting (window));
}

void
export_ask_for_result (GtkWindow *window, const char *stem)
{
  g_autofree char *folder = g_path_get_dirname (stem), *base = g_path_get_basename (stem);
  g_autofree char *name = g_strconcat (base, "-result", NULL);
  file_choice_ask (GTK_WIDGET (window),
                   (FileChoice){ "Export the Result Folder", "_Export",
                                 GTK_FILE_CHOOSER_ACTION_CREATE_FOLDER, .folder = folder,
                                 .name = name },
                   take_result_path, window);
}
