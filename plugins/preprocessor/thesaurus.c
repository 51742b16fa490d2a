/* Merges, renames and drops terms as its parameters or a VOSviewer thesaurus file say (van Eck and
 * Waltman 2010). The file has the columns "label" and "replace by"; an empty "replace by" drops the
 * term. The cost is linear in the number of terms and rules. */
#include "common/reading/row-reader.h"
#include "common/terms/rewriting.h"
#include "common/terms/tally.h"
#include "common/terms/term-file.h"
#include "terms/term-list.h"

typedef struct {
  char *merge;
  char *drop;
  char *file;
} Params;

static const SmapParam params[] = {
  SMAP_STRING (Params, merge,
               "Terms and what each becomes, such as: som = self-organizing map; tsne = t-SNE",
               .format = FORMAT_THESAURUS),
  SMAP_STRING (Params, drop, "Words or phrases to drop, with semicolons between them",
               .format = FORMAT_STOP_WORDS),
  SMAP_FILE (Params, file, "A table with the columns 'label' and 'replace by'"),
};

typedef struct Rule Rule;
struct Rule {
  char *label;
  char *replacement;
  char *origin;     /* for messages: the file and line, or the parameter */
  guint line;       /* 0 in a parameter */
  guint target;     /* the term that the replacement already is, or G_MAXUINT */
  const Rule *last; /* where a chain of replacements ends */
};

typedef struct {
  const char *path;
  SmapTerms *terms;
  GPtrArray *rules;
  const Rule **rule_of_term;
} Thesaurus;

static void
rule_free (gpointer data)
{
  Rule *rule = data;

  g_free (rule->label);
  g_free (rule->replacement);
  g_free (rule->origin);
  g_free (rule);
}

/* It takes @origin. */
static void
add_rule (Thesaurus *thesaurus, const char *label, const char *replacement, char *origin,
          guint line)
{
  Rule rule = { g_strdup (label), g_strdup (replacement), origin, line };

  g_ptr_array_add (thesaurus->rules, g_memdup2 (&rule, sizeof rule));
}

static gboolean
read_parameters (Thesaurus *thesaurus, const Params *p, GError **error)
{
  g_autoptr (GArray) dropped = term_list_parse (p->drop, FALSE);
  g_autoptr (GArray) merged = term_list_parse (p->merge, TRUE);

  for (guint i = 0; i < dropped->len; i++)
    add_rule (thesaurus, g_array_index (dropped, TermEntry, i).term, "",
              g_strdup ("parameter 'drop'"), 0);
  for (guint i = 0; i < merged->len; i++) {
    const TermEntry *entry = &g_array_index (merged, TermEntry, i);
    if (*entry->term == '\0' || entry->replacement == NULL) {
      smap_fail (
          error, SMAP_ERROR_USAGE,
          "parameter 'merge': write '%s' as TERM = REPLACEMENT, with semicolons between such pairs",
          entry->replacement != NULL ? entry->replacement : entry->term);
      return FALSE;
    }
    add_rule (thesaurus, entry->term, entry->replacement, g_strdup ("parameter 'merge'"), 0);
  }
  return TRUE;
}

static int
find_heading (const Row *header, const char *name)
{
  for (guint i = 0; header != NULL && i < header->n_cells; i++)
    if (g_ascii_strcasecmp (header->cells[i], name) == 0)
      return i;
  return -1;
}

static gboolean
read_file (Thesaurus *thesaurus, SmapJob *job, GError **error)
{
  g_autoptr (SmapSource) source = open_term_file (thesaurus->path, error);
  if (source == NULL)
    return FALSE;

  const char *head = smap_source_head (source);
  char separator = head[strcspn (head, "\t;,\n")];
  g_autoptr (LineReader) lines = line_reader_new (source, job);
  g_autoptr (RowReader) rows = row_reader_new (lines, separator != '\0' ? separator : '\t');
  const Row *row = row_reader_next (rows);
  int label = find_heading (row, "label");
  int replacement = find_heading (row, "replace by");
  guint n_columns = row != NULL ? row->n_cells : 0;
  const char *fault = label < 0 || replacement < 0
                          ? "the first line must name the columns 'label' and 'replace by', with "
                            "a tab between them"
                          : NULL;

  while (fault == NULL && (row = row_reader_next (rows)) != NULL) {
    if (row->n_filled == 0)
      continue;
    if (row->extent > n_columns) {
      fault = "the line has more cells than the header; put a term with a separator in quotes";
    } else if (label >= (int) row->n_cells || *row->cells[label] == '\0') {
      fault = "the label is empty; write the term that is to be replaced";
    } else {
      add_rule (thesaurus, row->cells[label],
                replacement < (int) row->n_cells ? row->cells[replacement] : "",
                g_strdup_printf ("%s:%u", thesaurus->path, row->line), row->line);
    }
  }
  if (!line_reader_finish (lines, error))
    return FALSE;
  if (fault != NULL)
    smap_fail (error, SMAP_ERROR_INPUT, "%s:%u: %s", thesaurus->path, row ? row->line : 1, fault);
  return fault == NULL;
}

