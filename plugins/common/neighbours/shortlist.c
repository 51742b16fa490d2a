#include "shortlist.h"

#include <float.h>
#include <stdlib.h>

Shortlist
shortlist_new (Pruning pruning)
{
  return (Shortlist){ .wanted = pruning.neighbours,
                      .floor = (float) CLAMP (pruning.threshold, FLT_MIN, FLT_MAX) };
}

static gboolean
is_stronger (Neighbour a, Neighbour b)
{
  return a.strength != b.strength ? a.strength > b.strength : a.partner < b.partner;
}

/* A full list is a heap with its weakest member on top. Puts @neighbour at @place or below. */
static void
sink (Shortlist *self, guint place, Neighbour neighbour)
{
  for (guint child = 2 * place + 1; child < self->length; child = 2 * place + 1) {
    if (child + 1 < self->length && is_stronger (self->kept[child], self->kept[child + 1]))
      child++;
    if (is_stronger (self->kept[child], neighbour))
      break;
    self->kept[place] = self->kept[child];
    place = child;
  }
  self->kept[place] = neighbour;
}

void
shortlist_add (Shortlist *self, guint partner, float strength)
{
  Neighbour neighbour = { partner, MIN (strength, FLT_MAX) };
  if (self->wanted > 0 && self->length == self->wanted) {
    if (is_stronger (neighbour, self->kept[0]))
      sink (self, 0, neighbour);
    self->floor = self->kept[0].strength;
    return;
  }
  if (self->length == self->room) {
    self->room = MAX (8, 2 * self->room);
    self->room = self->wanted > 0 ? MIN (self->room, self->wanted) : self->room;
    self->kept = g_renew (Neighbour, self->kept, self->room);
  }
  self->kept[self->length++] = neighbour;
  if (self->length == self->wanted)
    for (guint place = self->length / 2; place-- > 0;)
      sink (self, place, self->kept[place]);
}

void
shortlist_move_to (Shortlist *self, SmapMatrix *neighbours)
{
  g_autofree guint *partners = g_new (guint, self->length + 1);
  g_autofree float *strengths = g_new (float, self->length + 1);
  for (guint i = 0; i < self->length; i++) {
    partners[i] = self->kept[i].partner;
    strengths[i] = self->kept[i].strength;
  }
  smap_matrix_append_row (neighbours, partners, strengths, self->length);
  g_clear_pointer (&self->kept, g_free);
}

static int
stronger_first (const void *a, const void *b)
{
  return is_stronger (*(const Neighbour *) a, *(const Neighbour *) b) ? -1 : 1;
}

void
shortlist_sort (Shortlist *self)
{
  if (self->length > 1)
    qsort (self->kept, self->length, sizeof (Neighbour), stronger_first);
}
