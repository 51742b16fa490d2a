#include "element.h"

#include <string.h>

Element *
element_new (ElementKind kind, const char *name, guint line)
{
  gsize size = strlen (name) + 1;
  Element *self = g_malloc (sizeof (Element) + size);
  *self = (Element){ .kind = kind, .line = line };
  memcpy (self->name, name, size);
  return self;
}

void
element_append (Element *parent, Element *child)
{
  child->parent = parent;
  if (parent->last)
    parent->last->next = child;
  else
    parent->first = child;
  parent->last = child;
}

void
element_free (Element *self)
{
  for (Element *child = self->first, *next; child; child = next) {
    next = child->next;
    element_free (child);
  }
  g_free (self->text);
  g_free (self);
}

gboolean
element_is (const Element *self, const char *name)
{
  return self && strcmp (self->name, name) == 0;
}

static void
append_text (const Element *self, GString *text)
{
  for (const Element *child = self->first; child; child = child->next) {
    if (child->kind == ELEMENT_ATTRIBUTE)
      continue;
    if (child->text)
      g_string_append (text, child->text);
    else if (element_is (child, "br") && !child->first)
      g_string_append_c (text, '\n');
    else
      append_text (child, text);
  }
}

const char *
element_text (Element *self)
{
  if (!self || self->kind == ELEMENT_NULL)
    return NULL;
  if (self->text)
    return self->text;
  if (self->first && self->first == self->last && self->first->kind == ELEMENT_TEXT)
    return self->first->text;
  GString *text = g_string_new (NULL);
  append_text (self, text);
  self->text = g_string_free (text, FALSE);
  return self->text;
}

/* One name of a path, with its condition. */
typedef struct {
  gboolean attribute;
  const char *name;
  gsize length;
  const char *condition; /* after the "[", or NULL */
  const char *rest;      /* the next step, or NULL */
} Step;

static Step
parse_step (const char *path)
{
  Step step = { .attribute = *path == '@' };
  step.name = path + step.attribute;
  step.length = strcspn (step.name, "/[");
  const char *end = step.name + step.length;
  if (*end == '[') {
    step.condition = end + 1;
    end = strchr (end, ']') + 1;
  }
  step.rest = *end ? end + 1 : NULL;
  return step;
}

static gboolean
has_name (const Element *self, const Step *step)
{
  if ((self->kind == ELEMENT_ATTRIBUTE) != step->attribute)
    return FALSE;
  if (step->name[0] == '*')
    return self->name[0] != '\0';
  return self->name[0] == step->name[0] && strncmp (self->name, step->name, step->length) == 0 &&
         self->name[step->length] == '\0';
}

static gboolean
meets_condition (Element *self, const char *condition)
{
  g_autofree char *path = g_strndup (condition, strcspn (condition, "]"));
  char *equals = strchr (path, '=');
  *equals = '\0';
  return g_strcmp0 (element_get (self, path), equals + 1) == 0;
}

/* Adds the matches to @all, or without it returns the first. */
static Element *
search (Element *self, const Step *step, GPtrArray *all)
{
  for (Element *child = self->first; child; child = child->next) {
    Element *found = NULL;
    if (!has_name (child, step))
      continue;
    if (child->kind == ELEMENT_ARRAY) {
      found = search (child, step, all);
    } else if (step->condition && !meets_condition (child, step->condition)) {
      continue;
    } else if (step->rest) {
      Step next = parse_step (step->rest);
      found = search (child, &next, all);
    } else if (all) {
      g_ptr_array_add (all, child);
    } else {
      found = child;
    }
    if (found)
      return found;
  }
  return NULL;
}

Element *
element_find (Element *self, const char *path)
{
  Step step = parse_step (path);
  return self ? search (self, &step, NULL) : NULL;
}

GPtrArray *
element_find_all (Element *self, const char *path)
{
  GPtrArray *all = g_ptr_array_new ();
  Step step = parse_step (path);
  if (self)
    search (self, &step, all);
  return all;
}

const char *
element_get (Element *self, const char *path)
{
  return element_text (element_find (self, path));
}
