#include "meter.h"

#include <malloc.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>

static GMutex lock;
static gboolean is_running;
static Cost start;

static double
read_clock (clockid_t clock)
{
  struct timespec now = { 0 };
  clock_gettime (clock, &now);
  return (double) now.tv_sec + (double) now.tv_nsec / 1e9;
}

static double
peak_megabytes (void)
{
  g_autofree char *status = NULL;
  g_file_get_contents ("/proc/self/status", &status, NULL, NULL);
  const char *line = status ? strstr (status, "VmHWM:") : NULL;
  struct rusage usage = { 0 };
  if (!line)
    getrusage (RUSAGE_SELF, &usage);
  return (line ? g_ascii_strtod (line + strlen ("VmHWM:"), NULL) : (double) usage.ru_maxrss) / 1024;
}

/* Where Linux cannot forget the peak, a step's includes those before it in the same process. */
static void
forget_peak (void)
{
  malloc_trim (0);
  FILE *file = fopen ("/proc/self/clear_refs", "we");
  if (file) {
    fputs ("5", file);
    fclose (file);
  }
}

void
meter_start (void)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&lock);
  forget_peak ();
  start = (Cost){ read_clock (CLOCK_MONOTONIC), read_clock (CLOCK_PROCESS_CPUTIME_ID) };
  is_running = TRUE;
}

static Cost
take_reading (gboolean stop)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&lock);
  if (!is_running)
    return (Cost){ 0 };
  is_running = !stop;
  return (Cost){ read_clock (CLOCK_MONOTONIC) - start.seconds,
                 read_clock (CLOCK_PROCESS_CPUTIME_ID) - start.processor_seconds,
                 peak_megabytes () };
}

Cost
meter_stop (void)
{
  return take_reading (TRUE);
}

Cost
meter_read (void)
{
  return take_reading (FALSE);
}

Cost
cost_add (Cost a, Cost b)
{
  return (Cost){ a.seconds + b.seconds, a.processor_seconds + b.processor_seconds,
                 MAX (a.megabytes, b.megabytes) };
}
