/* ECMA-376 part 1: cells (18.3.1.4), shared strings (18.4) and number formats (18.8.30). */
#include "cells.h"

/* A number is a date only by its format. */
typedef struct {
  gboolean has_date, has_time, is_boolean;
  guint n_digits; /* to which zeros pad it, as in a ZIP code */
} Format;

struct Cells {
  SmapColumn *strings;
  GHashTable *codes; /* of the workbook's own formats, by id */
  GArray *formats;   /* by style */
  gboolean from_1904;
  GString *text;
};

void
cells_free (Cells *self)
{
  smap_column_unref (self->strings);
  g_hash_table_unref (self->codes);
  g_array_unref (self->formats);
  g_string_free (self->text, TRUE);
  g_free (self);
}

static guint64
index_of (const char *text)
{
  return text ? g_ascii_strtoull (text, NULL, 10) : 0;
}

/* Characters that XML cannot hold are written as _x000D_. */
static void
append_unescaped (GString *out, const char *text)
{
  for (const char *mark; (mark = strstr (text, "_x"));) {
    gboolean is_escape = strspn (mark + 2, "0123456789abcdefABCDEF") == 4 && mark[6] == '_';
    gunichar code = is_escape ? g_ascii_strtoull (mark + 2, NULL, 16) : 0;
    is_escape &= code > 0 && g_unichar_validate (code);
    g_string_append_len (out, text, mark - text + (is_escape ? 0 : 2));
    if (is_escape)
      g_string_append_unichar (out, code);
    text = mark + (is_escape ? 7 : 2);
  }
  g_string_append (out, text);
}

/* A string is plain, or runs in different fonts. Its phonetic guide is no part of it. */
static const char *
read_string (Cells *self, Element *string)
{
  g_string_truncate (self->text, 0);
  for (Element *child = string ? string->first : NULL; child; child = child->next) {
    const char *text = element_is (child, "t")   ? element_text (child)
                       : element_is (child, "r") ? element_get (child, "t")
                                                 : NULL;
    if (text)
      append_unescaped (self->text, text);
  }
  return g_strstrip (self->text->str);
}

static gboolean
add_string (Element *string, gpointer data, GError **error)
{
  Cells *self = data;
  smap_column_append_text (self->strings, read_string (self, string));
  return TRUE;
}

static Format
parse_format (const char *code)
{
  Format format = { .is_boolean = strcmp (code, "\"TRUE\";\"TRUE\";\"FALSE\"") == 0 };
  if (code[strspn (code, "0")] == '\0')
    format.n_digits = MIN (strlen (code), 15);
  gboolean has_month = FALSE;
  for (const char *c = code; c && *c; c = c && *c ? c + 1 : NULL) {
    if (*c == '"' || *c == '[')
      c = strchr (c + 1, *c == '"' ? '"' : ']');
    else if (strchr ("\\_*", *c))
      c++;
    else if (strchr ("yYdD", *c))
      format.has_date = TRUE;
    else if (strchr ("hHsS", *c))
      format.has_time = TRUE;
    else
      has_month |= g_ascii_tolower (*c) == 'm';
  }
  format.has_date |= has_month && !format.has_time && !strchr (code, ':');
  return format;
}

static Format
built_in_format (guint64 id)
{
  return (Format){ .has_date = (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) ||
                               id == 36 || (id >= 50 && id <= 58),
                   .has_time = (id >= 18 && id <= 22) || (id >= 45 && id <= 47) };
}

static gboolean
add_style (Element *element, gpointer data, GError **error)
{
  Cells *self = data;
  const char *id = element_get (element, "@numFmtId");
  if (element_is (element, "numFmt") && id && element_is (element->parent, "numFmts")) {
    g_hash_table_insert (self->codes, g_strdup (id),
                         g_strdup (element_get (element, "@formatCode")));
  } else if (element_is (element->parent, "cellXfs")) {
    const char *code = id ? g_hash_table_lookup (self->codes, id) : NULL;
    Format format = code ? parse_format (code) : built_in_format (index_of (id));
    g_array_append_val (self->formats, format);
  }
  return TRUE;
}

