/* The card of one step: its plugin, form, state and messages. */
#include "card.h"

#include "editing/session-edit.h"
#include "field.h"
#include "form.h"
#include "inspection/output-window.h"
#include "plugin-chooser.h"
#include "widgets/wording.h"
#include "window/dressing.h"

const char *
message_in_place (Session *session, const char *message, const char *step)
{
  g_autofree char *naming = g_strdup_printf ("step '%s'", step ? step : "");
  const char *path = session_path (session);
  if (g_str_has_prefix (message, path) && strstr (message + strlen (path), ": "))
    message = strstr (message + strlen (path), ": ") + 2;
  return g_str_has_prefix (message, naming) && strstr (message, ": ") ? strstr (message, ": ") + 2
                                                                      : message;
}

static char *
describe_yield (const Manifest *manifest, SmapDataset *data)
{
  guint n_links;
  if (manifest->adds & SMAP_RECORDS)
    return word_count (smap_table_n_rows (smap_dataset_records (data)), "record");
  if (manifest->adds & SMAP_ITEMS && smap_dataset_items (data))
    return word_count (smap_items_length (smap_dataset_items (data)), "item");
  if (manifest->adds & SMAP_TERMS && smap_dataset_terms (data))
    return word_count (smap_terms_length (smap_dataset_terms (data)), "term");
  if (manifest->adds & SMAP_CLUSTERS && smap_dataset_clusters (data))
    return word_count (smap_clusters_count (smap_dataset_clusters (data)), "cluster");
  if (!(manifest->adds & SMAP_NETWORK) || !smap_dataset_network (data))
    return NULL;
  smap_network_links (smap_dataset_network (data), &n_links);
  return word_count (n_links, "link");
}

char *
warnings_in_words (const StepResult *result, const char *separator)
{
  g_autoptr (GString) text = g_string_new (NULL);
  for (guint i = 0; result && i < result->warnings->len; i++)
    g_string_append_printf (text, "%s%s", i ? separator : "", (char *) result->warnings->pdata[i]);
  return g_utf8_make_valid (text->str, -1);
}

static void
show_warnings (Card *self, const StepResult *result)
{
  g_autofree char *valid =
      result && self->draws_in_vain
          ? g_strdup ("The figure lacks what this step draws, because a later step replaces it or "
                      "follows another branch. Move this step down, and let the next follow it.")
          : warnings_in_words (result, "\n\n");
  gtk_widget_set_visible (self->warning_sign, *valid != '\0');
  gtk_widget_set_tooltip_text (self->warning_sign, valid);
  if (self->warnings)
    label_say (self->warnings, valid);
}

void
step_card_show_state (Card *self, gboolean behind)
{
  double fraction;
  const char *culprit;
  const GError *failure = session_failure (self->session, &culprit);
  gboolean is_running =
      g_strcmp0 (session_running_step (self->session, &fraction), self->step) == 0;
  gboolean is_stopped = failure && g_strcmp0 (culprit, self->step) == 0;
  gboolean has_failed = is_stopped && failure->code != SMAP_ERROR_CANCELLED;
  const StepResult *result =
      behind || is_running || is_stopped ? NULL : session_step_result (self->session, self->step);
  g_autofree char *yield =
      result && self->manifest ? describe_yield (self->manifest, result->data) : NULL;
  label_say (self->yield, is_running                      ? "running"
                          : has_failed                    ? "failed"
                          : is_stopped                    ? "cancelled"
                          : result && self->draws_in_vain ? "not shown"
                          : yield                         ? yield
                                                          : " ");
  widget_set_class (self->widget, "behind", behind);
  label_say (self->problem,
             has_failed ? message_in_place (self->session, failure->message, self->step) : NULL);
  gtk_widget_set_child_visible (self->progress, is_running);
  if (is_running)
    gtk_progress_bar_set_fraction (GTK_PROGRESS_BAR (self->progress), CLAMP (fraction, 0.03, 1));
  show_warnings (self, result);
}

static void
use_plugin (const Manifest *manifest, gpointer data)
{
  Card *self = data;
  session_set_plugin (self->session, self->step, manifest, NULL);
}

