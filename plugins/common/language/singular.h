#pragma once

#include <glib.h>

/* Makes the last word of @text singular, keeping its capitals: "Gamma-Ray Bursts", "GRBs" and
 * "supernovae" lose their plural; "Texas", "species", "physics" and "data" stay as they are. */
void make_singular (GString *text);
