#include "tooltip.h"

#include "widgets/wording.h"

enum {
  LONGEST_LABEL = 300 /* characters */
};

static void
add_line (GString *text, const char *line)
{
  if (line && *line)
    g_string_append_printf (text, "%s%s", text->len ? "\n" : "", line);
}

static void
add_selected_part (GString *text, SmapMark *mark, SmapRecordSet *selection)
{
  guint n_rows, n_selected = 0;
  const guint *rows = smap_mark_records (mark, &n_rows);
  for (guint i = 0; i < n_rows; i++)
    n_selected += smap_record_set_contains (selection, rows[i]);
  double part = smap_mark_selected (mark), whole = smap_mark_value (mark);
  gboolean by_value = isfinite (part / whole);
  if (n_selected == 0 && !(by_value && part != 0))
    return;
  g_autofree char *amount = word_number (by_value ? part : n_selected);
  double percent = 100 * (by_value ? part / whole : (double) n_selected / n_rows);
  g_autofree char *share = word_number (round (10 * percent) / 10);
  g_autofree char *line = g_strdup_printf ("Selected: %s%s (%s%%)", amount,
                                           by_value          ? ""
                                           : n_selected == 1 ? " record"
                                                             : " records",
                                           share);
  add_line (text, line);
}

char *
tooltip_text (SmapMark *mark, SmapRecordSet *selection)
{
  GString *text = g_string_new (NULL);
  const char *label = smap_mark_label (mark);
  add_line (text, label);
  if (label && g_utf8_strlen (label, -1) > LONGEST_LABEL) {
    g_string_truncate (text, g_utf8_offset_to_pointer (label, LONGEST_LABEL) - label);
    g_string_append (text, "…");
  }
  guint n_rows;
  smap_mark_records (mark, &n_rows);
  double value = smap_mark_value (mark);
  /* A value that only counts the records need not be said twice. */
  if (isfinite (value) && (n_rows == 0 || value != n_rows)) {
    g_autofree char *amount = word_number (value);
    add_line (text, amount);
  }
  add_line (text, smap_mark_note (mark));
  g_autofree char *records = word_count (n_rows, "record");
  if (n_rows > 0)
    add_line (text, records);
  if (selection)
    add_selected_part (text, mark, selection);
  return g_string_free (text, FALSE);
}
