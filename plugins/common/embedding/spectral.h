#pragma once

#include "components.h"

/* Fills the component's points with a rough picture of its whole shape, for a method that only
 * improves what is near. Each axis has mean 0 and a deviation of about @deviation. */
gboolean spectral_start (Component *component, double deviation, GError **error);
