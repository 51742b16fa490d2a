/* An axis as it is drawn: a row of equal slots. There is one for each bin, and at the ends one each
 * for values below, above and missing, if any node has such a value. Regions with equal axes share
 * a track, so they align. */
#pragma once

#include "substrate/ruler.h"

#define NO_SLOT G_MAXUINT

typedef struct {
  double place; /* in slots */
  char *text;
  double width; /* in ems */
  guint n_digits;
} Tick;

typedef struct {
  const Axis *axis;
  Ruler *ruler;
  guint direction;
  gboolean is_reversed; /* numbers rise upwards */
  guint n_slots, slots[BIN_MISSING + 1];
  GArray *ticks, *outer_ticks; /* of Tick: of the bins, and of the slots beyond them */
} Track;

/* For the nodes @rows. @axis is borrowed. */
Track *track_new (const Axis *axis, guint direction, SmapColumn *column, gboolean nominal,
                  SmapRecordSet *rows, GError **error);
void track_free (Track *self);

/* The place in slots of a place in bins. */
double track_place (const Track *self, double bins);

/* The place in slots of any value, kept within the bins. */
double track_place_value (const Track *self, double value);

/* ticks.c. Each but the first gives new text. */

void track_add_ticks (Track *self);
char *track_word_value (const Track *self, double value);
char *track_word_bin (const Track *self, guint bin);

/* Of the ticks, every @stride from @first on have room at @ems to a slot, and are the roundest that
 * do. */
void track_thin_ticks (const Track *self, double ems, guint *first, guint *stride);
