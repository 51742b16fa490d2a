#include "tally.h"

#include "vocabulary.h"

#include <string.h>

#define LOOK_AHEAD 8

/* Boyer and Moore's majority vote needs only the leading label and its lead. */
typedef struct {
  const char *label;
  gint64 lead;
} Ballot;

struct Tally {
  TermKeyFunc make_key;
  GString *key;
  Vocabulary *vocabulary;
  GArray *ballots;
  GStringChunk *labels;
  GArray *uses;        /* the terms of each record in turn */
  GArray *record_ends; /* in uses */
};

void
term_key (const char *label, GString *key)
{
  gsize length = strlen (label);
  gboolean is_ascii = TRUE;
  char *out = g_string_set_size (key, length)->str;

  for (gsize i = 0; i < length; i++) {
    char byte = label[i];

    is_ascii &= (guchar) byte < 0x80;
    if (byte != '-' && byte != ' ')
      *out++ = byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte;
    else if (out > key->str && out[-1] != ' ')
      *out++ = ' ';
  }
  g_string_truncate (key, out - key->str - (out > key->str && out[-1] == ' '));
  if (!is_ascii) {
    g_autofree char *lower = g_utf8_strdown (key->str, key->len);
    g_string_assign (key, lower);
  }
}

void
close_up_key (GString *key)
{
  gsize length = 0;

  for (const char *cursor = key->str; *cursor != '\0'; cursor++) {
    key->str[length] = *cursor;
    length += *cursor != ' ' ||
              (length > 0 && g_ascii_isdigit (key->str[length - 1]) && g_ascii_isdigit (cursor[1]));
  }
  g_string_truncate (key, length);
}

Tally *
tally_new (TermKeyFunc make_key)
{
  Tally *tally = g_new0 (Tally, 1);

  tally->make_key = make_key;
  tally->key = g_string_new (NULL);
  tally->vocabulary = vocabulary_new ();
  tally->ballots = g_array_new (FALSE, FALSE, sizeof (Ballot));
  tally->labels = g_string_chunk_new (1 << 16);
  tally->uses = g_array_new (FALSE, FALSE, sizeof (guint));
  tally->record_ends = g_array_new (FALSE, FALSE, sizeof (guint));
  return tally;
}

void
tally_free (Tally *tally)
{
  g_string_free (tally->key, TRUE);
  g_clear_pointer (&tally->vocabulary, vocabulary_free);
  g_array_unref (tally->ballots);
  g_string_chunk_free (tally->labels);
  g_array_unref (tally->uses);
  g_array_unref (tally->record_ends);
  g_free (tally);
}

static guint
vote (Tally *tally, const char *match, gsize length, const char *label, gint64 votes)
{
  guint term = vocabulary_add (tally->vocabulary, match, length);

  if (term == tally->ballots->len) {
    Ballot first = { g_string_chunk_insert (tally->labels, label), votes };
    g_array_append_val (tally->ballots, first);
    return term;
  }

  Ballot *ballot = &g_array_index (tally->ballots, Ballot, term);
  ballot->lead += strcmp (ballot->label, label) == 0 ? votes : -votes;
  if (ballot->lead < 0)
    *ballot = (Ballot){ g_string_chunk_insert (tally->labels, label), -ballot->lead };
  return term;
}

void
tally_add (Tally *tally, const char *label, guint votes)
{
  tally->make_key (label, tally->key);
  close_up_key (tally->key);
  if (tally->key->len > 0) {
    guint term = vote (tally, tally->key->str, tally->key->len, label, votes);
    g_array_append_val (tally->uses, term);
  }
}

void
tally_drop_repeats (Tally *tally)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_int_hash, g_int_equal);
  guint n_records = tally->record_ends->len;
  guint n_kept = n_records > 0 ? g_array_index (tally->record_ends, guint, n_records - 1) : 0;
  guint *uses = (guint *) tally->uses->data;

  for (guint i = n_kept; i < tally->uses->len; i++)
    if (!g_hash_table_contains (seen, &uses[i])) {
      uses[n_kept] = uses[i];
      g_hash_table_add (seen, &uses[n_kept++]);
    }
  g_array_set_size (tally->uses, n_kept);
}

void
tally_end_record (Tally *tally)
{
  g_array_append_val (tally->record_ends, tally->uses->len);
}

void
tally_append (Tally *tally, const Tally *later)
{
  g_autofree guint *renumbered = g_new (guint, later->ballots->len + 1);
  guint offset = tally->uses->len;

  for (guint term = 0; term < later->ballots->len; term++) {
    const Ballot *ballot = &g_array_index (later->ballots, Ballot, term);
    const char *match = vocabulary_text (later->vocabulary, term);

    if (term + LOOK_AHEAD < later->ballots->len)
      vocabulary_expect (tally->vocabulary, vocabulary_text (later->vocabulary, term + LOOK_AHEAD));
    renumbered[term] = vote (tally, match, strlen (match), ballot->label, ballot->lead);
  }
  g_array_set_size (tally->uses, offset + later->uses->len);
  for (guint i = 0; i < later->uses->len; i++)
    g_array_index (tally->uses, guint, offset + i) =
        renumbered[g_array_index (later->uses, guint, i)];
  for (guint i = 0; i < later->record_ends->len; i++) {
    guint end = offset + g_array_index (later->record_ends, guint, i);
    g_array_append_val (tally->record_ends, end);
  }
}

typedef struct {
  Tally *tally;
  SmapColumn *keys, *labels;
  SmapMatrix *counts;
} Outcome;

static void
name_terms (const Outcome *outcome)
{
  Tally *tally = outcome->tally;

  for (guint term = 0; term < tally->ballots->len; term++) {
    const char *label = g_array_index (tally->ballots, Ballot, term).label;

    tally->make_key (label, tally->key);
    smap_column_append_text (outcome->keys, tally->key->str);
    smap_column_append_text (outcome->labels, label);
  }
}

static void
count_uses (const Outcome *outcome)
{
  const Tally *tally = outcome->tally;

  for (guint record = 0, start = 0; record < tally->record_ends->len; record++) {
    guint end = g_array_index (tally->record_ends, guint, record);
    const guint *uses = end > start ? &g_array_index (tally->uses, guint, start) : NULL;

    smap_matrix_append_row (outcome->counts, uses, NULL, end - start);
    start = end;
  }
}

static void
finish_half (guint half, guint end, gpointer outcome)
{
  (half == 0 ? name_terms : count_uses) (outcome);
}

SmapTerms *
tally_finish (Tally *tally, SmapJob *job, GError **error)
{
  g_autoptr (SmapColumn) keys = smap_column_new ("key", SMAP_COLUMN_TEXT);
  g_autoptr (SmapColumn) labels = smap_column_new ("label", SMAP_COLUMN_TEXT);
  g_autoptr (SmapMatrix) counts = smap_matrix_new (tally->ballots->len);
  Outcome outcome = { tally, keys, labels, counts };

  g_clear_pointer (&tally->vocabulary, vocabulary_free);
  gboolean is_done = smap_job_parallel (job, 2, 1, finish_half, &outcome, error);
  tally_free (tally);
  return is_done ? smap_terms_new (keys, labels, counts) : NULL;
}
