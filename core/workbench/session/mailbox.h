/* Carries calls from other threads to the main loop, in the order in which they were posted. */
#pragma once

#include <glib.h>

typedef struct Mailbox Mailbox;

Mailbox *mailbox_new (void);

/* What has not been delivered is only destroyed. No thread may post any more. */
void mailbox_free (Mailbox *self);

/* @destroy follows @deliver, on the main thread too. */
void mailbox_post (Mailbox *self, void (*deliver) (gpointer data), gpointer data,
                   GDestroyNotify destroy);
