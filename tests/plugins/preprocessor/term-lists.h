/* What the text plugins made, as one line to compare. */
#pragma once

#include "support/samples.h"
#include "support/trial.h"

#include <glib/gstdio.h>

/* "label=uses" for each term, in order of first use, joined by "|". */
static inline char *
list_terms (SmapDataset *data)
{
  SmapTerms *terms = smap_dataset_terms (data);
  g_autoptr (SmapMatrix) by_term = smap_matrix_transpose (smap_terms_counts (terms));
  GString *list = g_string_new (NULL);

  for (guint term = 0; term < smap_terms_length (terms); term++) {
    SmapRow row = smap_matrix_row (by_term, term);
    guint uses = 0;

    for (guint i = 0; i < row.length; i++)
      uses += row.values[i];
    g_string_append_printf (list, "%s%s=%u", term > 0 ? "|" : "", smap_terms_label (terms, term),
                            uses);
  }
  return g_string_free (list, FALSE);
}

static inline SmapDataset *
run_on (const char *steps, const char *records)
{
  g_autoptr (SmapDataset) data = sample_records (records);

  return run_steps (steps, data);
}

static inline void
assert_terms (const char *steps, const char *records, const char *expected)
{
  g_autoptr (SmapDataset) data = run_on (steps, records);
  g_autofree char *list = list_terms (data);

  g_assert_cmpstr (list, ==, expected);
}

static inline void
assert_mentions (const char *message, const char *part)
{
  if (strstr (message, part) == NULL)
    g_error ("'%s' does not mention '%s'", message, part);
}

static inline void
assert_fails_with (const Trial *trial, const char *part)
{
  g_assert_error (trial->error, SMAP_ERROR, SMAP_ERROR_INPUT);
  assert_mentions (trial->error->message, part);
}

/* Runs @command with its parameter `file` naming a file of these @contents. */
static inline Trial *
trial_with_file (const char *command, const char *contents, SmapDataset *data)
{
  g_autofree char *path = NULL;

  g_close (g_file_open_tmp ("smap-terms-XXXXXX", &path, NULL), NULL);
  g_assert_true (
      g_file_set_contents_full (path, contents, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL));

  g_autofree char *whole = g_strdup_printf ("%s 'file=%s'", command, path);
  Trial *trial = trial_run (whole, data, NULL);
  g_unlink (path);
  return trial;
}

static inline void
assert_trial_terms (const Trial *trial, const char *expected)
{
  g_assert_no_error (trial->error);

  g_autofree char *list = list_terms (trial->data);
  g_assert_cmpstr (list, ==, expected);
}
