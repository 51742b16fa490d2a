#include "commands.h"
#include "console.h"
#include "loading.h"

enum {
  WIDEST_NAME = 32,
  WIDEST_EXAMPLE = 40,
};

static const char *const type_names[] = { "text", "integer", "number", "date" };

/* What is lost without a field, or without all of a group of them. */
static const struct {
  const char *fields[4], *use;
} needs[] = {
  { { "title", "abstract", "keywords" }, "a topic map needs the name of a column of text" },
  { { "id" }, "records are known by their row numbers" },
  { { "year", "start", "date" }, "a timeline needs the name of a column of years or dates" },
};

static const char *const common_fields[] = {
  "id",      "title",        "abstract",   "keywords",  "authors",     "year",
  "source",  "doi",          "references", "citations", "directorate", "division",
  "program", "organization", "state",      "start",     "end",         "amount",
};

/* On one line, cut or padded to @width characters. */
static char *
fit (const char *text, glong width, gboolean pad)
{
  glong length = g_utf8_strlen (text, -1);
  g_autofree char *start = g_utf8_substring (text, 0, length > width ? width - 1 : length);
  return g_strdup_printf ("%s%s%*s", g_strdelimit (start, "\n\t", ' '), length > width ? "…" : "",
                          pad ? (int) MAX (width - length, 0) : 0, "");
}

static guint
count_missing (SmapColumn *column)
{
  guint count = 0;
  for (guint row = 0; row < smap_column_length (column); row++)
    count += smap_column_is_missing (column, row);
  return count;
}

static char *
describe_text (SmapColumn *column)
{
  g_autoptr (GHashTable) values = g_hash_table_new (g_str_hash, g_str_equal);
  const char *first = NULL;
  for (guint row = 0; row < smap_column_length (column); row++) {
    const char *text = smap_column_text (column, row);
    first = first ? first : text;
    if (text)
      g_hash_table_add (values, (gpointer) text);
  }
  if (!first)
    return g_strdup ("none");
  g_autofree char *example = fit (first, WIDEST_EXAMPLE, FALSE);
  return g_strdup_printf ("%u different: %s", g_hash_table_size (values), example);
}

static char *
describe_numbers (SmapColumn *column)
{
  guint least = 0, greatest = 0;
  double sum = 0;
  for (guint row = 0; row < smap_column_length (column); row++) {
    double value = smap_column_number (column, row);
    if (isnan (value))
      continue;
    least = smap_column_number (column, least) <= value ? least : row;
    greatest = smap_column_number (column, greatest) >= value ? greatest : row;
    sum += value;
  }
  g_autofree char *from = smap_column_format (column, least);
  g_autofree char *to = smap_column_format (column, greatest);
  if (smap_column_type (column) == SMAP_COLUMN_DATE ||
      g_str_equal (smap_column_name (column), "year"))
    return g_strdup_printf ("%s to %s", from, to);
  char total[SMAP_NUMBER_SIZE];
  return g_strdup_printf ("%s to %s, sum %s", from, to,
                          g_ascii_formatd (total, sizeof total, "%.13g", sum));
}

static void
print_columns (SmapTable *records)
{
  glong width = strlen ("column");
  for (guint i = 0; i < smap_table_n_columns (records); i++)
    width = MAX (width, g_utf8_strlen (smap_column_name (smap_table_column (records, i)), -1));
  width = MIN (width, WIDEST_NAME);
  console_print ("\n%-*s  %-7s  %8s  %s\n", (int) width, "column", "type", "missing", "values");
  for (guint i = 0; i < smap_table_n_columns (records); i++) {
    SmapColumn *column = smap_table_column (records, i);
    SmapColumnType type = smap_column_type (column);
    /* A long name is given whole, since it has to be typed. */
    const char *name = smap_column_name (column);
    g_autofree char *padded = fit (name, MAX (width, g_utf8_strlen (name, -1)), TRUE);
    g_autofree char *values =
        (type == SMAP_COLUMN_TEXT ? describe_text : describe_numbers) (column);
    console_print ("%s  %-7s  %8u  %s\n", padded, type_names[type], count_missing (column), values);
  }
}

static gboolean
has_field (SmapTable *records, const char *field)
{
  SmapColumn *column = smap_table_find (records, field);
  return column && count_missing (column) < smap_table_n_rows (records);
}

static void
print_missing (SmapTable *records)
{
  g_autoptr (GString) absent = g_string_new (NULL);
  for (guint i = 0; i < G_N_ELEMENTS (common_fields); i++)
    if (!has_field (records, common_fields[i]))
      g_string_append_printf (absent, "%s%s", absent->len ? ", " : "", common_fields[i]);
  console_print ("\nmissing fields: %s\n", absent->len ? absent->str : "none");
  for (guint i = 0; i < G_N_ELEMENTS (needs); i++) {
    gboolean has_any = FALSE;
    for (const char *const *field = needs[i].fields; *field; field++)
      has_any |= has_field (records, *field);
    if (!has_any)
      console_print ("  no %s: %s\n", needs[i].fields[0], needs[i].use);
  }
}

static void
print_summary (SmapDataset *data)
{
  static const char *const notes[] = { "format", "encoding", "sheet", "renamed" };
  for (guint i = 0; i < G_N_ELEMENTS (notes); i++)
    if (smap_dataset_note (data, notes[i]))
      console_print ("%s: %s\n", notes[i], smap_dataset_note (data, notes[i]));
  console_print ("records: %u\n", smap_table_n_rows (smap_dataset_records (data)));
  console_print ("columns: %u\n", smap_table_n_columns (smap_dataset_records (data)));
  SmapNetwork *links = smap_dataset_links (data);
  if (links) {
    guint n_links;
    smap_network_links (links, &n_links);
    console_print ("links: %u, %s\n", n_links,
                   smap_network_is_directed (links) ? "directed" : "undirected");
  }
}

int
command_inspect (char **arguments)
{
  g_autoptr (GError) error = NULL;
  g_auto (Loading) loading = { 0 };
  if (!loading_parse (&loading, arguments,
                      "Tells what the inputs hold, taken together, and what they lack.", NULL,
                      &error))
    return console_fail (error);
  g_autoptr (SmapDataset) data = loading_read (&loading, &error);
  if (!data)
    return console_fail (error);
  print_summary (data);
  print_columns (smap_dataset_records (data));
  print_missing (smap_dataset_records (data));
  return STATUS_DONE;
}
