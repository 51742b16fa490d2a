#pragma once

#include <limits.h> /* for __GLIBC__ */

/* Compiles a function once for each vector width; the widest that the processor has is chosen when
 * the plugin loads. The loops in it keep their lanes apart, so every width gives the same bits. */
#if defined(__x86_64__) && defined(__GLIBC__)
#define VECTORISED __attribute__ ((target_clones ("avx512f", "avx2", "default")))
#else
#define VECTORISED
#endif
