/* Takes the place of libgcc's test of the processor, so that a plugin which is linked with this
 * chooses its vector code as if the processor had only FEATURES. */
#include <stdio.h>

struct {
  unsigned vendor, type, subtype, features;
} __cpu_model;

static int was_asked;

int __cpu_indicator_init (void);

/* The dynamic linker calls this before a sanitizer is ready. */
__attribute__ ((no_sanitize ("address", "undefined"))) int
__cpu_indicator_init (void)
{
  __cpu_model.features = FEATURES;
  was_asked = 1;
  return 0;
}

__attribute__ ((constructor)) static void
announce (void)
{
  if (was_asked)
    fputs ("the processor is pretended\n", stderr);
}
