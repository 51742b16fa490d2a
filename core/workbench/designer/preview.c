#include "preview.h"

#include "editing/session-edit.h"
#include "widgets/chore.h"

#include <glib/gstdio.h>

typedef struct {
  Preview *preview;
  GObject *plugin;
  SmapDataset *data;
  char *parameter, *text;
  SmapSize page;
  int scale;
  SmapScene *scene;
  cairo_surface_t *bitmap;
  GError *error;
} Trial;

static void
free_trial (gpointer data)
{
  Trial *self = data;
  g_clear_object (&self->plugin);
  smap_dataset_unref (self->data);
  g_free (self->parameter);
  g_free (self->text);
  smap_scene_unref (self->scene);
  g_clear_pointer (&self->bitmap, cairo_surface_destroy);
  g_clear_error (&self->error);
  g_free (self);
}

static void
paint (Trial *self)
{
  g_autoptr (SmapDataset) figure = smap_dataset_with_scene (self->data, self->scene);
  self->bitmap =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) self->page.width * self->scale,
                                  (int) self->page.height * self->scale);
  cairo_surface_set_device_scale (self->bitmap, self->scale, self->scale);
  cairo_t *cairo = cairo_create (self->bitmap);
  smap_picture_paint (figure, cairo);
  cairo_destroy (cairo);
}

/* The user knows nothing of the scratch file, nor of its lines. */
static void
forget_path (GError *error, const char *path)
{
  if (!g_str_has_prefix (error->message, path))
    return;
  const char *rest = error->message + strlen (path);
  rest += strspn (rest, ":0123456789");
  rest += *rest == ' ';
  memmove (error->message, rest, strlen (rest) + 1);
}

static void
work (gpointer data)
{
  Trial *self = data;
  g_autofree char *path = NULL;
  int file = self->plugin ? g_file_open_tmp ("smap-substrate-XXXXXX", &path, &self->error) : -1;
  if (file < 0)
    return;
  g_close (file, NULL);
  g_autoptr (SmapView) view =
      smap_view_new ("preview", (SmapBox){ 0, 0, self->page.width, self->page.height });
  g_autoptr (SmapJob) job = smap_job_new (1, 1, NULL, view, NULL);
  g_autoptr (GObject) memory = g_object_new (G_TYPE_OBJECT, NULL);
  smap_job_set_memory (job, memory);
  if (g_file_set_contents_full (path, self->text, -1, G_FILE_SET_CONTENTS_NONE, 0600,
                                &self->error) &&
      smap_param_set (self->plugin, self->parameter, path, &self->error))
    self->scene = smap_layout_run (SMAP_LAYOUT (self->plugin), self->data, job, &self->error);
  g_unlink (path);
  if (self->scene)
    paint (self);
  else if (self->error)
    forget_path (self->error, path);
}

static void
done (gpointer widget, gpointer data)
{
  Trial *trial = data;
  Preview *self = trial->preview;
  self->is_running = FALSE;
  view_state_set_text (&self->draft->failure, trial->error ? trial->error->message : NULL);
  if (trial->scene) {
    smap_scene_unref (self->draft->scene);
    g_clear_pointer (&self->bitmap, cairo_surface_destroy);
    self->draft->scene = g_steal_pointer (&trial->scene);
    self->bitmap = g_steal_pointer (&trial->bitmap);
    self->page = trial->page;
  }
  preview_update (self);
  g_signal_emit_by_name (self->draft, "previewed");
}

static GObject *
make_plugin (Draft *draft, GError **error)
{
  const Manifest *manifest = session_step_manifest (draft->session, draft->step);
  if (!manifest || manifest->stage != SMAP_STAGE_LAYOUT)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "the workflow has no layout '%s' any more, so there is no preview",
                      draft->step);
  GObject *plugin = registry_create (session_registry (draft->session), manifest, error);
  const GPtrArray *settings = session_workflow (draft->session)->settings;
  for (guint i = 0; plugin && i < settings->len; i++) {
    const Setting *setting = settings->pdata[i];
    if (g_str_equal (setting->step, draft->step))
      smap_param_set (plugin, setting->name, setting->value, NULL);
  }
  return plugin;
}

void
preview_update (Preview *self)
{
  static const Chore chore = { work, done, free_trial };
  if (self->is_running || !gtk_widget_get_mapped (self->widget))
    return;
  SmapSize page = { gtk_widget_get_allocated_width (self->widget),
                    gtk_widget_get_allocated_height (self->widget) };
  int scale = gtk_widget_get_scale_factor (self->widget);
  g_autofree char *text = substrate_to_text (self->draft->substrate);
  g_autofree char *signature = g_strdup_printf ("%a %a %d %p %s", page.width, page.height, scale,
                                                (void *) self->draft->data, text);
  if (g_strcmp0 (signature, self->signature) == 0)
    return;
  view_state_set_text (&self->signature, signature);
  Trial *trial = g_new (Trial, 1);
  *trial = (Trial){ self,
                    NULL,
                    smap_dataset_ref (self->draft->data),
                    g_strdup (self->draft->parameter),
                    g_steal_pointer (&text),
                    page,
                    scale };
  trial->plugin = make_plugin (self->draft, &trial->error);
  self->is_running = TRUE;
  /* Even few records take longer to paint than a drag can wait. */
  chore_start (&chore, self->widget, trial, G_MAXUINT);
}

void
preview_clear (Preview *self)
{
  g_clear_pointer (&self->bitmap, cairo_surface_destroy);
  g_clear_pointer (&self->signature, g_free);
}
