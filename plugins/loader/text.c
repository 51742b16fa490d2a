/* One record for each file of plain text. Its name is the title, its text the abstract, and the
 * sub-folder in which it lies the column `folder`. */
#include "common/reading/choice.h"
#include "common/reading/line-reader.h"
#include "common/reading/table-options.h"

static const SmapParam params[] = { ENCODING_PARAM };

enum {
  LONGEST_TEXT = 1 << 28
};

/* What follows the last full stop of the name, once any ".gz" is off; "" if there is none. */
static char *
cut_extension (char *name)
{
  if (g_str_has_suffix (name, ".gz"))
    name[strlen (name) - strlen (".gz")] = '\0';
  char *dot = strrchr (name, '.');
  if (!dot || dot == name || !g_ascii_isalpha (dot[1]) || strchr (dot, ' '))
    return name + strlen (name);
  *dot = '\0';
  return dot + 1;
}

/* A note that lies beside the data is no part of it. */
static gboolean
is_about_the_data (const char *stem)
{
  static const char *const stems[] = { "readme", "license", "licence", "copying", NULL };
  g_autofree char *lower = g_ascii_strdown (stem, -1);
  return g_strv_contains (stems, lower);
}

static int
probe (SmapSource *source)
{
  static const char *const extensions[] = { "txt", "text", "md", "markdown", "rst", "tex", NULL };
  const char *head = source && !source_is_sheet (source) ? smap_source_head (source) : NULL;
  if (!head || head[strspn (head, " \t\n")] == '\0')
    return 0;
  g_autofree char *stem = g_path_get_basename (smap_source_name (source));
  g_autofree char *extension = g_ascii_strdown (cut_extension (stem), -1);
  gboolean is_member = smap_source_member (source) != NULL;
  if (is_member && is_about_the_data (stem))
    return 0;
  return g_strv_contains (extensions, extension) || (is_member && !*extension) ? 8 : 0;
}

static GString *
read_text (SmapSource *source, SmapJob *job, GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (LineReader) lines = line_reader_new (source, job);
  for (const char *line; (line = line_reader_next (lines));)
    if (g_string_append_c (g_string_append (text, line), '\n')->len > LONGEST_TEXT)
      return smap_fail (error, SMAP_ERROR_INPUT, "%s: one text is over %d MiB; split it",
                        smap_source_name (source), LONGEST_TEXT >> 20);
  return line_reader_finish (lines, error) ? g_steal_pointer (&text) : NULL;
}

static gboolean
load (SmapSource *source, SmapSink *sink, const TableOptions *p, SmapJob *job, GError **error)
{
  if (!table_options_apply (p, source, sink, error))
    return FALSE;
  g_autoptr (GString) text =
      smap_source_head (source)
          ? read_text (source, job, error)
          : smap_fail (error, SMAP_ERROR_INPUT, "%s: this is not text", smap_source_name (source));
  if (!text)
    return FALSE;
  const char *member = smap_source_member (source);
  g_autofree char *name = g_path_get_basename (smap_source_name (source));
  g_autofree char *folder = g_path_get_dirname (member ? member : name);
  smap_sink_set_note (sink, "format", "plain text");
  smap_sink_begin_record (sink);
  smap_sink_set (sink, "id", member ? member : name);
  cut_extension (name);
  smap_sink_set (sink, "title", g_strdelimit (name, "_", ' '));
  smap_sink_set (sink, "abstract", g_strstrip (text->str));
  smap_sink_declare (sink, "folder", TRUE);
  smap_sink_set (sink, "folder", g_str_equal (folder, ".") ? NULL : folder);
  return TRUE;
}

SMAP_DEFINE_LOADER (TableOptions, params, load, .probe = probe,
                    .summary = "Reads a folder of text files, each as one record")
