/* "Usually an attribute with 2-5 values that separates nodes into meaningful categories is
 * appropriate"; failing that, one with a few more, or ranges of a number. */
#include "proposal.h"
#include "values/values.h"

enum {
  BEST_MOST_VALUES = 5,
  FAIR_MOST_VALUES = 12,
  MOST_REGIONS = 24,
  N_RANGES = 4,
};

double
evenness (const guint *counts, guint n_counts)
{
  double total = 0, entropy = 0;
  for (guint i = 0; i < n_counts; i++)
    total += counts[i];
  for (guint i = 0; i < n_counts; i++)
    entropy -= counts[i] ? counts[i] / total * log (counts[i] / total) : 0;
  return n_counts > 1 ? entropy / log (n_counts) : 0;
}

static double
worth_as_group (SmapColumn *column)
{
  g_autoptr (GArray) categories = attribute_categories (column, FAIR_MOST_VALUES);
  if (!categories || categories->len < 2)
    return 0;
  guint counts[FAIR_MOST_VALUES], n_known = 0;
  for (guint i = 0; i < categories->len; i++)
    n_known += counts[i] = g_array_index (categories, Category, i).count;
  double coverage = (double) n_known / smap_column_length (column);
  double balance = evenness (counts, categories->len);
  if (coverage < 0.6 || balance < 0.05 || categories->len == n_known)
    return 0;
  /* Names mean more than codes do. */
  return (categories->len <= BEST_MOST_VALUES ? 3 : 0) + coverage * coverage * (1 + balance / 2) +
         (smap_column_type (column) == SMAP_COLUMN_TEXT ? 0.4 : 0);
}

static gboolean
is_named (SmapColumn *column, const char *name)
{
  return name && g_ascii_strcasecmp (smap_column_name (column), name) == 0;
}

SmapColumn *
propose_group (const NodeData *nodes, const Steering *steering)
{
  if (nodes->has_clusters)
    return smap_table_find (nodes->attributes, "cluster");
  SmapColumn *best = NULL;
  double most = 0;
  for (guint i = 0; i < nodes->n_own_columns; i++) {
    SmapColumn *column = smap_table_column (nodes->attributes, i);
    if (is_named (column, steering->x) || is_named (column, steering->y))
      continue;
    /* Tables tend to begin with their key variables, and a year serves better as an axis. */
    double worth = worth_as_group (column) * (1 - 0.1 * i / nodes->n_own_columns) *
                   (is_named (column, "year") ? 0.2 : 1);
    if (worth > most) {
      best = column;
      most = worth;
    }
  }
  return best;
}

static void
add_category (Substrate *substrate, SmapColumn *column, const Category *category)
{
  gboolean is_code = !isnan (category->number) || g_utf8_strlen (category->text, -1) < 2;
  g_autofree char *label =
      is_code ? g_strdup_printf ("%.40s %s", smap_column_name (column), category->text)
              : g_strdup (category->text);
  g_autofree char *valid = g_utf8_make_valid (label, -1);
  Region *region = substrate_add_region (substrate, valid, (SmapBox){ 0 });
  region->attribute = g_strdup (smap_column_name (column));
  region->value = g_strdup (category->text);
}

static char *
literal (SmapColumn *column, double value)
{
  gboolean is_date = smap_column_type (column) == SMAP_COLUMN_DATE;
  g_autofree char *text = value_format (value, is_date);
  return is_date ? g_strdup_printf ("'%s'", text) : g_steal_pointer (&text);
}

/* From @low to under @high. NaN leaves an end open. */
static void
add_range (Substrate *substrate, SmapColumn *column, double low, double high)
{
  gboolean is_date = smap_column_type (column) == SMAP_COLUMN_DATE;
  const char *name = smap_column_name (column);
  g_autofree char *from = value_format (low, is_date), *to = value_format (high, is_date);
  g_autofree char *label = isnan (low)    ? g_strdup_printf ("%s under %s", name, to)
                           : isnan (high) ? g_strdup_printf ("%s from %s", name, from)
                                          : g_strdup_printf ("%s %s to under %s", name, from, to);
  g_autofree char *quoted = quote_with (name, "\"");
  g_autofree char *least = literal (column, low), *limit = literal (column, high);
  g_autofree char *above = g_strdup_printf ("%s >= %s", quoted, least),
                  *below = g_strdup_printf ("%s < %s", quoted, limit);
  Region *region = substrate_add_region (substrate, label, (SmapBox){ 0 });
  region->filter = isnan (low) || isnan (high) ? g_strdup (isnan (low) ? below : above)
                                               : g_strconcat (above, " AND ", below, NULL);
  g_autofree char *id = g_strdup_printf ("q%u", substrate->regions->len);
  substrate_name_region (substrate, region, id);
}

static void
add_quantiles (Substrate *substrate, SmapColumn *column)
{
  g_autoptr (GArray) sorted = attribute_numbers (column, NULL);
  const double *values = (const double *) sorted->data;
  double low = NAN;
  for (guint range = 1, at = 0; range < N_RANGES; range++) {
    at = MAX (at, (guint) ((guint64) sorted->len * range / N_RANGES));
    while (at < sorted->len && values[at] <= (isnan (low) ? values[0] : low))
      at++;
    if (at == sorted->len)
      break;
    add_range (substrate, column, low, values[at]);
    low = values[at];
  }
  if (!isnan (low))
    add_range (substrate, column, low, NAN);
}

void
propose_regions (Substrate *substrate, SmapColumn *column)
{
  gboolean is_text = smap_column_type (column) == SMAP_COLUMN_TEXT;
  g_autoptr (GArray) categories =
      attribute_categories (column, is_text ? G_MAXUINT : FAIR_MOST_VALUES);
  if (!categories) {
    add_quantiles (substrate, column);
    return;
  }
  if (is_text)
    g_array_sort (categories, category_commonest_first);
  guint n_named = categories->len > MOST_REGIONS ? FAIR_MOST_VALUES - 1 : categories->len;
  for (guint i = 0; i < n_named; i++)
    add_category (substrate, column, &g_array_index (categories, Category, i));
  if (n_named < categories->len)
    substrate_add_region (substrate, "Other", (SmapBox){ 0 });
}
