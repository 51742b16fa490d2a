#include "read-ahead.h"

enum {
  BLOCK_SIZE = 1 << 18,
  N_BLOCKS = 4,
};

typedef struct {
  gsize length, n_given;
  GError *error;
  char bytes[BLOCK_SIZE];
} Block;

G_DECLARE_FINAL_TYPE (ReadAhead, read_ahead, READ, AHEAD, GInputStream)

struct _ReadAhead {
  GInputStream parent;
  GInputStream *base;
  GThread *thread;
  GAsyncQueue *empty, *full;
  Block *blocks, *current;
};

G_DEFINE_FINAL_TYPE (ReadAhead, read_ahead, G_TYPE_INPUT_STREAM)

/* Ends after a block that is not full, or on finding @self among the empty ones. */
static gpointer
fill_blocks (gpointer data)
{
  ReadAhead *self = data;
  for (gsize length = BLOCK_SIZE; length == BLOCK_SIZE;) {
    Block *block = g_async_queue_pop (self->empty);
    if (block == data)
      break;
    g_input_stream_read_all (self->base, block->bytes, BLOCK_SIZE, &length, NULL, &block->error);
    block->length = length;
    block->n_given = 0;
    g_async_queue_push (self->full, block);
  }
  return NULL;
}

static gssize
read_stream (GInputStream *stream, void *buffer, gsize count, GCancellable *cancellable,
             GError **error)
{
  ReadAhead *self = READ_AHEAD (stream);
  if (self->current && self->current->n_given == BLOCK_SIZE)
    g_async_queue_push (self->empty, g_steal_pointer (&self->current));
  if (!self->current)
    self->current = g_async_queue_pop (self->full);
  Block *block = self->current;
  count = MIN (count, block->length - block->n_given);
  if (count == 0 && block->error) {
    g_propagate_error (error, g_error_copy (block->error));
    return -1;
  }
  memcpy (buffer, block->bytes + block->n_given, count);
  block->n_given += count;
  return (gssize) count;
}

static gboolean
close_stream (GInputStream *stream, GCancellable *cancellable, GError **error)
{
  ReadAhead *self = READ_AHEAD (stream);
  g_async_queue_push_front (self->empty, self);
  if (self->thread)
    g_thread_join (g_steal_pointer (&self->thread));
  return TRUE;
}

static void
finalize (GObject *object)
{
  ReadAhead *self = READ_AHEAD (object);
  for (guint i = 0; i < N_BLOCKS; i++)
    g_clear_error (&self->blocks[i].error);
  g_free (self->blocks);
  g_async_queue_unref (self->empty);
  g_async_queue_unref (self->full);
  g_object_unref (self->base);
  G_OBJECT_CLASS (read_ahead_parent_class)->finalize (object);
}

static void
read_ahead_class_init (ReadAheadClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  G_INPUT_STREAM_CLASS (class)->read_fn = read_stream;
  G_INPUT_STREAM_CLASS (class)->close_fn = close_stream;
}

static void
read_ahead_init (ReadAhead *self)
{
  self->empty = g_async_queue_new ();
  self->full = g_async_queue_new ();
  self->blocks = g_new0 (Block, N_BLOCKS);
  for (guint i = 0; i < N_BLOCKS; i++)
    g_async_queue_push (self->empty, &self->blocks[i]);
}

GInputStream *
read_ahead (GInputStream *base)
{
  g_autoptr (ReadAhead) self = g_object_new (read_ahead_get_type (), NULL);
  self->base = g_object_ref (base);
  self->thread = g_thread_try_new ("read-ahead", fill_blocks, self, NULL);
  return self->thread ? G_INPUT_STREAM (g_steal_pointer (&self)) : g_object_ref (base);
}
