/* A tally in words. */
#include "common/thematic/scale.h"
#include "hierarchy-private.h"
#include "values/values.h"

/* Such as "3 negative (total -1,200), 30 zero". */
static void
append_sizeless (GString *text, const Sums *sums)
{
  const guint counts[] = { sums->n_negative, sums->n_zero, sums->n_missing };
  const char *kinds[] = { "negative", "zero", "missing" }, *separator = "";
  for (guint i = 0; i < G_N_ELEMENTS (counts); i++) {
    if (counts[i] == 0)
      continue;
    g_autofree char *count = format_count (counts[i]);
    g_string_append_printf (text, "%s%s %s", separator, count, kinds[i]);
    separator = ", ";
    if (i == 0) {
      g_autofree char *total = -sums->negative >= 1000
                                   ? format_count (-sums->negative)
                                   : format_amount (-sums->negative, -sums->negative / 1e3, FALSE);
      g_string_append_printf (text, " (total −%s)", total);
    }
  }
}

char *
tally_footnote (const Tally *self, guint node)
{
  const Hierarchy *tree = tally_hierarchy (self);
  Sums sums = tally_sums (self, node);
  GString *text = g_string_new (NULL);
  if (sums.n_negative + sums.n_zero + sums.n_missing > 0) {
    g_string_printf (text, "Not drawn, for want of a positive %s: ", smap_column_name (tree->size));
    append_sizeless (text, &sums);
    g_string_append_c (text, '.');
  }
  if (sums.n_ungrouped > 0) {
    g_autofree char *count = format_count (sums.n_ungrouped);
    g_string_append_printf (text, "%s%s record%s no %s.", text->len ? " " : "", count,
                            sums.n_ungrouped == 1 ? " has" : "s have", tree->gappy_levels);
  }
  return g_string_free (text, text->len == 0);
}

static char *
format_quantity (SmapColumn *column, double value)
{
  if (smap_column_type (column) != SMAP_COLUMN_DATE)
    return format_amount (value, fabs (value) >= 1e4 ? 1 : fabs (value) / 1e4, FALSE);
  return value_format (value, TRUE);
}

static void
append_colour_value (GString *note, const Tally *self, guint node, const Sums *sums)
{
  const Hierarchy *tree = tally_hierarchy (self);
  if (!isnan (sums->mean)) {
    g_autofree char *value = format_quantity (tree->colour, sums->mean);
    g_string_append_printf (note, "\n%s%s: %s", sums->n_records > 1 ? "mean " : "",
                            smap_column_name (tree->colour), value);
  }
  double share;
  guint category = tree->categories ? tally_category (self, node, &share) : NO_CATEGORY;
  if (category == NO_CATEGORY)
    return;
  g_string_append_printf (note, "\n%s: %s", smap_column_name (tree->colour),
                          hierarchy_category_name (tree, category));
  if (share < 1)
    g_string_append_printf (note, " (%d%%)", (int) (100 * share));
}

void
tally_describe (const Tally *self, guint node, SmapMark *mark)
{
  Sums sums = tally_sums (self, node);
  g_autofree char *label = hierarchy_label (tally_hierarchy (self), node);
  guint n_rows;
  const guint *rows = tally_rows (self, node, &n_rows);
  smap_mark_describe (mark, label, sums.size);
  smap_mark_set_records (mark, rows, n_rows);
  smap_mark_set_selected (mark, sums.selected);
  gboolean any_sizeless = sums.n_negative + sums.n_zero + sums.n_missing > 0;
  if (!tally_hierarchy (self)->colour && !any_sizeless)
    return;
  g_autoptr (GString) note = g_string_new (NULL);
  append_colour_value (note, self, node, &sums);
  if (any_sizeless)
    append_sizeless (g_string_append (note, "\nnot drawn: "), &sums);
  if (note->len > 0)
    smap_mark_set_note (mark, note->str + 1);
}
