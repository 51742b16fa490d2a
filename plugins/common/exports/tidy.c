#include "tidy.h"

#include <string.h>

#include "entry.h"

#define NO_BREAK_SPACE "\u00a0"
#define DIGITS "0123456789"

const char *
trim_span (const char *text, gsize *length)
{
  for (gsize before = 0; before != *length && *length > 0;) {
    before = *length;
    gsize front = g_ascii_isspace (*text)                                ? 1
                  : before >= 2 && memcmp (text, NO_BREAK_SPACE, 2) == 0 ? 2
                                                                         : 0;
    text += front;
    *length -= front;
    if (*length >= 1 && g_ascii_isspace (text[*length - 1]))
      *length -= 1;
    else if (*length >= 2 && memcmp (text + *length - 2, NO_BREAK_SPACE, 2) == 0)
      *length -= 2;
  }
  return text;
}

void
open_spaces (char *text)
{
  for (; *text; text++)
    if (text[0] == NO_BREAK_SPACE[0] && text[1] == NO_BREAK_SPACE[1])
      text[0] = text[1] = ' ';
}

static void
keep_span (GString *text, const char *start, gsize length)
{
  if (start)
    memmove (text->str, start, length);
  g_string_truncate (text, start ? length : 0);
}

void
tidy_first (GString *text)
{
  g_string_truncate (text, strcspn (text->str, ENTRY_BREAK));
}

static void
append_member (GString *list, const char *member, gsize length)
{
  member = trim_span (member, &length);
  if (length > 0 && list->len > 0)
    g_string_append (list, "; ");
  for (gsize i = 0; i < length; i++) {
    /* Within a member, "; " would make two of it. */
    gboolean parts = member[i] == ';' && (i + 1 == length || g_ascii_isspace (member[i + 1]));
    if (!g_ascii_isspace (member[i]))
      g_string_append_c (list, parts ? ',' : member[i]);
    else if (!g_ascii_isspace (member[i - 1]))
      g_string_append_c (list, ' ');
  }
}

static void
join_members (GString *text, const char *separators)
{
  g_autofree char *copy = g_strdup (text->str);
  open_spaces (copy);
  g_string_truncate (text, 0);
  for (const char *at = copy; *at; at += *at != '\0') {
    gsize length = strcspn (at, separators);
    /* Some DOIs hold a semicolon: "10.1002/(SICI)1097-4571<391::AID-ASI1>3.0.CO;2-9". */
    while (at[length] == ';' && g_str_has_prefix (at + length, ";2-"))
      length += 1 + strcspn (at + length + 1, separators);
    append_member (text, at, length);
    at += length;
  }
}

void
tidy_members (GString *text)
{
  join_members (text, ENTRY_BREAK);
}

void
tidy_list (GString *text)
{
  join_members (text, ENTRY_BREAK ";");
}

void
tidy_bar_list (GString *text)
{
  join_members (text, ENTRY_BREAK "|");
}

void
tidy_first_member (GString *text)
{
  tidy_list (text);
  g_string_truncate (text, strcspn (text->str, ";"));
}

void
tidy_keywords (GString *text)
{
  g_strdelimit (text->str, ENTRY_BREAK "|", ';');
  tidy_prose (text);
  g_autofree char *copy = g_strdup (text->str);
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  g_string_truncate (text, 0);
  for (char *rest = copy, *keyword; (keyword = strsep (&rest, ";"));)
    if (g_hash_table_add (seen, g_strstrip (keyword)))
      append_member (text, keyword, strlen (keyword));
}

void
tidy_year (GString *text)
{
  /* A spreadsheet may have given the year a thousands mark. */
  open_spaces (text->str);
  gsize mark = text->len > 1 ? strspn (text->str + 1, ",. ") : 0;
  if (mark > 0 && text->len == mark + 4)
    g_string_erase (text, 1, (gssize) mark);
  const char *at = text->str;
  while (*(at += strcspn (at, DIGITS))) {
    gsize length = strspn (at, DIGITS);
    if ((length == 4 || length == 8) && (*at == '1' || *at == '2'))
      break;
    at += length;
  }
  keep_span (text, *at ? at : NULL, 4);
}

void
tidy_digits (GString *text)
{
  const char *start = text->str + strcspn (text->str, DIGITS);
  keep_span (text, start, strspn (start, DIGITS));
}

const char *
find_doi (const char *text, gsize *length)
{
  for (const char *at = text; *at; at++) {
    if (at[0] != '1' || at[1] != '0' || at[2] != '.' || (at > text && g_ascii_isdigit (at[-1])))
      continue;
    gsize prefix = 3;
    while (prefix < 16 && (g_ascii_isdigit (at[prefix]) || at[prefix] == '.'))
      prefix++;
    if (prefix < 7 || at[prefix] != '/')
      continue;
    *length = strcspn (at, " \t\n" ENTRY_BREAK);
    while (strchr (".,;]", at[*length - 1]))
      --*length;
    return at;
  }
  return NULL;
}

void
tidy_doi (GString *text)
{
  gboolean is_address = g_str_has_prefix (text->str, "http");
  g_autofree char *plain = is_address ? g_uri_unescape_string (text->str, NULL) : NULL;
  if (plain && g_utf8_validate (plain, -1, NULL))
    g_string_assign (text, plain);
  gsize length = 0;
  const char *doi = find_doi (text->str, &length);
  if (doi)
    keep_span (text, doi, length);
  else
    tidy_first (text);
}
