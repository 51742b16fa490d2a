/* The funding navigator's own way to show a selection (section 3.2.2), in place of the host's. */
#pragma once

#include <smap.h>

/* Colours each folded tile by how many of its records are selected. */
void colour_by_matches (SmapScene *scene, SmapView *view);
