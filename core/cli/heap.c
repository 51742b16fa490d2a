/* A run makes and frees arrays of megabytes at every step. By default glibc gives each back to the
 * kernel and takes the next one page by page, which was a tenth of a topic map's time. Here they
 * come from one heap that keeps what is freed and begins with huge pages. */
#include "heap.h"

#include <malloc.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
  HUGE_PAGE = 2 << 20,
  FIRST_HEAP = 256 << 20, /* of addresses: only what is used takes memory */
  LARGEST_KEPT = 32 << 20,
};

void
heap_prepare (void)
{
#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__)
  mallopt (M_ARENA_MAX, 1);
  mallopt (M_MMAP_THRESHOLD, LARGEST_KEPT);
  mallopt (M_TRIM_THRESHOLD, 2 * FIRST_HEAP);
  mallopt (M_TOP_PAD, FIRST_HEAP);
  char *start = sbrk (0);
  void *volatile growth = malloc (HUGE_PAGE);
  free (growth);
  mallopt (M_TOP_PAD, LARGEST_KEPT);
  /* The first part keeps small pages, so that a short command has none to clear. */
  start += 2 * (uintptr_t) HUGE_PAGE - (uintptr_t) start % HUGE_PAGE;
  char *end = sbrk (0);
  if (end > start)
    madvise (start, end - start, MADV_HUGEPAGE);
#endif
}
