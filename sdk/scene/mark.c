#include "mark-private.h"

static guint
count_points (const SmapMark *self)
{
  return self->n_lines ? self->line_ends[self->n_lines - 1] : 0;
}

SmapMark *
smap_mark_new (SmapShape shape, const SmapStyle *style)
{
  SmapMark *self = g_new0 (SmapMark, 1);
  self->shape = shape;
  self->role = "";
  self->value = self->selected = NAN;
  smap_mark_set_style (self, style);
  return self;
}

SmapMark *
smap_mark_copy (const SmapMark *self)
{
  SmapMark *copy = g_memdup2 (self, sizeof *self);
  copy->id = g_strdup (self->id);
  copy->parent = g_strdup (self->parent);
  copy->label = g_strdup (self->label);
  copy->note = g_strdup (self->note);
  copy->target = g_strdup (self->target);
  copy->records = g_memdup2 (self->records, self->n_records * sizeof (guint));
  copy->points = g_memdup2 (self->points, count_points (self) * sizeof (SmapPoint));
  copy->line_ends = g_memdup2 (self->line_ends, self->n_lines * sizeof (guint));
  return copy;
}

void
smap_mark_free (SmapMark *self)
{
  g_free (self->id);
  g_free (self->parent);
  g_free (self->label);
  g_free (self->note);
  g_free (self->target);
  g_free (self->records);
  g_free (self->points);
  g_free (self->line_ends);
  g_free (self);
}

void
smap_mark_add_line (SmapMark *self, const SmapPoint *points, guint n_points)
{
  if (n_points == 0)
    return;
  guint start = count_points (self);
  self->points = g_renew (SmapPoint, self->points, start + n_points);
  memcpy (self->points + start, points, n_points * sizeof (SmapPoint));
  self->line_ends = g_renew (guint, self->line_ends, self->n_lines + 1);
  self->line_ends[self->n_lines++] = start + n_points;
}

static void
replace_text (char **field, const char *text)
{
  char *copy = text ? g_utf8_make_valid (text, -1) : NULL;
  g_free (*field);
  *field = copy;
}

void
smap_mark_identify (SmapMark *self, const char *role, const char *id, const char *parent)
{
  self->role = g_intern_string (role);
  replace_text (&self->id, id);
  replace_text (&self->parent, parent);
}

void
smap_mark_describe (SmapMark *self, const char *label, double value)
{
  replace_text (&self->label, label);
  self->value = value;
}

void
smap_mark_set_records (SmapMark *self, const guint *rows, guint n_rows)
{
  guint *copy = g_memdup2 (rows, n_rows * sizeof (guint));
  g_free (self->records);
  self->records = copy;
  self->n_records = n_rows;
}

void
smap_mark_set_style (SmapMark *self, const SmapStyle *style)
{
  self->style = *style;
  self->style.font = g_intern_string (style->font);
}

void
smap_mark_set_note (SmapMark *self, const char *note)
{
  replace_text (&self->note, note);
}

void
smap_mark_set_selected (SmapMark *self, double amount)
{
  self->selected = amount;
}

void
smap_mark_set_behaviour (SmapMark *self, SmapBehaviour behaviour, const char *target)
{
  self->behaviour = behaviour;
  replace_text (&self->target, target);
}

const SmapStyle *
smap_mark_style (SmapMark *self)
{
  return &self->style;
}

const guint *
smap_mark_records (SmapMark *self, guint *n_rows)
{
  *n_rows = self->n_records;
  return self->records;
}

const SmapPoint *
smap_mark_line (SmapMark *self, guint index, guint *n_points)
{
  *n_points = 0;
  g_return_val_if_fail (index < self->n_lines, NULL);
  guint start = index ? self->line_ends[index - 1] : 0;
  *n_points = self->line_ends[index] - start;
  return self->points + start;
}

static SmapPoint
turned (SmapPoint centre, double x, double y, double angle)
{
  return (SmapPoint){ centre.x + x * cos (angle) - y * sin (angle),
                      centre.y + x * sin (angle) + y * cos (angle) };
}

/* Its corners, and wherever its rim crosses an axis. */
static SmapBox
wedge_bounds (SmapWedge wedge)
{
  SmapPoint extremes[8];
  guint n = 0;
  for (; n < 4; n++)
    extremes[n] = turned (wedge.centre, n % 2 ? wedge.inner_radius : wedge.outer_radius, 0,
                          n / 2 ? wedge.start_angle : wedge.end_angle);
  for (int axis = (int) ceil (wedge.start_angle / G_PI_2);
       n < 8 && axis * G_PI_2 <= wedge.end_angle; axis++)
    extremes[n++] = turned (wedge.centre, wedge.outer_radius, 0, axis * G_PI_2);
  return smap_box_around (extremes, NULL, n);
}

static SmapBox
text_bounds (SmapMark *self)
{
  static const double left_of_point[] = { 0.5, 0, 1 };
  SmapSize size = smap_text_measure (self->label, self->style.font, self->style.font_size);
  SmapPoint corners[4];
  for (int i = 0; i < 4; i++)
    corners[i] =
        turned (self->wedge.centre, size.width * (i % 2 - left_of_point[self->style.align]),
                size.height * (i < 2 ? -0.5 : 0.5), self->style.angle);
  return smap_box_around (corners, NULL, 4);
}

SmapBox
smap_mark_bounds (SmapMark *self)
{
  if (self->shape == SMAP_SHAPE_CIRCLE || self->shape == SMAP_SHAPE_WEDGE)
    return wedge_bounds (self->wedge);
  if (self->shape == SMAP_SHAPE_TEXT)
    return text_bounds (self);
  return smap_box_around (self->points, NULL, count_points (self));
}

SmapShape
smap_mark_shape (SmapMark *self)
{
  return self->shape;
}

const char *
smap_mark_role (SmapMark *self)
{
  return self->role;
}

const char *
smap_mark_id (SmapMark *self)
{
  return self->id;
}

const char *
smap_mark_parent (SmapMark *self)
{
  return self->parent;
}

const char *
smap_mark_label (SmapMark *self)
{
  return self->label;
}

const char *
smap_mark_note (SmapMark *self)
{
  return self->note;
}

const char *
smap_mark_target (SmapMark *self)
{
  return self->target ? self->target : self->id;
}

SmapBehaviour
smap_mark_behaviour (SmapMark *self)
{
  return self->behaviour;
}

double
smap_mark_selected (SmapMark *self)
{
  return self->selected;
}

double
smap_mark_value (SmapMark *self)
{
  return self->value;
}

SmapWedge
smap_mark_wedge (SmapMark *self)
{
  return self->wedge;
}

guint
smap_mark_n_lines (SmapMark *self)
{
  return self->n_lines;
}
