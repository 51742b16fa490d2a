#include "complaints-private.h"

#define WARNINGS_SHOWN 5

/* The warnings of one format. */
typedef struct {
  char *format, *last;
  guint count;
} Complaint;

static void
complaint_free (Complaint *complaint)
{
  g_free (complaint->format);
  g_free (complaint->last);
  g_free (complaint);
}

Complaints *
complaints_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) complaint_free);
}

static Complaint *
find_complaint (Complaints *self, const char *format)
{
  for (guint i = 0; i < self->len; i++)
    if (g_str_equal (((Complaint *) self->pdata[i])->format, format))
      return self->pdata[i];
  Complaint *complaint = g_new0 (Complaint, 1);
  complaint->format = g_strdup (format);
  g_ptr_array_add (self, complaint);
  return complaint;
}

void
complaints_add (Complaints *self, const char *format, const char *message, SmapJob *job)
{
  Complaint *complaint = find_complaint (self, format);
  g_free (complaint->last);
  complaint->last = g_strdup (message);
  if (++complaint->count <= WARNINGS_SHOWN)
    smap_job_warn (job, "%s", message);
}

void
complaints_sum_up (const Complaints *self, SmapJob *job)
{
  for (guint i = 0; i < self->len; i++) {
    const Complaint *complaint = self->pdata[i];
    if (complaint->count == WARNINGS_SHOWN + 1)
      smap_job_warn (job, "%s", complaint->last);
    else if (complaint->count > WARNINGS_SHOWN)
      smap_job_warn (job, "%s (the last of %u such warnings)", complaint->last, complaint->count);
  }
}
