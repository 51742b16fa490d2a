#pragma once

#include <smap.h>

/* The responses of a few simulated participants, as one file. They are as good in one condition as
 * in another, so that no sample report suggests a finding. */
SmapSource *simulate_responses (SmapJob *job, GError **error);
