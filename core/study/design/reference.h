/* What every variant is scored against, and by which metrics: the study's own choices, and for the
 * rest those of workflows/studies/common/defaults.xml. */
#pragma once

#include "variant.h"

/* How much two variants must share for a figure to compare between them. */
typedef enum {
  SAME_RECORDS,
  SAME_KIND, /* of items, from the same records */
  SAME_ITEMS,
  N_SAMENESSES,
} Sameness;

/* By SmapItemKind, and ended by NULL. */
extern const char *const item_kind_names[];

/* A plugin with its parameters set. */
typedef struct {
  const Manifest *manifest;
  GObject *plugin;
  int kind;            /* of the items that it is for; negative for any */
  gboolean is_default; /* the study did not ask for it */
} Instrument;

typedef struct {
  char **classes; /* columns, of which the first that there is counts */
  gboolean classes_are_default;
  /* Of Instrument. The features are made by all that fit, in turn; the network and the labels by
   * the first that fits. */
  GPtrArray *features, *similarities, *labels, *metrics;
  char **headline;        /* the figures of the short tables */
  GHashTable *samenesses; /* figure -> its entry in the list of names of Sameness */
} Reference;

Reference *reference_new (const Study *study, Registry *registry, GError **error);
void reference_free (Reference *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Reference, reference_free)

Sameness reference_sameness (const Reference *self, const char *figure);

/* Fails if a metric that the study asks for can score none of the variants. */
gboolean reference_check (const Reference *self, const Study *study, const GPtrArray *variants,
                          GError **error);

/* "cosine (neighbours=10)": with the parameters that are not at their default. */
char *instrument_describe (const Instrument *self);
