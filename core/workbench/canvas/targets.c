#include "targets.h"

#define REACH 3.0 /* pixels, from a line or the centre of a small disc */

enum {
  DEEPEST_NESTING = 64 /* in case parents form a circle */
};

typedef struct {
  SmapMark *mark;
  SmapMark *meant[2]; /* by HitPurpose */
  SmapBox bounds;
  int layer;
} Target;

struct Targets {
  SmapScene *scene;
  GHashTable *by_id;
  GArray *all; /* of Target, in painting order */
};

gboolean
mark_has_records (SmapMark *mark)
{
  guint n_rows;
  smap_mark_records (mark, &n_rows);
  return n_rows > 0;
}

static gboolean
serves (SmapMark *mark, HitPurpose purpose)
{
  if (mark_has_records (mark) || smap_mark_behaviour (mark))
    return TRUE;
  return purpose == HIT_TO_READ &&
         (smap_mark_note (mark) ||
          (smap_mark_label (mark) && smap_mark_shape (mark) != SMAP_SHAPE_TEXT));
}

SmapMark *
targets_find (const Targets *self, const char *id)
{
  return id ? g_hash_table_lookup (self->by_id, id) : NULL;
}

static SmapMark *
find_meant (const Targets *self, SmapMark *mark, HitPurpose purpose)
{
  for (int depth = 0; mark && depth < DEEPEST_NESTING; depth++) {
    if (serves (mark, purpose))
      return mark;
    mark = targets_find (self, smap_mark_parent (mark));
  }
  return NULL;
}

static gboolean
has_no_size (SmapMark *mark)
{
  return smap_mark_shape (mark) == SMAP_SHAPE_CIRCLE && smap_mark_wedge (mark).outer_radius <= 0;
}

static int
lower_layer_first (gconstpointer a, gconstpointer b)
{
  int first = ((const Target *) a)->layer, second = ((const Target *) b)->layer;
  return (first > second) - (first < second);
}

Targets *
targets_new (SmapScene *scene)
{
  Targets *self = g_new (Targets, 1);
  *self = (Targets){ smap_scene_ref (scene), g_hash_table_new (g_str_hash, g_str_equal),
                     g_array_new (FALSE, FALSE, sizeof (Target)) };
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    if (smap_mark_id (mark))
      g_hash_table_insert (self->by_id, (char *) smap_mark_id (mark), mark);
  }
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i), *read = find_meant (self, mark, HIT_TO_READ);
    if (!read || has_no_size (mark))
      continue;
    Target target = { mark,
                      { find_meant (self, read, HIT_TO_ACT), read },
                      smap_mark_bounds (mark),
                      smap_mark_style (mark)->layer };
    g_array_append_val (self->all, target);
  }
  g_array_sort (self->all, lower_layer_first); /* stable */
  return self;
}

void
targets_free (Targets *self)
{
  g_hash_table_unref (self->by_id);
  g_array_unref (self->all);
  smap_scene_unref (self->scene);
  g_free (self);
}

gboolean
targets_follow (Targets *self, SmapScene *scene)
{
  if (!scenes_share_marks (self->scene, scene))
    return FALSE;
  G_GNUC_UNUSED g_autoptr (SmapScene) before = self->scene;
  self->scene = smap_scene_ref (scene);
  return TRUE;
}

static gboolean
is_hollow (SmapMark *mark)
{
  const SmapStyle *style = smap_mark_style (mark);
  return !(style->fill & 0xff) && (style->stroke & 0xff);
}

/* In pixels, how far @point is within the reach of a line or small disc; negative if beyond. */
static double
nearness (SmapMark *mark, SmapPoint point, double scale)
{
  if (smap_mark_shape (mark) == SMAP_SHAPE_PATH)
    return REACH + smap_mark_style (mark)->stroke_width / 2 - scale * shape_distance (mark, point);
  if (smap_mark_shape (mark) == SMAP_SHAPE_CIRCLE)
    return REACH - scale * (shape_distance (mark, point) + smap_mark_wedge (mark).outer_radius);
  return -1;
}

SmapMark *
targets_at (const Targets *self, SmapPoint point, HitPurpose purpose)
{
  if (!box_holds (smap_scene_page (self->scene), point))
    return NULL;
  SmapProjection seen = camera_projection (self->scene, NULL);
  SmapPoint in_scene = unproject (seen, point);
  gboolean in_frame = box_holds (smap_scene_frame (self->scene), point);
  /* A mere outline must not hide what it surrounds, so it comes last. */
  const Target *near = NULL, *outline = NULL;
  double nearest = 0;
  for (guint i = self->all->len; i-- > 0;) {
    const Target *target = &g_array_index (self->all, Target, i);
    const SmapStyle *style = smap_mark_style (target->mark);
    if (near && near->layer > target->layer + 1)
      break;
    SmapPoint at = style->on_page ? point : in_scene;
    double scale = style->on_page ? 1 : seen.scale, slack = (REACH + style->stroke_width) / scale;
    if (!target->meant[purpose] || !(style->on_page || in_frame) ||
        at.x < target->bounds.left - slack || at.x > target->bounds.right + slack ||
        at.y < target->bounds.top - slack || at.y > target->bounds.bottom + slack)
      continue;
    gboolean holds = shape_holds (target->mark, at);
    if (holds && !is_hollow (target->mark))
      return target->meant[purpose];
    if (holds && !outline)
      outline = target;
    double within = nearness (target->mark, at, scale);
    if (within > nearest) {
      nearest = within;
      near = target;
    }
  }
  return near ? near->meant[purpose] : outline ? outline->meant[purpose] : NULL;
}

