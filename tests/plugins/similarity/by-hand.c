/* The similarities that no library offers, on cases small enough to work by hand. */
#include "support/samples.h"
#include "support/term-lists.h"
#include "support/trial.h"

/* @expected lists every link in order, as "a-b:weight" with four significant digits. */
static void
assert_links (SmapDataset *input, const char *steps, const char *expected)
{
  g_autoptr (SmapDataset) data = run_steps (steps, input);
  SmapItems *items = smap_dataset_items (data);
  guint n_links;
  const SmapLink *links = smap_network_links (smap_dataset_network (data), &n_links);
  g_autoptr (GString) found = g_string_new (NULL);
  for (guint i = 0; i < n_links; i++)
    g_string_append_printf (found, "%s%s-%s:%.4g", i > 0 ? " " : "",
                            smap_items_id (items, links[i].source),
                            smap_items_id (items, links[i].target), links[i].weight);
  g_assert_cmpstr (found->str, ==, expected);
}

static void
assert_refused (SmapDataset *input, const char *steps, const char *last_step, const char *cure)
{
  g_autoptr (SmapDataset) data = run_steps (steps, input);
  g_autoptr (Trial) trial = trial_run (last_step, data, NULL);
  g_assert_nonnull (trial->error);
  g_assert_nonnull (strstr (trial->error->message, cure));
}

static SmapDataset *
with_links (const char *records, gboolean directed, const SmapLink *links, guint n_links)
{
  g_autoptr (SmapDataset) data = sample_term_lists (records);
  SmapTable *table = smap_dataset_records (data);
  g_autoptr (SmapNetwork) network = smap_network_new (smap_table_n_rows (table), directed);
  for (guint i = 0; i < n_links; i++)
    smap_network_add (network, links[i].source, links[i].target, links[i].weight);
  g_autoptr (SmapDataset) linked = smap_dataset_new (table, network);
  return smap_dataset_with_terms (linked, smap_dataset_terms (data));
}

/* "graph" is in records 1 to 3 and "map" in 1 and 4. As a whole word, "graph" is also in 4. */
static void
test_sets_of_documents (void)
{
  g_autoptr (SmapDataset) data = sample_term_lists (
      "terms\ngraph,graph,map\ngraph\ngraph,roadmap\nmap,planar graph drawing\ngraphics\n");
  assert_links (data, "tf count=2 min-records=1 | jaccard", "graph-map:0.25");
  assert_links (data, "tf count=2 min-records=1 | jaccard partial-match=true", "graph-map:0.5");
  assert_links (data, "tf count=2 min-records=1 | association-strength", "graph-map:0.8333");
  assert_refused (data, "documents", "jaccard partial-match=true", "ranker");
}

/* Lengths 3, 1 and 2; x is in two of three documents, so idf = ln 1.6. For the query a, b scores
 * idf 2.2 / (1 + 1.2 (0.25 + 0.75 / 2)) = 0.5909; for the query b, a scores 0.5666. */
static void
test_bm25 (void)
{
  g_autoptr (SmapDataset) data = sample_term_lists ("id|terms\na|x,x,y\nb|x\nc|z,z\n");
  assert_links (data, "documents min-records=1 max-share=1 | bm25", "a-b:0.5909");
  assert_links (data, "documents min-records=1 max-share=1 | bm25 b=0", "a-b:0.6463");
  g_autoptr (SmapDataset) signed_numbers = sample_records ("x\n1\n2\n3\n");
  assert_refused (signed_numbers, "nodes", "bm25", "'cosine'");
}

/* c cites a, b and one outside work; d cites the same and one more, all spelt differently. */
static const char papers[] =
    "id|doi|terms|references\n"
    "a|10.1000/A|old|\n"
    "b|10.1002/(SICI)1>3.0.CO;2-9|old|a\n"
    "c||new|a; a; b; Author A, 1999, SOME J\n"
    "d||new|https://doi.org/10.1000/a;Author B, 2001, DOI 10.1002/(sici)1>3.0.co;2-9; "
    "AUTHOR A, 1999, some j; 10.1002/(SICI)2>3.0.CO;2-9\n";

