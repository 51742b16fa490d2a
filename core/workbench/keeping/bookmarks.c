#include "bookmarks.h"

static void
free_bookmark (gpointer data)
{
  Bookmark *bookmark = data;
  g_free (bookmark->id);
  g_free (bookmark->name);
  g_clear_pointer (&bookmark->view, saved_view_free);
  g_free (bookmark);
}

Bookmarks *
bookmarks_new (void)
{
  Bookmarks *self = g_new0 (Bookmarks, 1);
  self->all = g_ptr_array_new_with_free_func (free_bookmark);
  return self;
}

void
bookmarks_free (Bookmarks *self)
{
  g_ptr_array_unref (self->all);
  g_free (self);
}

Bookmark *
bookmarks_add (Bookmarks *self, Bookmark *folder, const char *name, SavedView *view, double now)
{
  Bookmark *bookmark = g_new (Bookmark, 1);
  *bookmark =
      (Bookmark){ g_uuid_string_random (), g_strdup (name), folder, view, feedback_new (now) };
  g_ptr_array_add (self->all, bookmark);
  return bookmark;
}

Bookmark *
bookmarks_find (const Bookmarks *self, const char *id)
{
  for (guint i = 0; id && i < self->all->len; i++)
    if (g_str_equal (((Bookmark *) self->all->pdata[i])->id, id))
      return self->all->pdata[i];
  return NULL;
}

gboolean
bookmark_is_within (const Bookmark *inner, const Bookmark *outer)
{
  while (inner && inner != outer)
    inner = inner->folder;
  return inner == outer;
}

void
bookmarks_remove (Bookmarks *self, Bookmark *bookmark)
{
  g_autoptr (GPtrArray) doomed = g_ptr_array_new_with_free_func (free_bookmark);
  for (guint i = self->all->len; i-- > 0;)
    if (bookmark_is_within (self->all->pdata[i], bookmark))
      g_ptr_array_add (doomed, g_ptr_array_steal_index (self->all, i));
}

static double
count_uses (const Bookmarks *self)
{
  double uses = 0;
  for (guint i = 0; i < self->all->len; i++)
    uses += ((Bookmark *) self->all->pdata[i])->feedback.uses;
  return uses;
}

void
bookmarks_note_use (Bookmarks *self, Bookmark *bookmark, double now)
{
  double end = self->iteration + ITERATION_LENGTH, all_uses = count_uses (self);
  if (now >= end || now < self->iteration) {
    for (guint i = 0; self->iteration > 0 && i < self->all->len; i++)
      feedback_end_iteration (&((Bookmark *) self->all->pdata[i])->feedback, all_uses, end);
    self->iteration = now;
  }
  feedback_note_use (&bookmark->feedback, now);
}

double
bookmarks_weight (const Bookmarks *self, const Bookmark *bookmark, double now)
{
  double weight = 0, all_uses = count_uses (self);
  if (bookmark->view)
    return feedback_weight (&bookmark->feedback, all_uses, now);
  for (guint i = 0; i < self->all->len; i++) {
    const Bookmark *inner = self->all->pdata[i];
    if (inner->view && bookmark_is_within (inner, bookmark))
      weight += feedback_weight (&inner->feedback, all_uses, now);
  }
  return weight;
}

typedef struct {
  Bookmark *bookmark;
  double weight;
} Weighed;

static int
heavier_first (gconstpointer first, gconstpointer second)
{
  const Weighed *a = first, *b = second;
  return (a->weight < b->weight) - (a->weight > b->weight);
}

GPtrArray *
bookmarks_ranked (const Bookmarks *self, const Bookmark *folder, double now)
{
  g_autoptr (GArray) weighed = g_array_new (FALSE, FALSE, sizeof (Weighed));
  for (guint i = 0; i < self->all->len; i++) {
    Bookmark *bookmark = self->all->pdata[i];
    if (bookmark->folder == folder)
      g_array_append_val (weighed, ((Weighed){ bookmark, bookmarks_weight (self, bookmark, now) }));
  }
  g_array_sort (weighed, heavier_first);
  GPtrArray *ranked = g_ptr_array_new ();
  for (guint i = 0; i < weighed->len; i++)
    g_ptr_array_add (ranked, g_array_index (weighed, Weighed, i).bookmark);
  return ranked;
}

static guint
merge_folder (Bookmarks *self, Bookmark *into, Bookmarks *others, const Bookmark *from, double now)
{
  guint n_added = 0;
  for (guint i = 0; i < others->all->len; i++) {
    Bookmark *other = others->all->pdata[i];
    if (other->folder != from)
      continue;
    Bookmark *own = bookmarks_find (self, other->id);
    if (!own) {
      own = bookmarks_add (self, into, other->name, g_steal_pointer (&other->view), now);
      view_state_set_text (&own->id, other->id);
      n_added += own->view != NULL;
    }
    n_added += merge_folder (self, own->view ? into : own, others, other, now);
  }
  return n_added;
}

guint
bookmarks_merge (Bookmarks *self, Bookmarks *others, double now)
{
  return merge_folder (self, NULL, others, NULL, now);
}
