#include "easel.h"

#include "camera.h"
#include "tween.h"

#include <time.h>

struct Easel {
  GThreadPool *painter;
  EaselDone done;
  gpointer user_data;
  Picture *picture, *previous; /* the painter's while it is busy */
  GSource *delivery;
  GHashTable *tweens; /* by view, for the transition between these two: */
  SmapDataset *tweened_from, *tweened_to;
};

void
picture_free (Picture *self)
{
  smap_dataset_unref (self->figure);
  smap_dataset_unref (self->from);
  cairo_surface_destroy (self->bitmap);
  g_free (self);
}

static Picture *
picture_copy (const Picture *self)
{
  Picture *copy = g_memdup2 (self, sizeof *self);
  smap_dataset_ref (copy->figure);
  smap_dataset_ref (copy->from);
  cairo_surface_reference (copy->bitmap);
  return copy;
}

static gboolean
looks_the_same (SmapScene *a, SmapScene *b)
{
  return scenes_share_marks (a, b) && camera_equal (smap_scene_camera (a), smap_scene_camera (b));
}

static void
keep_tweens_for (Easel *self, SmapDataset *from, SmapDataset *to)
{
  if (from == self->tweened_from && to == self->tweened_to)
    return;
  g_hash_table_remove_all (self->tweens);
  smap_dataset_unref (self->tweened_from);
  smap_dataset_unref (self->tweened_to);
  self->tweened_from = smap_dataset_ref (from);
  self->tweened_to = smap_dataset_ref (to);
}

static SmapDataset *
figure_between (Easel *self, const Picture *picture)
{
  keep_tweens_for (self, picture->from, picture->from ? picture->figure : NULL);
  SmapDataset *figure = smap_dataset_ref (picture->figure);
  for (guint i = 0; picture->from && i < smap_dataset_n_scenes (picture->figure); i++) {
    SmapScene *to = smap_dataset_nth_scene (picture->figure, i),
              *from = figure_view (picture->from, smap_scene_id (to));
    if (!looks_the_same (from, to) && !g_hash_table_contains (self->tweens, to))
      g_hash_table_insert (self->tweens, to, tween_new (from, to));
    const Tween *tween = g_hash_table_lookup (self->tweens, to);
    g_autoptr (SmapScene) scene = tween ? tween_scene (tween, picture->share) : smap_scene_ref (to);
    g_autoptr (SmapDataset) before = figure;
    figure = smap_dataset_with_scene (before, scene);
  }
  return figure;
}

/* Copies the previous bitmap if some view of it can stay, and then clips to the other views. */
static void
spare_unchanged_views (const Picture *picture, const Picture *previous, SmapDataset *figure,
                       cairo_t *cairo)
{
  guint n_views = smap_dataset_n_scenes (figure), n_same = 0;
  if (!previous || previous->from || previous->scale != picture->scale ||
      smap_dataset_n_scenes (previous->figure) != n_views)
    return;
  g_autoptr (GArray) changed = g_array_new (FALSE, FALSE, sizeof (SmapBox));
  for (guint i = 0; i < n_views; i++) {
    SmapScene *now = smap_dataset_nth_scene (figure, i),
              *then = smap_dataset_nth_scene (previous->figure, i);
    SmapBox pages[] = { smap_scene_page (now), smap_scene_page (then) };
    if (looks_the_same (now, then))
      n_same++;
    else
      g_array_append_vals (changed, pages, 2);
  }
  if (n_same == 0)
    return;
  cairo_set_source_surface (cairo, previous->bitmap, 0, 0);
  cairo_paint (cairo);
  SmapBox all = changed->len ? g_array_index (changed, SmapBox, 0) : (SmapBox){ 0 };
  for (guint i = 1; i < changed->len; i++) {
    SmapBox page = g_array_index (changed, SmapBox, i);
    all = (SmapBox){ MIN (all.left, page.left), MIN (all.top, page.top),
                     MAX (all.right, page.right), MAX (all.bottom, page.bottom) };
  }
  trace_box (cairo,
             (SmapBox){ floor (all.left), floor (all.top), ceil (all.right), ceil (all.bottom) });
  cairo_clip (cairo);
}

static double
thread_seconds (void)
{
  struct timespec now;
  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &now);
  return (double) now.tv_sec + 1e-9 * (double) now.tv_nsec;
}

static void
paint (gpointer data, gpointer easel)
{
  Easel *self = easel;
  Picture *picture = data;
  double start = thread_seconds ();
  g_autoptr (SmapDataset) figure = figure_between (self, picture);
  SmapSize size = smap_picture_size (picture->figure);
  picture->bitmap = cairo_image_surface_create (
      CAIRO_FORMAT_RGB24, (int) size.width * picture->scale, (int) size.height * picture->scale);
  cairo_surface_set_device_scale (picture->bitmap, picture->scale, picture->scale);
  cairo_t *cairo = cairo_create (picture->bitmap);
  if (picture->from) { /* its views may be on their way, and not cover the page */
    cairo_set_source_rgb (cairo, 1, 1, 1);
    cairo_paint (cairo);
  }
  spare_unchanged_views (picture, self->previous, figure, cairo);
  smap_picture_paint (figure, cairo);
  cairo_destroy (cairo);
  picture->seconds = thread_seconds () - start;
  g_source_set_ready_time (self->delivery, 0);
}

static gboolean
deliver (GSource *source, GSourceFunc unused, gpointer easel)
{
  Easel *self = easel;
  g_source_set_ready_time (source, -1);
  g_clear_pointer (&self->previous, picture_free);
  self->done (g_steal_pointer (&self->picture), self->user_data);
  return G_SOURCE_CONTINUE;
}

Easel *
easel_new (EaselDone done, gpointer user_data)
{
  static GSourceFuncs when_ready = { .dispatch = deliver };
  Easel *self = g_new (Easel, 1);
  *self =
      (Easel){ .painter = g_thread_pool_new (paint, self, 1, TRUE, NULL),
               .done = done,
               .user_data = user_data,
               .delivery = g_source_new (&when_ready, sizeof (GSource)),
               .tweens = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) tween_free) };
  g_source_set_callback (self->delivery, NULL, self, NULL);
  g_source_attach (self->delivery, NULL);
  return self;
}

void
easel_free (Easel *self)
{
  g_thread_pool_free (self->painter, FALSE, TRUE);
  g_source_destroy (self->delivery);
  g_source_unref (self->delivery);
  g_clear_pointer (&self->picture, picture_free);
  g_clear_pointer (&self->previous, picture_free);
  keep_tweens_for (self, NULL, NULL);
  g_hash_table_unref (self->tweens);
  g_free (self);
}

gboolean
easel_is_busy (const Easel *self)
{
  return self->picture != NULL;
}

void
easel_paint (Easel *self, const Picture *wanted, const Picture *previous)
{
  g_return_if_fail (!easel_is_busy (self));
  self->picture = picture_copy (wanted);
  self->previous = previous ? picture_copy (previous) : NULL;
  g_thread_pool_push (self->painter, self->picture, NULL);
}