static void
test_references (void)
{
  g_autoptr (SmapDataset) data = sample_term_lists (papers);
  assert_links (data, "nodes | bibliographic-coupling measure=count", "b-c:1 b-d:1 c-d:3");
  assert_links (data, "nodes | bibliographic-coupling", "b-c:0.5774 b-d:0.5 c-d:0.866");
  assert_links (data, "nodes | co-citation measure=count", "a-b:2");
  assert_links (data, "nodes | co-citation", "a-b:0.8165");
  assert_links (data, "tf | bibliographic-coupling measure=count", "new-old:2");
}

static void
test_citation_links (void)
{
  const SmapLink links[] = { { 2, 0, 1 }, { 2, 1, 1 }, { 3, 0, 1 }, { 3, 1, 1 }, { 3, 1, 1 } };
  g_autoptr (SmapDataset) data = with_links ("id|terms\na\nb\nc\nd\n", TRUE, links, 5);
  assert_links (data, "nodes | bibliographic-coupling measure=count", "c-d:2");
  assert_links (data, "nodes | co-citation measure=count", "a-b:2");

  /* The same citations, given twice over, count once. */
  g_autoptr (SmapDataset) twice = with_links (
      "id|references|terms\na\nb\nc|A 1990; B 1991\nd|A 1990; B 1991\n", TRUE, links, 5);
  assert_links (twice, "nodes | bibliographic-coupling measure=count", "c-d:2");
  assert_links (twice, "nodes | co-citation measure=count", "a-b:2");
}

static void
test_no_citations (void)
{
  g_autoptr (SmapDataset) bare = sample_records ("id\na\nb\n");
  assert_refused (bare, "nodes", "bibliographic-coupling", "'references'");
  assert_refused (bare, "nodes", "co-citation", "'references'");
  assert_refused (bare, "nodes", "links", "no links");
  g_autoptr (SmapDataset) outside = sample_records ("id|references\na|x; y\nb|x\n");
  assert_refused (outside, "nodes", "co-citation", "'bibliographic-coupling'");
}

static void
test_own_links (void)
{
  const SmapLink links[] = { { 1, 0, 2 },   { 0, 1, 3 }, { 1, 2, 4 },
                             { 0, 2, 0.1 }, { 2, 2, 9 }, { 2, 3, -1 } };
  g_autoptr (SmapDataset) data = with_links ("id|terms\na|x\nb|x\nc|y\nd|y\n", TRUE, links, 6);
  assert_links (data, "nodes | links", "a-b:5 a-c:0.1 b-c:4");
  assert_links (data, "nodes | links neighbours=1", "a-b:5 b-c:4");
  assert_links (data, "nodes | links threshold=5", "a-b:5");
  assert_links (data, "tf | links", "x-y:4.1");

  g_autoptr (SmapDataset) nodes = run_steps ("nodes", data);
  g_autoptr (Trial) trial = trial_run ("similarity/links", nodes, NULL);
  guint n_links;
  g_assert_cmpfloat (smap_network_links (smap_dataset_network (trial->data), &n_links)[1].weight,
                     ==, 0.1);
  g_assert_nonnull (strstr (trial->warnings->str, "1 of 6 links, which join a record to itself"));
  g_assert_nonnull (strstr (trial->warnings->str, "1 of 6 links, whose weight is not positive"));
  g_assert_nonnull (strstr (trial->warnings->str, "1 of 4 items has no link"));
}

/* In one dimension a and c are alike through b, with no term in common; d lies outside it. */
static void
test_latent_likeness (void)
{
  g_autoptr (SmapDataset) data =
      sample_term_lists ("id|terms\na|car\nb|car,auto\nc|auto\nd|fish\ne|\n");
  assert_links (data, "documents min-records=1 | lsa dimensions=1", "a-b:1 a-c:1 b-c:1");
  assert_links (data, "documents min-records=1 | lsa", "a-b:0.7071 b-c:0.7071");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/similarity/sets-of-documents", test_sets_of_documents);
  g_test_add_func ("/similarity/bm25", test_bm25);
  g_test_add_func ("/similarity/references", test_references);
  g_test_add_func ("/similarity/citation-links", test_citation_links);
  g_test_add_func ("/similarity/no-citations", test_no_citations);
  g_test_add_func ("/similarity/own-links", test_own_links);
  g_test_add_func ("/similarity/latent-likeness", test_latent_likeness);
  return g_test_run ();
}
