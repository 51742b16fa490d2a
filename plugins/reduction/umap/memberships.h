#pragma once

#include <smap.h>

/* UMAP's fuzzy neighbourhood graph, as a symmetric matrix. Row i of @distances holds those from i
 * to its neighbours, of which about @n_neighbours should count. */
SmapMatrix *memberships_of (SmapMatrix *distances, int n_neighbours);
