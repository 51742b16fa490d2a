/* The links that hold items together, and the pieces into which they fall. */
#pragma once

#include <smap.h>

/* The network as a symmetric matrix, without the links whose weight is not a positive number: those
 * say nothing of how close two items are. If @job is given, it is warned of them. */
SmapMatrix *network_ties (SmapNetwork *network, SmapJob *job);

/* Of the weights; 0 if there are none. */
double ties_heaviest (SmapMatrix *ties);
double ties_mean (SmapMatrix *ties);

/* The connected components, by falling size. Cost: linear in the links. */
SmapClusters *ties_components (SmapMatrix *ties);
