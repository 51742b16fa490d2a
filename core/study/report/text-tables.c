#include "report.h"

enum {
  TERMINAL_WIDTH = 100,
  WIDEST_PADDED_NAME = 48,
};

/* How one kind of table writes the same things. */
typedef struct {
  void (*escape) (GString *out, const char *text);
  const char *arrows[3]; /* by SmapBetter */
  const char *plus_minus, *best[2], *group[2], *best_is, *missing;
} Style;

static void
escape_nothing (GString *out, const char *text)
{
  for (; *text; text++)
    g_string_append_c (out, g_ascii_iscntrl (*text) ? ' ' : *text);
}

static void
escape_markdown (GString *out, const char *text)
{
  for (; *text; text++) {
    if (strchr ("\\`*_[]<>|&~$!#@", *text))
      g_string_append_c (out, '\\');
    g_string_append_c (out, g_ascii_iscntrl (*text) ? ' ' : *text);
  }
}

static void
escape_latex (GString *out, const char *text)
{
  static const char named[] = "\\~^<>|";
  static const char *const names[] = { "backslash", "asciitilde", "asciicircum",
                                       "less",      "greater",    "bar" };
  for (; *text; text++)
    if (strchr (named, *text))
      g_string_append_printf (out, "\\text%s{}", names[strchr (named, *text) - named]);
    else if (strchr ("&%$#_{}", *text))
      g_string_append_printf (out, "\\%c", *text);
    else if (strchr ("[*", *text)) /* after \\ these would be read as its arguments */
      g_string_append_printf (out, "{%c}", *text);
    else
      g_string_append_c (out, g_ascii_iscntrl (*text) ? ' ' : *text);
}

static const Style terminal = {
  escape_nothing, { "", " ↑", " ↓" }, " ±", { "", "*" }, { " ", "" }, "*", "-"
};
static const Style markdown = {
  escape_markdown, { "", " ↑", " ↓" }, " ± ", { "**", "**" }, { " <sup>", "</sup>" }, "Bold", "–"
};
static const Style latex = { escape_latex,
                             { "", " $\\uparrow$", " $\\downarrow$" },
                             " $\\pm$ ",
                             { "\\textbf{", "}" },
                             { "\\textsuperscript{", "}" },
                             "Bold",
                             "--" };

static char *
write_cell (const Style *style, const Measure *measure, guint variant)
{
  g_autofree char *mean = NULL, *margin = NULL, *group = measure_group_name (measure, variant);
  measure_format (measure, variant, &mean, &margin);
  gboolean is_best = measure->cells[variant].is_best;
  if (!mean)
    return g_strdup (style->missing);
  return g_strconcat (is_best ? style->best[0] : "", mean, margin ? style->plus_minus : "",
                      margin ? margin : "", is_best ? style->best[1] : "",
                      *group ? style->group[0] : "", group, *group ? style->group[1] : "", NULL);
}

/* Each column is its heading and then a cell a variant. The first names the variants. */
static GPtrArray *
write_columns (const Summary *summary, const Style *style)
{
  GPtrArray *columns = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);
  char **names = g_new0 (char *, summary->n_variants + 2);
  names[0] = g_strdup ("variant");
  for (guint variant = 0; variant < summary->n_variants; variant++) {
    GString *name = g_string_new (NULL);
    g_autofree char *trouble = summary_trouble (summary, variant);
    style->escape (name, campaign_task (summary->campaign, variant, 0)->variant);
    if (trouble)
      g_string_append_printf (name, " (%s)", trouble);
    names[variant + 1] = g_string_free (name, FALSE);
  }
  g_ptr_array_add (columns, names);
  for (guint i = 0; i < summary->measures->len; i++) {
    const Measure *measure = summary->measures->pdata[i];
    if (!measure->is_headline)
      continue;
    char **cells = g_new0 (char *, summary->n_variants + 2);
    GString *heading = g_string_new (NULL);
    style->escape (heading, measure->name);
    cells[0] = g_string_free (g_string_append (heading, style->arrows[measure->better]), FALSE);
    for (guint variant = 0; variant < summary->n_variants; variant++)
      cells[variant + 1] = write_cell (style, measure, variant);
    g_ptr_array_add (columns, cells);
  }
  return columns;
}