static char *
key_of (const char *text)
{
  GString *key = g_string_new (NULL);

  term_key (text, key);
  return g_string_free (key, FALSE);
}

/* If A is replaced by B, and B by C, then A becomes C. */
static gboolean
follow_chains (Thesaurus *thesaurus, GError **error)
{
  g_autoptr (GHashTable) by_label = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  GPtrArray *rules = thesaurus->rules;

  for (guint i = rules->len; i > 0; i--)
    g_hash_table_insert (by_label, key_of (((Rule *) rules->pdata[i - 1])->label),
                         rules->pdata[i - 1]);
  for (guint i = 0; i < rules->len; i++) {
    Rule *rule = rules->pdata[i];
    const Rule *next = rule;

    for (guint n_steps = 0; next != NULL && next != rule->last; n_steps++) {
      if (n_steps > rules->len) {
        smap_fail (error, SMAP_ERROR_INPUT,
                   "%s: the replacements of '%s' go round in a circle; remove one of them",
                   rule->origin, rule->label);
        return FALSE;
      }

      g_autofree char *key = key_of (next->replacement);
      rule->last = next;
      next = g_hash_table_lookup (by_label, key);
    }
  }
  return TRUE;
}

static gboolean
have_same_end (const Rule *a, const Rule *b)
{
  g_autofree char *key_a = key_of (a->last->replacement);
  g_autofree char *key_b = key_of (b->last->replacement);

  return g_str_equal (key_a, key_b);
}

static void
warn_of_conflict (const Rule *rule, const Rule *earlier, SmapJob *job)
{
  g_autofree char *place =
      earlier->line > 0 ? g_strdup_printf ("line %u", earlier->line) : g_strdup (earlier->origin);

  smap_job_warn (job, "%s: '%s' is replaced by %s already; remove one of the two", rule->origin,
                 rule->label, place);
}

static void
match_terms (Thesaurus *thesaurus, SmapDataset *data, SmapJob *job)
{
  g_autoptr (TermFinder) finder = term_finder_new (data);
  const Rule *first_unused = NULL;
  guint n_unused = 0;

  for (guint i = 0; i < thesaurus->rules->len; i++) {
    Rule *rule = thesaurus->rules->pdata[i];
    guint term = term_finder_find (finder, rule->label);

    rule->target = term_finder_find (finder, rule->replacement);
    if (term == G_MAXUINT && n_unused++ == 0)
      first_unused = rule;
    if (term == G_MAXUINT)
      continue;
    if (thesaurus->rule_of_term[term] == NULL)
      thesaurus->rule_of_term[term] = rule;
    else if (!have_same_end (rule, thesaurus->rule_of_term[term]))
      warn_of_conflict (rule, thesaurus->rule_of_term[term], job);
  }
  if (first_unused != NULL)
    smap_job_warn (job, "%s: '%s' is not a term of these records (%u of %u labels are not)",
                   first_unused->origin, first_unused->label, n_unused, thesaurus->rules->len);

  /* A term that others join takes the file's spelling too. */
  for (guint i = 0; i < thesaurus->rules->len; i++) {
    const Rule *last = ((Rule *) thesaurus->rules->pdata[i])->last;
    if (last->target != G_MAXUINT && thesaurus->rule_of_term[last->target] == NULL)
      thesaurus->rule_of_term[last->target] = last;
  }
}

static gboolean
replace_term (guint term, GString *key, GString *label, gpointer user_data)
{
  const Thesaurus *thesaurus = user_data;
  const Rule *rule = thesaurus->rule_of_term[term];

  if (rule == NULL)
    return TRUE;
  g_string_assign (label, rule->last->replacement);
  if (rule->last->target != G_MAXUINT)
    g_string_assign (key, smap_terms_key (thesaurus->terms, rule->last->target));
  else
    term_key (label->str, key);
  return key->len > 0;
}

static SmapDataset *
apply_thesaurus (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapTerms *terms = smap_dataset_terms (data);
  g_autoptr (GPtrArray) rules = g_ptr_array_new_with_free_func (rule_free);
  g_autofree const Rule **rule_of_term = g_new0 (const Rule *, smap_terms_length (terms) + 1);
  Thesaurus thesaurus = { p->file, terms, rules, rule_of_term };

  if (p->merge == NULL && p->drop == NULL && p->file == NULL)
    smap_job_warn (job, "it changes nothing yet; set 'merge', 'drop' or 'file'");
  if (!read_parameters (&thesaurus, p, error) ||
      (p->file != NULL && !read_file (&thesaurus, job, error)) ||
      !follow_chains (&thesaurus, error))
    return NULL;
  match_terms (&thesaurus, data, job);

  g_autoptr (SmapTerms) merged = rewrite_terms (terms, replace_term, &thesaurus, job, error);
  return merged != NULL ? smap_dataset_with_terms (data, merged) : NULL;
}

SMAP_DEFINE_PREPROCESSOR (
    Params, params, apply_thesaurus, .needs = SMAP_TERMS, .adds = SMAP_TERMS,
    .summary = "Merges, renames and drops terms, by a list or a VOSviewer thesaurus file",
    .reference = "van Eck and Waltman 2010")
