#include "tween.h"

#include "pose.h"

enum {
  DEEPEST_NESTING = 64 /* in case parents form a circle */
};

typedef struct {
  Pose from, to;
} Move;

struct Tween {
  SmapScene *from, *to;
  GArray *moves;
};

/* One of the two scenes, while they are being matched. */
typedef struct {
  SmapScene *scene;
  GPtrArray *keys;    /* one for each mark */
  GHashTable *by_key; /* of SmapMark */
  SmapMark *anchor;
} Side;

double
slow_in_slow_out (double time)
{
  return (1 - cos (G_PI * CLAMP (time, 0, 1))) / 2;
}

/* A mark that has no id is known by its role and words, and by how many such came before it. */
static char *
make_key (SmapMark *mark, GHashTable *counts)
{
  if (smap_mark_id (mark))
    return g_strdup (smap_mark_id (mark));
  const char *label = smap_mark_label (mark), *parent = smap_mark_parent (mark);
  char *kind = g_strdup_printf ("\n%s\n%d\n%s\n%s", smap_mark_role (mark), smap_mark_shape (mark),
                                parent ? parent : "", label ? label : "");
  guint count = GPOINTER_TO_UINT (g_hash_table_lookup (counts, kind)) + 1;
  char *key = g_strdup_printf ("%s\n%u", kind, count);
  g_hash_table_replace (counts, kind, GUINT_TO_POINTER (count));
  return key;
}

static Side
side_of (SmapScene *scene)
{
  Side side = { scene, g_ptr_array_new_with_free_func (g_free),
                g_hash_table_new (g_str_hash, g_str_equal) };
  g_autoptr (GHashTable) counts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint i = 0; scene && i < smap_scene_n_marks (scene); i++) {
    g_ptr_array_add (side.keys, make_key (smap_scene_mark (scene, i), counts));
    g_hash_table_insert (side.by_key, side.keys->pdata[i], smap_scene_mark (scene, i));
  }
  return side;
}

static void
side_clear (Side *self)
{
  g_hash_table_unref (self->by_key);
  g_ptr_array_unref (self->keys);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Side, side_clear)

static SmapMark *
find (const Side *side, const char *key)
{
  return key ? g_hash_table_lookup (side->by_key, key) : NULL;
}

/* After a zoom in or out, the largest mark that is in both scenes while its parent is in only one.
 * Whatever lay round it follows its growth. */
static void
find_anchor (Side *from, Side *to)
{
  double largest = 0;
  for (guint i = 0; i < to->keys->len; i++) {
    SmapMark *mark = smap_scene_mark (to->scene, i), *twin = find (from, smap_mark_id (mark));
    const char *parent = smap_mark_parent (mark);
    if (!twin || !(smap_mark_behaviour (mark) | smap_mark_behaviour (twin)) ||
        !find (from, parent) == !find (to, parent) || smap_mark_shape (mark) != SMAP_SHAPE_BOX)
      continue;
    Pose pose = pose_of (to->scene, mark);
    SmapBox box = pose_bounds (&pose);
    if ((box.right - box.left) * (box.bottom - box.top) > largest) {
      largest = (box.right - box.left) * (box.bottom - box.top);
      from->anchor = twin;
      to->anchor = mark;
    }
  }
}

/* Where a mark of @own is while the scene of @other is shown, which lacks it or its shape. */
static Pose
pose_elsewhere (const Side *own, const Side *other, guint index)
{
  SmapMark *mark = smap_scene_mark (own->scene, index), *kin = mark;
  Pose pose = pose_of (own->scene, mark);
  /* Text that is only reworded or turned stays with its parent, and is not stretched to fit. */
  SmapMark *twin =
      smap_mark_shape (mark) == SMAP_SHAPE_TEXT ? NULL : find (other, own->keys->pdata[index]);
  for (int depth = 0; kin && !twin && depth < DEEPEST_NESTING; depth++) {
    twin = find (other, smap_mark_parent (kin));
    kin = find (own, smap_mark_parent (kin));
  }
  if (kin && twin) {
    Pose before = pose_of (own->scene, kin), after = pose_of (other->scene, twin);
    return pose_absorbed (&pose, &before, &after);
  }
  if (!own->anchor || smap_mark_style (mark)->on_page != smap_mark_style (own->anchor)->on_page)
    return pose_faded (&pose);
  Pose before = pose_of (own->scene, own->anchor), after = pose_of (other->scene, other->anchor);
  return pose_carried (&pose, &before, &after);
}

/* Fills in @move if the mark of @own has a twin that it can turn into. */
static gboolean
match (const Side *own, const Side *other, guint index, Pose *mine, Pose *theirs)
{
  SmapMark *twin = find (other, own->keys->pdata[index]);
  *mine = pose_of (own->scene, smap_scene_mark (own->scene, index));
  if (twin)
    *theirs = pose_of (other->scene, twin);
  if (twin && poses_can_morph (mine, theirs))
    return TRUE;
  *theirs = pose_elsewhere (own, other, index);
  return FALSE;
}

Tween *
tween_new (SmapScene *from, SmapScene *to)
{
  Tween *self = g_new (Tween, 1);
  *self = (Tween){ smap_scene_ref (from), smap_scene_ref (to),
                   g_array_new (FALSE, FALSE, sizeof (Move)) };
  g_auto (Side) before = side_of (from), after = side_of (to);
  find_anchor (&before, &after);
  Move move;
  for (guint i = 0; i < before.keys->len; i++)
    if (!match (&before, &after, i, &move.from, &move.to))
      g_array_append_val (self->moves, move);
  for (guint i = 0; i < after.keys->len; i++) {
    match (&after, &before, i, &move.to, &move.from);
    g_array_append_val (self->moves, move);
  }
  return self;
}

void
tween_free (Tween *self)
{
  smap_scene_unref (self->from);
  smap_scene_unref (self->to);
  g_array_unref (self->moves);
  g_free (self);
}

static SmapBox
box_between (SmapBox a, SmapBox b, double share)
{
  return (SmapBox){ between (a.left, b.left, share), between (a.top, b.top, share),
                    between (a.right, b.right, share), between (a.bottom, b.bottom, share) };
}

SmapScene *
tween_scene (const Tween *self, double share)
{
  SmapScene *from = self->from ? self->from : self->to;
  g_autoptr (SmapView) view =
      smap_view_new (smap_scene_id (self->to),
                     box_between (smap_scene_page (from), smap_scene_page (self->to), share));
  SmapScene *scene = smap_scene_new (view);
  smap_scene_set_frame (scene,
                        box_between (smap_scene_frame (from), smap_scene_frame (self->to), share));
  for (guint i = 0; i < self->moves->len; i++) {
    const Move *move = &g_array_index (self->moves, Move, i);
    poses_add_between (scene, &move->from, &move->to, share);
  }
  return scene;
}
