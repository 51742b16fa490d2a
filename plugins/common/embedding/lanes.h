/* Eight numbers that are worked on at once, for use within a VECTORISED function. */
#pragma once

#include "vectorised.h"

enum {
  LANES = 8,
};

typedef float Lanes __attribute__ ((vector_size (LANES * sizeof (float)), aligned (4), may_alias));

/* What a comparison of lanes gives: -1 where it holds, and else 0. */
typedef int Flags __attribute__ ((vector_size (LANES * sizeof (int)), aligned (4), may_alias));

typedef long long Pairs __attribute__ ((vector_size (sizeof (Flags))));

/* Only code that is inlined is compiled anew for each processor. */
#define INLINE static inline __attribute__ ((always_inline))

/* Macros, since how a vector is passed to a function depends on the processor. */
#define LANES_WHERE(flags, values) ((Lanes) ((flags) & (Flags) (values)))
#define LANES_EITHER(flags, a, b) ((Lanes) (((flags) & (Flags) (a)) | (~(flags) & (Flags) (b))))
#define LANES_MIN(a, b) LANES_EITHER ((a) < (b), a, b)
#define LANES_ABS(values) LANES_WHERE (0x7fffffff, values)
#define LANES_ANY(flags)                                                                           \
  ((((Pairs) (flags))[0] | ((Pairs) (flags))[1]) | (((Pairs) (flags))[2] | ((Pairs) (flags))[3]))
#define LANES_SUM(v)                                                                               \
  ((((v)[0] + (v)[4]) + ((v)[2] + (v)[6])) + (((v)[1] + (v)[5]) + ((v)[3] + (v)[7])))
