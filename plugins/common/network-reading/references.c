#include "references.h"

#include <libxml/HTMLparser.h>

/* What stands between "&" and ";"; 0 if it means nothing. */
static gunichar
character_named (const char *name)
{
  if (name[0] != '#') {
    const htmlEntityDesc *entity = htmlEntityLookup ((const xmlChar *) name);
    return entity ? entity->value : 0;
  }
  gboolean is_hex = name[1] == 'x' || name[1] == 'X';
  guint64 code;
  return g_ascii_string_to_unsigned (name + 1 + is_hex, is_hex ? 16 : 10, 1, 0x10ffff, &code,
                                     NULL) &&
                 g_unichar_validate (code)
             ? code
             : 0;
}

char *
decode_references (const char *text)
{
  if (!text)
    return NULL;
  GString *plain = g_string_new (NULL);
  while (*text) {
    gsize length = 1;
    while (*text == '&' && length < 12 && (g_ascii_isalnum (text[length]) || text[length] == '#'))
      length++;
    g_autofree char *name =
        length > 1 && text[length] == ';' ? g_strndup (text + 1, length - 1) : NULL;
    gunichar character = name ? character_named (name) : 0;
    if (character)
      g_string_append_unichar (plain, character);
    else
      g_string_append_c (plain, *text);
    text += character ? length + 1 : 1;
  }
  return g_string_free (plain, FALSE);
}
