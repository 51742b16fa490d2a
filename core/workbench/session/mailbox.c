#include "mailbox.h"

struct Mailbox {
  GSource source;
  GAsyncQueue *letters;
};

typedef struct {
  void (*deliver) (gpointer data);
  gpointer data;
  GDestroyNotify destroy;
} Letter;

static void
free_letter (gpointer data)
{
  Letter *letter = data;
  letter->destroy (letter->data);
  g_free (letter);
}

static gboolean
dispatch (GSource *source, GSourceFunc unused, gpointer no_data)
{
  g_source_set_ready_time (source, -1);
  /* Only those that are there now, so that the window gets its turn between drawings. */
  GAsyncQueue *letters = ((Mailbox *) source)->letters;
  Letter *letter;
  for (int left = g_async_queue_length (letters);
       left > 0 && (letter = g_async_queue_try_pop (letters)); left--) {
    letter->deliver (letter->data);
    free_letter (letter);
  }
  return G_SOURCE_CONTINUE;
}

static void
finalize (GSource *source)
{
  g_async_queue_unref (((Mailbox *) source)->letters);
}

Mailbox *
mailbox_new (void)
{
  static GSourceFuncs functions = { .dispatch = dispatch, .finalize = finalize };
  Mailbox *self = (Mailbox *) g_source_new (&functions, sizeof (Mailbox));
  self->letters = g_async_queue_new ();
  /* Below input and painting, or a stream of drawings would starve both. */
  g_source_set_priority (&self->source, G_PRIORITY_DEFAULT_IDLE);
  g_source_set_can_recurse (&self->source, TRUE);
  g_source_attach (&self->source, NULL);
  return self;
}

void
mailbox_free (Mailbox *self)
{
  for (Letter *letter; (letter = g_async_queue_try_pop (self->letters));)
    free_letter (letter);
  g_source_destroy (&self->source);
  g_source_unref (&self->source);
}

void
mailbox_post (Mailbox *self, void (*deliver) (gpointer data), gpointer data, GDestroyNotify destroy)
{
  Letter letter = { deliver, data, destroy };
  g_async_queue_push (self->letters, g_memdup2 (&letter, sizeof letter));
  g_source_set_ready_time (&self->source, 0);
}
