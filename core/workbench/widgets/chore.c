#include "chore.h"

/* Up to here the work takes less than a frame, and waiting for a thread would only flicker. */
#define FEW_RECORDS 8000

typedef struct {
  const Chore *chore;
  GtkWidget *widget;
  gpointer data;
  gulong on_destroy;
  int dropped;
} Errand;

static GPtrArray *errands; /* the main thread's alone */

static void
drop (Errand *errand)
{
  g_clear_signal_handler (&errand->on_destroy, errand->widget);
  errand->widget = NULL;
  g_atomic_int_set (&errand->dropped, TRUE);
}

static gboolean
finish (gpointer data)
{
  Errand *errand = data;
  GtkWidget *widget = errand->widget;
  g_ptr_array_remove (errands, errand);
  if (widget) {
    drop (errand);
    errand->chore->done (widget, errand->data);
  }
  errand->chore->free (errand->data);
  g_free (errand);
  return G_SOURCE_REMOVE;
}

static void
work (gpointer data, gpointer unused)
{
  Errand *errand = data;
  if (!g_atomic_int_get (&errand->dropped))
    errand->chore->work (errand->data);
  g_idle_add_full (G_PRIORITY_HIGH_IDLE, finish, errand, NULL);
}

void
chore_drop (const Chore *chore, gpointer widget)
{
  for (guint i = 0; errands && i < errands->len; i++) {
    Errand *errand = errands->pdata[i];
    if (errand->chore == chore && errand->widget == widget)
      drop (errand);
  }
}

void
chore_start (const Chore *chore, gpointer widget, gpointer data, guint n_records)
{
  chore_drop (chore, widget);
  if (n_records <= FEW_RECORDS) {
    chore->work (data);
    chore->done (widget, data);
    chore->free (data);
    return;
  }
  static GThreadPool *pool;
  if (!pool) {
    pool = g_thread_pool_new (work, NULL, 2, FALSE, NULL);
    errands = g_ptr_array_new ();
  }
  Errand *errand = g_new (Errand, 1);
  *errand = (Errand){ chore, widget, data };
  errand->on_destroy = g_signal_connect_swapped (widget, "destroy", G_CALLBACK (drop), errand);
  g_ptr_array_add (errands, errand);
  g_thread_pool_push (pool, errand, NULL);
}

gboolean
chores_are_pending (void)
{
  return errands && errands->len > 0;
}
