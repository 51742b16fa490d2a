/* What a reader needs in order to name a topic: its words and its documents. */
#include "describe.h"

#include "common/neighbours/rows.h"
#include "common/neighbours/shortlist.h"

enum {
  LABEL_WORDS = 3,
  TOP_WORDS = 10,
  TOP_DOCUMENTS = 5,
};

static double *
column_sums (SmapMatrix *matrix)
{
  g_autoptr (SmapMatrix) turned = smap_matrix_transpose (matrix);
  return rows_sums (turned);
}

static double
share_of_column (double count, guint topic, guint column, gconstpointer data)
{
  const double *totals = data;
  return count / totals[column];
}

SmapMatrix *
topic_shares (const Topics *topics)
{
  g_autofree double *lengths = column_sums (topics->by_record);
  return rows_weighted (topics->by_record, share_of_column, lengths);
}

/* What stands for a topic has much of it, and little of the others: its count there, times the
 * square root of the share that the count is of its whole. */
static double
typical_of_topic (double count, guint topic, guint column, gconstpointer data)
{
  return count * sqrt (share_of_column (count, topic, column, data));
}

static SmapMatrix *
typicality (SmapMatrix *counts)
{
  g_autofree double *totals = column_sums (counts);
  return rows_weighted (counts, typical_of_topic, totals);
}

typedef char *(*NameFunc) (gpointer owner, guint index);

/* Adds a column that lists each topic's @length highest @scores by name, highest first. */
static void
add_best (SmapTable *table, const char *column_name, SmapMatrix *scores, guint length,
          const char *separator, NameFunc name_of, gpointer owner)
{
  g_autoptr (SmapColumn) column = smap_column_new (column_name, SMAP_COLUMN_TEXT);
  for (guint topic = 0; topic < smap_matrix_n_rows (scores); topic++) {
    SmapRow row = smap_matrix_row (scores, topic);
    Shortlist best = shortlist_new ((Pruning){ .neighbours = (int) length });
    for (guint k = 0; k < row.length; k++)
      shortlist_offer (&best, row.columns[k], row.values[k]);
    shortlist_sort (&best);
    g_autoptr (GString) text = g_string_new (NULL);
    for (guint i = 0; i < best.length; i++) {
      g_autofree char *name = name_of (owner, best.kept[i].partner);
      g_string_append_printf (text, "%s%s", i > 0 ? separator : "", name);
    }
    g_free (best.kept);
    smap_column_append_text (column, text->str);
  }
  smap_table_add (table, column);
}

static char *
term_label (gpointer terms, guint term)
{
  return g_strdup (smap_terms_label (terms, term));
}

static char *
record_id (gpointer records, guint record)
{
  return smap_table_row_id (records, record);
}

/* A semicolon would read as the end of the title. */
static char *
record_title (gpointer titles, guint record)
{
  return g_strdelimit (smap_column_format (titles, record), ";", ',');
}

/* A record's share, as if it had ten more words of other topics: a share of 1 says little in a
 * record of two words. */
static double
cautious_share (double count, guint topic, guint record, gconstpointer data)
{
  const double *lengths = data;
  return count / (lengths[record] + 10);
}

SmapTable *
describe_topics (const Topics *topics, SmapMatrix *shares, SmapTerms *terms, SmapTable *records)
{
  guint n_topics = smap_matrix_n_rows (shares);
  g_autoptr (SmapColumn) ids = smap_column_new ("id", SMAP_COLUMN_TEXT);
  g_autoptr (SmapColumn) weights = smap_column_new ("weight", SMAP_COLUMN_NUMBER);
  g_autofree double *sums = rows_sums (shares);
  for (guint topic = 0; topic < n_topics; topic++) {
    g_autofree char *id = g_strdup_printf ("topic-%u", topic + 1);
    smap_column_append_text (ids, id);
    smap_column_append_number (weights, round (sums[topic] * 1e4) / 1e4);
  }
  g_autoptr (SmapMatrix) typical_words = typicality (topics->by_term);
  g_autofree double *lengths = column_sums (topics->by_record);
  g_autoptr (SmapMatrix) documents = rows_weighted (topics->by_record, cautious_share, lengths);
  SmapColumn *titles = smap_table_find (records, "title");

  SmapTable *table = smap_table_new (n_topics);
  smap_table_add (table, ids);
  add_best (table, "label", typical_words, LABEL_WORDS, ", ", term_label, terms);
  smap_table_add (table, weights);
  add_best (table, "top_words", topics->by_term, TOP_WORDS, "; ", term_label, terms);
  add_best (table, "top_documents", documents, TOP_DOCUMENTS, "; ", record_id, records);
  if (titles)
    add_best (table, "top_titles", documents, TOP_DOCUMENTS, "; ", record_title, titles);
  return table;
}
