#include "entities.h"

#include <libxml/HTMLparser.h>
#include <string.h>

#define MAX_DECLARED_SIZE (1 << 20)

struct Entities {
  GHashTable *declared;
  gsize declared_size;
  GString *text;
  xmlEntity entity;
};

Entities *
entities_new (void)
{
  Entities *self = g_new0 (Entities, 1);
  self->declared = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  self->text = g_string_new (NULL);
  return self;
}

void
entities_free (Entities *self)
{
  g_hash_table_unref (self->declared);
  g_string_free (self->text, TRUE);
  g_free (self);
}

static gboolean
append_entity (Entities *self, GString *text, const char *name)
{
  const char *declared = g_hash_table_lookup (self->declared, name);
  const htmlEntityDesc *html = declared ? NULL : htmlEntityLookup ((const xmlChar *) name);
  if (declared)
    g_string_append (text, declared);
  else if (html)
    g_string_append_unichar (text, html->value);
  else
    g_string_append_printf (text, "&%s;", name);
  return declared || html;
}

/* Expanding at once, with only the earlier declarations, leaves no room for a loop. */
gboolean
entities_declare (Entities *self, const char *name, const char *content)
{
  g_autoptr (GString) text = g_string_new (NULL);
  while (*content && self->declared_size + text->len <= MAX_DECLARED_SIZE) {
    gsize length = *content == '&' ? strcspn (content + 1, "&;") : 0;
    if (length > 0 && content[length + 1] == ';') {
      g_autofree char *inner = g_strndup (content + 1, length);
      append_entity (self, text, inner);
      content += length + 2;
    } else {
      g_string_append_c (text, *content++);
    }
  }
  self->declared_size += strlen (name) + text->len;
  if (!g_hash_table_contains (self->declared, name))
    g_hash_table_insert (self->declared, g_strdup (name), g_strdup (text->str));
  return self->declared_size <= MAX_DECLARED_SIZE;
}

xmlEntity *
entities_find (Entities *self, const char *name, gboolean in_attribute, gboolean *known)
{
  g_string_truncate (self->text, 0);
  *known = append_entity (self, self->text, name);
  /* libxml2 passes a predefined entity on as text, but within an attribute only its first byte.
   * A general one it parses, so there the text is escaped. */
  if (in_attribute) {
    g_autofree char *escaped = g_markup_escape_text (self->text->str, -1);
    g_string_assign (self->text, escaped);
  }
  self->entity = (xmlEntity){
    .type = XML_ENTITY_DECL,
    .name = (const xmlChar *) "entity",
    .etype = in_attribute ? XML_INTERNAL_GENERAL_ENTITY : XML_INTERNAL_PREDEFINED_ENTITY,
    .content = (xmlChar *) self->text->str,
    .length = (int) self->text->len,
    .checked = 2,
  };
  return &self->entity;
}