SmapMark *
targets_body (const Targets *self, SmapMark *mark)
{
  for (guint i = 0; has_no_size (mark) && i < self->all->len; i++)
    if (g_array_index (self->all, Target, i).meant[HIT_TO_ACT] == mark)
      return g_array_index (self->all, Target, i).mark;
  return mark;
}

/* The part of the page where a target may be seen. It may be empty. */
static SmapBox
visible_bounds (const Targets *self, const Target *target)
{
  SmapBox box = project_box (camera_projection (self->scene, target->mark), target->bounds);
  SmapBox limit = smap_mark_style (target->mark)->on_page ? smap_scene_page (self->scene)
                                                          : smap_scene_frame (self->scene);
  return (SmapBox){ MAX (box.left, limit.left), MAX (box.top, limit.top),
                    MIN (box.right, limit.right), MIN (box.bottom, limit.bottom) };
}

/* Tries the middle, and then ever finer grids. */
static gboolean
locate_on (const Targets *self, const Target *target, SmapMark *mark, SmapPoint *point)
{
  SmapBox box = visible_bounds (self, target);
  SmapProjection projection = camera_projection (self->scene, target->mark);
  for (int n = 1; n <= 81 && box.left <= box.right && box.top <= box.bottom; n *= 3)
    for (int cell = 0; cell < n * n; cell++) {
      int row = (cell / n + n / 2) % n, column = (cell + n / 2) % n;
      double across = (column + 0.5) / n, down = (row + 0.5) / n;
      SmapPoint at =
          smap_mark_shape (target->mark) == SMAP_SHAPE_WEDGE
              ? project (projection, point_on_wedge (smap_mark_wedge (target->mark), across, down))
              : (SmapPoint){ box.left + across * (box.right - box.left),
                             box.top + down * (box.bottom - box.top) };
      *point = (SmapPoint){ round (at.x), round (at.y) };
      if (targets_at (self, *point, serves (mark, HIT_TO_ACT) ? HIT_TO_ACT : HIT_TO_READ) == mark)
        return TRUE;
    }
  return FALSE;
}

gboolean
targets_locate (const Targets *self, SmapMark *mark, SmapPoint *point)
{
  SmapMark *meant = find_meant (self, mark, HIT_TO_READ);
  /* On the mark itself if that can be; otherwise on what stands for it. */
  for (int elsewhere = 0; meant && elsewhere < 2; elsewhere++)
    for (guint i = self->all->len; i-- > 0;) {
      const Target *target = &g_array_index (self->all, Target, i);
      if (target->meant[HIT_TO_READ] == meant && (target->mark != mark) == elsewhere &&
          locate_on (self, target, meant, point))
        return TRUE;
    }
  return FALSE;
}

GPtrArray *
targets_in_view (const Targets *self)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  for (guint i = 0; i < self->all->len; i++) {
    const Target *target = &g_array_index (self->all, Target, i);
    SmapBox box = visible_bounds (self, target);
    if (box.left <= box.right && box.top <= box.bottom)
      g_hash_table_add (seen, target->meant[HIT_TO_ACT]);
  }
  GPtrArray *marks = g_ptr_array_new ();
  for (guint i = 0; i < smap_scene_n_marks (self->scene); i++)
    if (g_hash_table_contains (seen, smap_scene_mark (self->scene, i)))
      g_ptr_array_add (marks, smap_scene_mark (self->scene, i));
  return marks;
}

void
targets_gather (const Targets *self, const SmapPoint *ring, guint n_points, SmapRecordSet *rows)
{
  g_autoptr (GHashTable) parents = g_hash_table_new (NULL, NULL);
  for (guint i = 0; i < smap_scene_n_marks (self->scene); i++) {
    SmapMark *mark = smap_scene_mark (self->scene, i);
    if (mark_has_records (mark))
      g_hash_table_add (parents, targets_find (self, smap_mark_parent (mark)));
  }
  for (guint i = 0; i < smap_scene_n_marks (self->scene); i++) {
    SmapMark *mark = smap_scene_mark (self->scene, i);
    if (!mark_has_records (mark) || g_hash_table_contains (parents, mark) ||
        smap_mark_shape (mark) == SMAP_SHAPE_PATH || g_str_equal (smap_mark_role (mark), "legend"))
      continue;
    SmapPoint middle = project (camera_projection (self->scene, mark), shape_middle (mark));
    if (!ring_holds (ring, n_points, middle) ||
        !(smap_mark_style (mark)->on_page || box_holds (smap_scene_frame (self->scene), middle)))
      continue;
    guint n_rows;
    const guint *records = smap_mark_records (mark, &n_rows);
    for (guint j = 0; j < n_rows; j++)
      smap_record_set_add (rows, records[j]);
  }
}
