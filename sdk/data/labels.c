#include "base/shared-private.h"

struct _SmapLabels {
  guint length;
  char *font;
  double *font_sizes;
  SmapSize *boxes;
};

static void
clear (SmapLabels *self)
{
  g_free (self->font);
  g_free (self->font_sizes);
  g_free (self->boxes);
}

SMAP_DEFINE_SHARED (SmapLabels, smap_labels, clear)

SmapLabels *
smap_labels_new (const char *font, const double *font_sizes, const SmapSize *boxes, guint length)
{
  SmapLabels *self = g_atomic_rc_box_new0 (SmapLabels);
  *self = (SmapLabels){ length, g_strdup (font), g_memdup2 (font_sizes, length * sizeof (double)),
                        g_memdup2 (boxes, length * sizeof (SmapSize)) };
  return self;
}

guint
smap_labels_length (SmapLabels *self)
{
  return self->length;
}

const char *
smap_labels_font (SmapLabels *self)
{
  return self->font;
}

double
smap_labels_font_size (SmapLabels *self, guint item)
{
  g_return_val_if_fail (item < self->length, 0);
  return self->font_sizes[item];
}

const SmapSize *
smap_labels_boxes (SmapLabels *self)
{
  return self->boxes;
}
