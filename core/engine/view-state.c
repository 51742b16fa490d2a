#include "view-state.h"

static void
free_limit (gpointer data)
{
  Limit *limit = data;
  g_free (limit->column);
  g_strfreev (limit->values);
  g_free (limit);
}

static void
free_control (gpointer data)
{
  g_free (((ControlState *) data)->id);
  g_free (data);
}

static void
free_pane (gpointer data)
{
  Pane *pane = data;
  g_free (pane->step);
  g_free (pane->title);
  g_free (pane->focus);
  g_ptr_array_unref (pane->expanded);
  g_ptr_array_unref (pane->controls);
  g_free (pane);
}

ViewState *
view_state_new (void)
{
  ViewState *self = g_new (ViewState, 1);
  *self = (ViewState){ .limits = g_ptr_array_new_with_free_func (free_limit),
                       .panes = g_ptr_array_new_with_free_func (free_pane),
                       .highlight_scale = 1,
                       .highlight_opacity = 0.75,
                       .highlight_colour = SMAP_USUAL_HIGHLIGHT,
                       .search_colour = 0xc2185bff };
  return self;
}

void
view_state_free (ViewState *self)
{
  g_free (self->show);
  g_ptr_array_unref (self->limits);
  picks_unref (self->kept);
  g_free (self->select);
  picks_unref (self->picked);
  g_free (self->search);
  g_free (self->related);
  g_ptr_array_unref (self->panes);
  g_free (self->link);
  g_free (self->tree);
  g_free (self);
}

static gpointer
copy_limit (gconstpointer data, gpointer unused)
{
  Limit *copy = g_memdup2 (data, sizeof *copy);
  copy->column = g_strdup (copy->column);
  copy->values = g_strdupv (copy->values);
  return copy;
}

static gpointer
copy_control (gconstpointer data, gpointer unused)
{
  ControlState *copy = g_memdup2 (data, sizeof *copy);
  copy->id = g_strdup (copy->id);
  return copy;
}

static gpointer
copy_text (gconstpointer text, gpointer unused)
{
  return g_strdup (text);
}

static gpointer
copy_pane (gconstpointer data, gpointer unused)
{
  Pane *copy = g_memdup2 (data, sizeof *copy);
  copy->step = g_strdup (copy->step);
  copy->title = g_strdup (copy->title);
  copy->focus = g_strdup (copy->focus);
  copy->expanded = g_ptr_array_copy (copy->expanded, copy_text, NULL);
  copy->controls = g_ptr_array_copy (copy->controls, copy_control, NULL);
  return copy;
}

ViewState *
view_state_copy (const ViewState *self)
{
  ViewState *copy = g_memdup2 (self, sizeof *self);
  char **texts[] = { &copy->show,    &copy->select, &copy->search,
                     &copy->related, &copy->link,   &copy->tree };
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    *texts[i] = g_strdup (*texts[i]);
  copy->limits = g_ptr_array_copy (self->limits, copy_limit, NULL);
  copy->panes = g_ptr_array_copy (self->panes, copy_pane, NULL);
  picks_ref (copy->kept);
  picks_ref (copy->picked);
  return copy;
}

/* Panes, limits and controls all begin with their name. */
static gpointer
find_named (const GPtrArray *all, const char *name)
{
  for (guint i = 0; i < all->len; i++)
    if (g_str_equal (*(char **) all->pdata[i], name))
      return all->pdata[i];
  return NULL;
}

const Pane *
view_state_find_pane (const ViewState *self, const char *step)
{
  return find_named (self->panes, step);
}

Pane *
view_state_pane (ViewState *self, const char *step)
{
  Pane *pane = find_named (self->panes, step);
  if (pane)
    return pane;
  pane = g_new (Pane, 1);
  *pane = (Pane){ .step = g_strdup (step),
                  .expanded = g_ptr_array_new_with_free_func (g_free),
                  .controls = g_ptr_array_new_with_free_func (free_control),
                  .camera = SMAP_CAMERA_AT_REST,
                  .pointer = { NAN, NAN } };
  g_ptr_array_add (self->panes, pane);
  return pane;
}

Limit *
view_state_limit (ViewState *self, const char *column)
{
  Limit *limit = find_named (self->limits, column);
  if (limit)
    return limit;
  limit = g_new (Limit, 1);
  *limit = (Limit){ .column = g_strdup (column), .min = -INFINITY, .max = INFINITY };
  g_ptr_array_add (self->limits, limit);
  return limit;
}

ControlState *
pane_control (Pane *self, const char *id)
{
  ControlState *control = find_named (self->controls, id);
  if (control)
    return control;
  control = g_new (ControlState, 1);
  *control = (ControlState){ .id = g_strdup (id), .low = -INFINITY, .high = INFINITY };
  g_ptr_array_add (self->controls, control);
  return control;
}

void
pane_toggle_expanded (Pane *self, const char *mark)
{
  guint index;
  if (g_ptr_array_find_with_equal_func (self->expanded, mark, g_str_equal, &index))
    g_ptr_array_remove_index (self->expanded, index);
  else
    g_ptr_array_add (self->expanded, g_strdup (mark));
}

gboolean
limit_is_open (const Limit *self)
{
  return !self->values && isinf (self->min) && isinf (self->max);
}

void
view_state_set_text (char **field, const char *text)
{
  char *copy = text && *text ? g_strdup (text) : NULL;
  g_free (*field);
  *field = copy;
}

/* The length keeps one text from running into the next. */
static void
sign_text (GString *signature, const char *text)
{
  g_string_append_printf (signature, "%zd:%s", text ? (gssize) strlen (text) : -1,
                          text ? text : "");
}

void
limit_sign (const Limit *self, GString *signature)
{
  sign_text (signature, self->column);
  g_string_append_printf (signature, "[%a %a %d]", self->min, self->max, self->values != NULL);
  for (guint i = 0; self->values && self->values[i]; i++)
    sign_text (signature, self->values[i]);
}

void
pane_sign (const Pane *self, GString *signature)
{
  if (!self->title && !self->focus && !self->hidden && self->place.right == 0 &&
      self->expanded->len + self->controls->len == 0)
    return;
  sign_text (signature, self->step);
  sign_text (signature, self->title);
  sign_text (signature, self->focus);
  g_string_append_printf (signature, "[%a %a %a %a %d]", self->place.left, self->place.top,
                          self->place.right, self->place.bottom, !!self->hidden);
  for (guint i = 0; i < self->expanded->len; i++)
    sign_text (signature, self->expanded->pdata[i]);
  for (guint i = 0; i < self->controls->len; i++) {
    const ControlState *control = self->controls->pdata[i];
    sign_text (signature, control->id);
    g_string_append_printf (signature, "[%a %a]", control->low, control->high);
  }
}

char *
view_state_signature (const ViewState *self)
{
  GString *signature = g_string_new (NULL);
  const char *texts[] = { self->show,    self->select, self->search,
                          self->related, self->link,   self->tree };
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    sign_text (signature, texts[i]);
  g_string_append_printf (signature, "[%u %u %a %a %x %x]", picks_serial (self->kept),
                          picks_serial (self->picked), self->highlight_scale,
                          self->highlight_opacity, self->highlight_colour, self->search_colour);
  for (guint i = 0; i < self->limits->len; i++)
    limit_sign (self->limits->pdata[i], signature);
  for (guint i = 0; i < self->panes->len; i++)
    pane_sign (self->panes->pdata[i], signature);
  return g_string_free (signature, FALSE);
}
