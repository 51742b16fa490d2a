#include "base/shared-private.h"

struct _SmapNetwork {
  guint n_nodes;
  gboolean directed;
  GArray *links;
};

static void
clear (SmapNetwork *self)
{
  g_array_unref (self->links);
}

SMAP_DEFINE_SHARED (SmapNetwork, smap_network, clear)

SmapNetwork *
smap_network_new (guint n_nodes, gboolean directed)
{
  SmapNetwork *self = g_atomic_rc_box_new0 (SmapNetwork);
  *self = (SmapNetwork){ n_nodes, directed, g_array_new (FALSE, FALSE, sizeof (SmapLink)) };
  return self;
}

void
smap_network_add (SmapNetwork *self, guint source, guint target, double weight)
{
  g_return_if_fail (source < self->n_nodes && target < self->n_nodes);
  SmapLink link = { source, target, weight };
  g_array_append_val (self->links, link);
}

guint
smap_network_n_nodes (SmapNetwork *self)
{
  return self->n_nodes;
}

gboolean
smap_network_is_directed (SmapNetwork *self)
{
  return self->directed;
}

const SmapLink *
smap_network_links (SmapNetwork *self, guint *n_links)
{
  *n_links = self->links->len;
  return (const SmapLink *) self->links->data;
}

SmapMatrix *
smap_network_to_adjacency (SmapNetwork *self)
{
  guint n_links;
  const SmapLink *links = smap_network_links (self, &n_links);
  g_autofree gsize *next = g_new0 (gsize, (gsize) self->n_nodes + 1);
  for (guint i = 0; i < n_links; i++)
    if (links[i].source != links[i].target) {
      next[links[i].source + 1]++;
      next[links[i].target + 1]++;
    }
  for (guint node = 0; node < self->n_nodes; node++)
    next[node + 1] += next[node];

  g_autofree guint *others = g_new (guint, 2 * (gsize) n_links + 1);
  g_autofree float *weights = g_new (float, 2 * (gsize) n_links + 1);
  for (guint i = 0; i < n_links; i++)
    if (links[i].source != links[i].target) {
      gsize out = next[links[i].source]++, back = next[links[i].target]++;
      others[out] = links[i].target;
      others[back] = links[i].source;
      weights[out] = weights[back] = (float) links[i].weight;
    }

  SmapMatrix *adjacency = smap_matrix_new (self->n_nodes);
  for (gsize node = 0, start = 0; node < self->n_nodes; start = next[node++])
    smap_matrix_append_row (adjacency, others + start, weights + start, next[node] - start);
  return adjacency;
}
