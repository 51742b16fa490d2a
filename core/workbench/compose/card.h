/* One line of the column of steps, which unfolds to a form. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

typedef struct Card Card;
struct Card {
  Session *session;
  const char *step; /* interned; NULL for a card of the whole workflow */
  const Manifest *manifest;
  gboolean draws_in_vain;
  GtkWidget *widget, *header;
  GtkWidget *role, *title, *yield, *warning_sign, *progress, *problem;
  GtkWidget *body; /* empty while it is folded */
  GtkWidget *form; /* these are in the body, and NULL while it is folded */
  GtkWidget *warnings;
  void (*fill) (Card *self);
};

/* Its widget owns it. @fill makes the body each time that it unfolds. */
Card *card_new (Session *session, const char *role, void (*fill) (Card *self));
Card *card_of (GtkWidget *widget);

gboolean card_is_open (const Card *self);

/* Opening one folds the others of its column. */
void card_set_open (Card *self, gboolean open);

void card_scroll_into_view (Card *self);

Card *step_card_new (Session *session, const char *step);

/* After a change of the workflow. */
void step_card_follow (Card *self, const Step *step, const Manifest *manifest);

/* After news of the run. A step is @behind if the run has not come to it. */
void step_card_show_state (Card *self, gboolean behind);

/* Its menu, the keys that move and remove it, and dragging. */
void step_card_add_gestures (Card *self);
void step_card_pop_menu (Card *self, GtkWidget *button);

/* The message without the file, line and step, which its place in the window makes plain. */
const char *message_in_place (Session *session, const char *message, const char *step);

/* What a step warned of, as new text. @result may be NULL. */
char *warnings_in_words (const StepResult *result, const char *separator);
