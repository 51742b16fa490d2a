/* What a reader needs in order to name a topic: its words and its documents. */
#include "describe.h"

#include "common/neighbours/rows.h"
#include "common/neighbours/shortlist.h"

enum {
  LABEL_WORDS = 3,
  TOP_WORDS = 10,
  TOP_DOCUMENTS = 5,
  STEM_LENGTH = 5,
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

typedef struct {
  const char *column, *separator;
  guint length;
  gboolean distinct; /* passes over a word that is another form of an earlier one */
  NameFunc name_of;
  gpointer owner;
} Listing;

/* "cell" and "cells", or "chemical" and "chemistry". */
static gboolean
are_forms_of_one_word (gconstpointer a, gconstpointer b)
{
  gsize shorter = MIN (strlen (a), strlen (b)), longer = MAX (strlen (a), strlen (b));
  return !strchr (a, ' ') && !strchr (b, ' ') &&
         (shorter >= STEM_LENGTH || longer <= shorter + 2) &&
         g_ascii_strncasecmp (a, b, MIN (shorter, STEM_LENGTH)) == 0;
}

static char *
list_best (SmapRow scores, Listing listing)
{
  Shortlist best = shortlist_new ((Pruning){ .neighbours = TOP_WORDS });
  for (guint k = 0; k < scores.length; k++)
    shortlist_offer (&best, scores.columns[k], scores.values[k]);
  shortlist_sort (&best);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < best.length && names->len < listing.length; i++) {
    g_autofree char *name = listing.name_of (listing.owner, best.kept[i].partner);
    if (!listing.distinct ||
        !g_ptr_array_find_with_equal_func (names, name, are_forms_of_one_word, NULL))
      g_ptr_array_add (names, g_steal_pointer (&name));
  }
  g_free (best.kept);
  g_ptr_array_add (names, NULL);
  return g_strjoinv (listing.separator, (char **) names->pdata);
}

/* Adds a column that lists each topic's highest @scores by name, highest first. */
static void
add_best (SmapTable *table, SmapMatrix *scores, Listing listing)
{
  g_autoptr (SmapColumn) column = smap_column_new (listing.column, SMAP_COLUMN_TEXT);
  for (guint topic = 0; topic < smap_matrix_n_rows (scores); topic++) {
    g_autofree char *text = list_best (smap_matrix_row (scores, topic), listing);
    smap_column_append_text (column, text);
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
  return smap_table_dup_row_id (records, record);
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
  add_best (table, typical_words, (Listing){ "label", ", ", LABEL_WORDS, TRUE, term_label, terms });
  smap_table_add (table, weights);
  add_best (table, topics->by_term,
            (Listing){ "top_words", "; ", TOP_WORDS, FALSE, term_label, terms });
  add_best (table, documents,
            (Listing){ "top_documents", "; ", TOP_DOCUMENTS, FALSE, record_id, records });
  if (titles)
    add_best (table, documents,
              (Listing){ "top_titles", "; ", TOP_DOCUMENTS, FALSE, record_title, titles });
  return table;
}