/* How to read the table, with @joint between the sentences. */
static void
write_notes (GString *out, const Summary *summary, const Style *style, const char *joint)
{
  g_autoptr (GString) notes = g_string_new (NULL);
  if (summary->n_seeds > 1)
    g_string_printf (notes, "Mean and 95%% interval over %u seeds.\n", summary->n_seeds);
  else
    g_string_assign (notes,
                     "One seed: a figure that depends on it has no interval, and no best.\n");
  g_string_append_printf (notes, "%s marks the best, where its interval is clear of all others.",
                          style->best_is);
  if (summary->n_ended[ENDED_UNMET] > 0)
    g_string_append (notes, "\nAn unmet run breaks a requirement of its workflow.");
  for (guint i = 0; i < summary->measures->len; i++) {
    const Measure *measure = summary->measures->pdata[i];
    if (measure->is_headline && measure->caveat)
      g_string_append_printf (notes, "\n%s %s.", measure->name, measure->caveat);
  }
  g_auto (GStrv) sentences = g_strsplit (notes->str, "\n", -1);
  for (guint i = 0; sentences[i]; i++)
    style->escape (g_string_append (out, i ? joint : ""), sentences[i]);
}

static guint
width_of (char **cells, guint most)
{
  guint width = 0;
  for (; *cells; cells++)
    width = MAX (width, (guint) g_utf8_strlen (*cells, -1));
  return MIN (width, most);
}

static void
pad (GString *out, const char *cell, guint width)
{
  g_string_append_printf (out, "%s%*s", cell,
                          (int) MAX (0, (glong) width - g_utf8_strlen (cell, -1)) + 2, "");
}

/* Columns that do not fit go on in another block. */
char *
report_terminal (const Summary *summary)
{
  g_autoptr (GPtrArray) columns = write_columns (summary, &terminal);
  GString *out = g_string_new (NULL);
  char **names = columns->pdata[0];
  guint name_width = width_of (names, WIDEST_PADDED_NAME);
  g_autofree guint *widths = g_new0 (guint, columns->len);
  for (guint i = 1; i < columns->len; i++)
    widths[i] = width_of (columns->pdata[i], G_MAXUINT);
  for (guint first = 1, end = 1; first < MAX (columns->len, 2); first = MAX (end, 2)) {
    for (guint used = name_width;
         end < columns->len && (end == first || used + 2 + widths[end] <= TERMINAL_WIDTH); end++)
      used += 2 + widths[end];
    for (guint row = 0; names[row]; row++) {
      pad (out, names[row], name_width);
      for (guint i = first; i < end; i++)
        pad (out, ((char **) columns->pdata[i])[row], widths[i]);
      while (out->len > 0 && out->str[out->len - 1] == ' ')
        g_string_truncate (out, out->len - 1);
      g_string_append_c (out, '\n');
    }
    g_string_append_c (out, '\n');
  }
  write_notes (out, summary, &terminal, "\n");
  return g_string_free (g_string_append_c (out, '\n'), FALSE);
}

static void
write_row (GString *out, const GPtrArray *columns, guint row, const char *const joints[3])
{
  for (guint i = 0; i < columns->len; i++)
    g_string_append (g_string_append (out, joints[i > 0]), ((char **) columns->pdata[i])[row]);
  g_string_append (out, joints[2]);
}

char *
report_markdown (const Summary *summary)
{
  g_autoptr (GPtrArray) columns = write_columns (summary, &markdown);
  GString *out = g_string_new (NULL);
  for (guint row = 0; row <= summary->n_variants; row++) {
    write_row (out, columns, row, (const char *[]){ "| ", " | ", " |\n" });
    for (guint i = 0; row == 0 && i <= columns->len; i++)
      g_string_append (out, i == 0 ? "|---" : i < columns->len ? "|--:" : "|\n");
  }
  write_notes (g_string_append_c (out, '\n'), summary, &markdown, "\n");
  return g_string_free (g_string_append_c (out, '\n'), FALSE);
}

char *
report_latex (const Summary *summary)
{
  g_autoptr (GPtrArray) columns = write_columns (summary, &latex);
  GString *out = g_string_new ("% Needs \\usepackage{booktabs,graphicx}.\n"
                               "\\begin{table*}\n\\centering\n\\caption{");
  escape_latex (out, summary->campaign->study->title);
  write_notes (g_string_append (out, ".\n"), summary, &latex, "\n");
  g_autofree char *alignments = g_strnfill (columns->len - 1, 'r');
  g_string_append_printf (out,
                          "}\n\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}"
                          "{!}{%%\n\\begin{tabular}{l%s}\n\\toprule\n",
                          alignments);
  for (guint row = 0; row <= summary->n_variants; row++) {
    write_row (out, columns, row, (const char *[]){ "", " & ", " \\\\\n" });
    g_string_append (out, row == 0 ? "\\midrule\n" : "");
  }
  g_string_append (out, "\\bottomrule\n\\end{tabular}}\n\\end{table*}\n");
  return g_string_free (out, FALSE);
}