static void
offer_plugins (GtkWidget *button, Card *self)
{
  PluginChoice choice = { session_registry (self->session), .chosen = use_plugin, .data = self };
  choice.current = workflow_step_manifest (session_workflow (self->session), choice.registry,
                                           self->step, &choice.parts);
  plugin_chooser_show (button, &choice);
}

static void
show_output (Card *self, GtkWidget *button)
{
  output_window_show (GTK_WINDOW (gtk_widget_get_toplevel (button)), self->session, self->step);
}

static GtkWidget *
make_buttons (Card *self)
{
  GtkWidget *line = row_box_new (6);
  GtkWidget *face = row_box_new (6);
  g_object_bind_property (self->title, "label", widget_append_filling (face, line_label_new (NULL)),
                          "label", G_BINDING_SYNC_CREATE);
  widget_append (face, gtk_image_new_from_icon_name ("pan-down-symbolic", GTK_ICON_SIZE_MENU));
  GtkWidget *plugin =
      g_object_new (GTK_TYPE_BUTTON, "child", face, "tooltip-text", "Choose the plugin", NULL);
  widget_set_spoken_name (plugin, "Choose the plugin");
  g_signal_connect (widget_append_filling (line, plugin), "clicked", G_CALLBACK (offer_plugins),
                    self);
  widget_append (line, framed_icon_button_new ("smap-table-symbolic", "Show the output",
                                               G_CALLBACK (show_output), self));
  widget_append (line, framed_icon_button_new ("view-more-symbolic", "Move or remove",
                                               G_CALLBACK (step_card_pop_menu), self));
  return line;
}

static void
add_form (Card *self)
{
  const Manifest *manifest = self->manifest;
  self->form = widget_append (self->body, form_new_for_step (self->session, self->step, manifest));
  GtkWidget *about = column_box_new (0);
  if (manifest)
    widget_append (about, styled (wrapped_label_new (manifest->summary), "small"));
  if (manifest && manifest->reference && *manifest->reference)
    widget_append (about, styled (wrapped_label_new (manifest->reference), "small dim-label"));
  gtk_box_reorder_child (GTK_BOX (self->form), widget_append (self->form, about), 0);
}

static void
fill (Card *self)
{
  self->warnings = widget_append (self->body, styled (wrapped_label_new (NULL), "warnings small"));
  g_autofree char *warnings = gtk_widget_get_tooltip_text (self->warning_sign);
  label_say (self->warnings, warnings);
  widget_append (self->body, make_buttons (self));
  add_form (self);
}

/* A step that is called after its plugin is better told by its stage, unless that would pass for
 * the id of another step. */
static const char *
name_role (Session *session, const Step *step, const Manifest *manifest)
{
  if (!manifest || !g_str_has_prefix (step->id, manifest->name))
    return step->id;
  const char *stage = stage_names[manifest->stage];
  return strlen (stage) > strlen ("similarity") || session_find_step (session, stage) ? step->id
                                                                                      : stage;
}

void
step_card_follow (Card *self, const Step *step, const Manifest *manifest)
{
  const char *name = manifest ? manifest->name : step->plugin;
  g_autofree char *tip = g_strdup_printf ("%s%s%s%s%s", step->id, step->from ? ", from " : "",
                                          step->from ? step->from : "", manifest ? ": " : "",
                                          manifest ? manifest->summary : "");
  label_say (self->role, name_role (self->session, step, manifest));
  label_say (self->title, name);
  gtk_widget_set_tooltip_text (self->header, tip);
  gtk_widget_set_has_tooltip (self->header, !card_is_open (self));
  atk_object_set_description (gtk_widget_get_accessible (self->header), name);
  widget_set_class (self->widget, "branch", step->from != NULL);
  gboolean is_new = manifest != self->manifest;
  self->manifest = manifest;
  if (self->form && is_new) {
    gtk_widget_destroy (self->form);
    add_form (self);
  }
}

Card *
step_card_new (Session *session, const char *step)
{
  Card *self = card_new (session, step, fill);
  g_autofree char *name = g_strconcat ("Step ", step, NULL);
  self->step = g_intern_string (step);
  widget_set_spoken_name (self->header, name);
  step_card_add_gestures (self);
  return self;
}
