#include "base/shared-private.h"

/* GDate counts from 0001-01-01 as day 1. */
static const double julian_1970 = 719163;

struct _SmapColumn {
  char *name;
  SmapColumnType type;
  GArray *values; /* of const char *, or of double */
  GStringChunk *own_text;
  SmapColumn *lender; /* owns the text of rows that were taken from it */
};

static void
clear (SmapColumn *self)
{
  g_free (self->name);
  g_array_unref (self->values);
  g_clear_pointer (&self->own_text, g_string_chunk_free);
  smap_column_unref (self->lender);
}

SMAP_DEFINE_SHARED (SmapColumn, smap_column, clear)

SmapColumn *
smap_column_new (const char *name, SmapColumnType type)
{
  SmapColumn *self = g_atomic_rc_box_new0 (SmapColumn);
  self->name = g_strdup (name);
  self->type = type;
  self->values =
      g_array_new (FALSE, FALSE, type == SMAP_COLUMN_TEXT ? sizeof (char *) : sizeof (double));
  return self;
}

SmapColumn *
smap_column_new_numbers (const char *name, SmapColumnType type, const double *values,
                         guint n_values)
{
  g_return_val_if_fail (type != SMAP_COLUMN_TEXT, NULL);
  SmapColumn *self = smap_column_new (name, type);
  g_array_append_vals (self->values, values, n_values);
  return self;
}

void
smap_column_append_text (SmapColumn *self, const char *text)
{
  g_return_if_fail (self->type == SMAP_COLUMN_TEXT);
  const char *kept = NULL;
  if (text && *text) {
    if (!self->own_text)
      self->own_text = g_string_chunk_new (1 << 16);
    kept = g_string_chunk_insert (self->own_text, text);
  }
  g_array_append_val (self->values, kept);
}

void
smap_column_append_number (SmapColumn *self, double value)
{
  g_return_if_fail (self->type != SMAP_COLUMN_TEXT);
  g_array_append_val (self->values, value);
}

const char *
smap_column_name (SmapColumn *self)
{
  return self->name;
}

SmapColumnType
smap_column_type (SmapColumn *self)
{
  return self->type;
}

guint
smap_column_length (SmapColumn *self)
{
  return self->values->len;
}

gboolean
smap_column_is_missing (SmapColumn *self, guint row)
{
  return !smap_column_text (self, row) && isnan (smap_column_number (self, row));
}

const char *
smap_column_text (SmapColumn *self, guint row)
{
  g_return_val_if_fail (row < self->values->len, NULL);
  return self->type == SMAP_COLUMN_TEXT ? g_array_index (self->values, const char *, row) : NULL;
}

double
smap_column_number (SmapColumn *self, guint row)
{
  g_return_val_if_fail (row < self->values->len, NAN);
  return self->type == SMAP_COLUMN_TEXT ? NAN : g_array_index (self->values, double, row);
}

char *
smap_column_format (SmapColumn *self, guint row)
{
  const char *text = smap_column_text (self, row);
  if (text)
    return g_strdup (text);
  double value = smap_column_number (self, row), julian = value + julian_1970;
  if (self->type == SMAP_COLUMN_DATE && julian >= 1 && julian < 365.0 * G_MAXUINT16) {
    GDate date;
    g_date_clear (&date, 1);
    g_date_set_julian (&date, (guint32) julian);
    return g_strdup_printf ("%04u-%02u-%02u", g_date_get_year (&date), g_date_get_month (&date),
                            g_date_get_day (&date));
  }
  if (self->type == SMAP_COLUMN_INTEGER && fabs (value) < 0x1p62)
    return g_strdup_printf ("%" G_GINT64_FORMAT, (gint64) value);
  char buffer[SMAP_NUMBER_SIZE];
  return g_strdup (smap_format_number (buffer, value));
}

SmapColumn *
smap_column_take (SmapColumn *self, const char *name, const guint *rows, guint n_rows)
{
  SmapColumn *taken = smap_column_new (name ? name : self->name, self->type);
  if (self->type == SMAP_COLUMN_TEXT)
    taken->lender = smap_column_ref (self);
  for (guint i = 0; i < n_rows; i++) {
    guint row = rows ? rows[i] : i;
    if (self->type == SMAP_COLUMN_TEXT) {
      const char *text = row == G_MAXUINT ? NULL : smap_column_text (self, row);
      g_array_append_val (taken->values, text);
    } else {
      smap_column_append_number (taken, row == G_MAXUINT ? NAN : smap_column_number (self, row));
    }
  }
  return taken;
}
