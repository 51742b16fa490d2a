/* Repulsion by projection, as in position-based dynamics (Müller and others 2007). The pairs that
 * might touch are listed with a margin, and listed again only once a label has moved that far
 * (Verlet 1967), so most calls cost O(n). */

#include "contacts.h"

#include "common/plane/overlaps.h"

struct Contacts {
  Placement *placement;
  SmapSize *boxes, *reaches;
  SmapPoint *listed_at;
  GArray *pairs;
};

Contacts *
contacts_new (Placement *placement, double label_scale)
{
  Contacts *self = g_new0 (Contacts, 1);
  self->placement = placement;
  self->boxes = g_new (SmapSize, placement->length);
  self->reaches = g_new (SmapSize, placement->length);
  for (guint i = 0; i < placement->length; i++) {
    SmapSize box = { label_scale * placement->boxes[i].width,
                     label_scale * placement->boxes[i].height };
    double margin = sqrt (box.width * box.height);
    self->boxes[i] = box;
    self->reaches[i] = (SmapSize){ box.width + margin, box.height + margin };
  }
  return self;
}

void
contacts_free (Contacts *self)
{
  g_free (self->boxes);
  g_free (self->reaches);
  g_free (self->listed_at);
  g_clear_pointer (&self->pairs, g_array_unref);
  g_free (self);
}

static gboolean
list_holds (const Contacts *self)
{
  const SmapPoint *centres = self->placement->centres;
  for (guint i = 0; i < self->placement->length; i++) {
    double margin = (self->reaches[i].height - self->boxes[i].height) / 2;
    if (fabs (centres[i].x - self->listed_at[i].x) > margin ||
        fabs (centres[i].y - self->listed_at[i].y) > margin)
      return FALSE;
  }
  return TRUE;
}

static inline void
repel (SmapPoint *centres, const SmapSize *boxes, PlanePair pair)
{
  SmapPoint *a = &centres[pair.a], *b = &centres[pair.b];
  double across = (boxes[pair.a].width + boxes[pair.b].width) / 2 - fabs (a->x - b->x);
  double down = (boxes[pair.a].height + boxes[pair.b].height) / 2 - fabs (a->y - b->y);
  if (across <= 0 || down <= 0)
    return;
  if (across < down) {
    double push = copysign (across / 2, a->x - b->x);
    a->x += push;
    b->x -= push;
  } else {
    double push = copysign (down / 2, a->y - b->y);
    a->y += push;
    b->y -= push;
  }
}

void
contacts_repel (Contacts *self)
{
  SmapPoint *centres = self->placement->centres;
  if (!self->pairs || !list_holds (self)) {
    g_clear_pointer (&self->pairs, g_array_unref);
    g_free (self->listed_at);
    self->listed_at = placement_copy_centres (self->placement);
    self->pairs = plane_overlapping_pairs (centres, self->reaches, self->placement->length);
  }
  /* There and back: with momentum, sweeps in one direction feed energy in until the labels boil. */
  for (guint i = 0; i < self->pairs->len; i++)
    repel (centres, self->boxes, g_array_index (self->pairs, PlanePair, i));
  for (guint i = self->pairs->len; i > 0; i--)
    repel (centres, self->boxes, g_array_index (self->pairs, PlanePair, i - 1));
}
