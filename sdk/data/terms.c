#include "base/shared-private.h"

struct _SmapTerms {
  SmapColumn *keys, *labels;
  SmapMatrix *counts;
};

static void
clear (SmapTerms *self)
{
  smap_column_unref (self->keys);
  smap_column_unref (self->labels);
  smap_matrix_unref (self->counts);
}

SMAP_DEFINE_SHARED (SmapTerms, smap_terms, clear)

SmapTerms *
smap_terms_new (SmapColumn *keys, SmapColumn *labels, SmapMatrix *counts)
{
  g_return_val_if_fail (smap_column_length (keys) == smap_matrix_n_columns (counts), NULL);
  g_return_val_if_fail (smap_column_length (keys) == smap_column_length (labels), NULL);
  SmapTerms *self = g_atomic_rc_box_new0 (SmapTerms);
  *self = (SmapTerms){ smap_column_ref (keys), smap_column_ref (labels), smap_matrix_ref (counts) };
  return self;
}

guint
smap_terms_length (SmapTerms *self)
{
  return smap_column_length (self->keys);
}

const char *
smap_terms_key (SmapTerms *self, guint term)
{
  return smap_column_text (self->keys, term);
}

const char *
smap_terms_label (SmapTerms *self, guint term)
{
  return smap_column_text (self->labels, term);
}

SmapMatrix *
smap_terms_counts (SmapTerms *self)
{
  return self->counts;
}