Cells *
cells_new (Package *package, const char *strings_part, const char *styles_part, gboolean from_1904,
           GError **error)
{
  static const char *const strings[] = { "si", NULL }, *const styles[] = { "numFmt", "xf", NULL };
  g_autoptr (Cells) self = g_new (Cells, 1);
  *self = (Cells){ smap_column_new ("strings", SMAP_COLUMN_TEXT),
                   g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
                   g_array_new (FALSE, FALSE, sizeof (Format)), from_1904, g_string_new (NULL) };
  if (!package_read (package, strings_part, strings, add_string, self, error) ||
      !package_read (package, styles_part, styles, add_style, self, error))
    return NULL;
  return g_steal_pointer (&self);
}

static void
write_moment (Cells *self, double days, Format format)
{
  gint64 seconds = llround (days * 86400);
  if (!format.has_date) {
    g_string_printf (self->text, "%02d:%02d:%02d", (int) (seconds / 3600),
                     (int) (seconds / 60 % 60), (int) (seconds % 60));
    return;
  }
  /* Day 60 is 29 February 1900, which never was. */
  GDate date;
  g_date_clear (&date, 1);
  g_date_set_dmy (&date, self->from_1904 ? 1 : 30, self->from_1904 ? 1 : 12,
                  self->from_1904 ? 1904 : 1899);
  g_date_set_julian (&date, g_date_get_julian (&date) + (gint64) floor ((double) seconds / 86400) +
                                (!self->from_1904 && days >= 0 && days < 60));
  g_string_printf (self->text, "%04u-%02u-%02u", g_date_get_year (&date), g_date_get_month (&date),
                   g_date_get_day (&date));
  if (format.has_time && seconds > 0 && seconds % 86400 != 0)
    g_string_append_printf (self->text, " %02d:%02d:%02d", (int) (seconds / 3600 % 24),
                            (int) (seconds / 60 % 60), (int) (seconds % 60));
}

static const char *
write_number (Cells *self, double value, Format format)
{
  char buffer[SMAP_NUMBER_SIZE];
  if (format.is_boolean)
    return value != 0 ? "TRUE" : "FALSE";
  if (value < 2958466 && (format.has_date ? value > -693000 : format.has_time && value >= 0))
    write_moment (self, value, format);
  else if (format.n_digits > 1 && value >= 0 && value < 1e15 && value == floor (value))
    g_string_printf (self->text, "%0*" G_GINT64_FORMAT, (int) format.n_digits, (gint64) value);
  else /* A spreadsheet shows 15 digits; the two more that it stores are noise. */
    g_string_assign (self->text, g_ascii_formatd (buffer, sizeof buffer, "%.15g", value));
  return self->text->str;
}

const char *
cells_text (Cells *self, Element *cell)
{
  const char *type = element_get (cell, "@t"), *value = element_get (cell, "v");
  if (g_strcmp0 (type, "inlineStr") == 0)
    return read_string (self, element_find (cell, "is"));
  if (!value || !*value || g_strcmp0 (type, "e") == 0)
    return "";
  if (g_strcmp0 (type, "s") == 0) {
    guint64 index = index_of (value);
    const char *text =
        index < smap_column_length (self->strings) ? smap_column_text (self->strings, index) : NULL;
    return text ? text : "";
  }
  guint64 style = index_of (element_get (cell, "@s"));
  Format format =
      style < self->formats->len ? g_array_index (self->formats, Format, style) : (Format){ 0 };
  format.is_boolean |= g_strcmp0 (type, "b") == 0;
  double number;
  if (g_strcmp0 (type, "str") != 0 && smap_parse_number (value, &number))
    return write_number (self, number, format);
  append_unescaped (g_string_truncate (self->text, 0), value);
  return g_strstrip (self->text->str);
}
