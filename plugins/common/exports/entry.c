#include "entry.h"

#include <string.h>

#include "tidy.h"

#define MAX_KEY 200

static void
field_free (gpointer data)
{
  EntryField *field = data;
  g_free (field->name);
  g_free (field->key);
  g_string_free (field->text, TRUE);
  g_free (field);
}

Entry *
entry_new (void)
{
  Entry *self = g_new0 (Entry, 1);
  self->filled = g_ptr_array_new ();
  self->by_name = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->by_key = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, field_free);
  return self;
}

void
entry_free (Entry *self)
{
  g_ptr_array_unref (self->filled);
  g_hash_table_unref (self->by_name);
  g_hash_table_unref (self->by_key);
  g_free (self);
}

void
entry_reset (Entry *self, guint line)
{
  for (guint i = 0; i < self->filled->len; i++) {
    EntryField *field = self->filled->pdata[i];
    g_string_truncate (field->text, 0);
    field->taken = FALSE;
  }
  g_ptr_array_set_size (self->filled, 0);
  self->line = line;
}

static void
make_key (char key[MAX_KEY], const char *name, char stop)
{
  gsize length = 0;
  for (; *name && *name != stop; name++)
    if ((g_ascii_isalnum (*name) || (guchar) *name >= 0x80) && length < MAX_KEY - 1)
      key[length++] = g_ascii_tolower (*name);
  key[length] = '\0';
}

static EntryField *
field_named (Entry *self, const char *name)
{
  EntryField *field = g_hash_table_lookup (self->by_name, name);
  if (field)
    return field;
  char key[MAX_KEY];
  make_key (key, name, '\0');
  field = g_hash_table_lookup (self->by_key, key);
  if (!field) {
    field = g_new (EntryField, 1);
    *field =
        (EntryField){ g_strdup (*name ? name : "unnamed"), g_strdup (key), g_string_new (NULL) };
    g_hash_table_insert (self->by_key, field->key, field);
  }
  g_hash_table_insert (self->by_name, g_strdup (name), field);
  return field;
}

void
entry_add (Entry *self, const char *name, const char *text)
{
  gsize length = text ? strlen (text) : 0;
  text = trim_span (text, &length);
  if (length == 0)
    return;
  EntryField *field = field_named (self, name);
  if (field->text->len == 0)
    g_ptr_array_add (self->filled, field);
  else
    g_string_append (field->text, ENTRY_BREAK);
  g_string_append_len (field->text, text, (gssize) length);
}

void
entry_remove (Entry *self, EntryField *field)
{
  g_string_truncate (field->text, 0);
  g_ptr_array_remove (self->filled, field);
}

void
entry_add_matches (Entry *self, const char *name, Element *element, const char *path)
{
  g_autoptr (GPtrArray) matches = element_find_all (element, path);
  for (guint i = 0; i < matches->len; i++)
    entry_add (self, name, element_text (matches->pdata[i]));
}

static gboolean
is_listed (const char *list, const GString *path)
{
  for (const char *at = list; at && *at; at += *at == '|') {
    gsize length = strcspn (at, "|");
    if (length == path->len && memcmp (at, path->str, length) == 0)
      return TRUE;
    at += length;
  }
  return FALSE;
}

/* An XML element with text of its own is one value, whatever markup the text holds. */
static gboolean
holds_text (const Element *element)
{
  for (const Element *child = element->first; child; child = child->next)
    if (child->kind == ELEMENT_TEXT && !child->name[0] &&
        child->text[strspn (child->text, " \t\n")])
      return TRUE;
  return FALSE;
}

static void
add_children (Entry *self, Element *element, GString *path, const char *skipped)
{
  gsize length = path->len;
  for (Element *child = element->first; child; child = child->next) {
    if (!child->name[0])
      continue;
    if (element->kind != ELEMENT_ARRAY)
      g_string_append (length > 0 ? g_string_append_c (path, '.') : path, child->name);
    if (path->len < MAX_KEY && !is_listed (skipped, path)) {
      if (child->kind > ELEMENT_ARRAY || holds_text (child))
        entry_add (self, path->str, element_text (child));
      else
        add_children (self, child, path, skipped);
    }
    g_string_truncate (path, length);
  }
}

void
entry_add_tree (Entry *self, Element *element, const char *skipped)
{
  g_autoptr (GString) path = g_string_new (NULL);
  add_children (self, element, path, skipped);
}

EntryField *
entry_find_one (Entry *self, const char *names)
{
  char key[MAX_KEY];
  make_key (key, names, '|');
  EntryField *field = g_hash_table_lookup (self->by_key, key);
  return field && field->text->len > 0 ? field : NULL;
}

EntryField *
entry_find (Entry *self, const char *names)
{
  EntryField *field = entry_find_one (self, names);
  while (!field && (names = strchr (names, '|')))
    field = entry_find_one (self, ++names);
  return field;
}

const char *
entry_get (Entry *self, const char *names)
{
  EntryField *field = entry_find (self, names);
  return field ? field->text->str : NULL;
}
