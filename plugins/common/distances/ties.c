#include "ties.h"

SmapMatrix *
network_ties (SmapNetwork *network, SmapJob *job)
{
  guint n_links = 0, n_unfit = 0;
  const SmapLink *links = smap_network_links (network, &n_links);
  double heaviest = 0;
  for (guint i = 0; i < n_links; i++)
    if (links[i].weight > 0 && isfinite (links[i].weight))
      heaviest = MAX (heaviest, links[i].weight);
    else
      n_unfit++;
  if (n_unfit > 0 && job)
    smap_job_warn (job, "%u of %u links are ignored, because their weight is not positive", n_unfit,
                   n_links);

  /* A matrix holds floats, so weights far from 1 are brought into their range. */
  double unit = heaviest > 1e15 || heaviest < 1e-15 ? heaviest : 1;
  g_autoptr (SmapNetwork) fit = smap_network_new (smap_network_n_nodes (network), FALSE);
  for (guint i = 0; i < n_links; i++)
    if (links[i].weight > 0 && isfinite (links[i].weight))
      smap_network_add (fit, links[i].source, links[i].target, MAX (links[i].weight / unit, 1e-30));
  return smap_network_to_adjacency (fit);
}

double
ties_heaviest (SmapMatrix *ties)
{
  double heaviest = 0;
  for (guint i = 0; i < smap_matrix_n_rows (ties); i++) {
    SmapRow row = smap_matrix_row (ties, i);
    for (guint k = 0; k < row.length; k++)
      heaviest = MAX (heaviest, row.values[k]);
  }
  return heaviest;
}

double
ties_mean (SmapMatrix *ties)
{
  double total = 0;
  for (guint i = 0; i < smap_matrix_n_rows (ties); i++) {
    SmapRow row = smap_matrix_row (ties, i);
    for (guint k = 0; k < row.length; k++)
      total += row.values[k];
  }
  return total / MAX (smap_matrix_n_values (ties), 1);
}

SmapClusters *
ties_components (SmapMatrix *ties)
{
  guint n = smap_matrix_n_rows (ties);
  g_autofree guint *component = g_new0 (guint, n + 1);
  g_autofree guint *queue = g_new (guint, n + 1);
  guint n_found = 0, n_queued = 0, next = 0;
  for (guint first = 0; first < n; first++) {
    if (component[first])
      continue;
    component[first] = ++n_found;
    queue[n_queued++] = first;
    while (next < n_queued) {
      SmapRow row = smap_matrix_row (ties, queue[next++]);
      for (guint k = 0; k < row.length; k++)
        if (!component[row.columns[k]]) {
          component[row.columns[k]] = n_found;
          queue[n_queued++] = row.columns[k];
        }
    }
  }
  return smap_clusters_new (component, n);
}
