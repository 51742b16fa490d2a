/* Compares a dataset's clusters with its known classes. */
#pragma once

#include "known.h"

/* The cluster and the class of each of two or more things. Both are numbered from 0, and neither
 * number reaches @length. */
typedef struct {
  guint length;
  const guint *clusters, *classes;
} Pairing;

typedef gboolean (*AgreementMeasure) (const Pairing *pairing, double *value, SmapJob *job,
                                      GError **error);

/* Reports @figure over the items, and record-@figure over the records, so that maps of terms,
 * topics and documents can be compared. A record belongs to the cluster whose items it holds most
 * of; those that hold none form one more. Whatever has no class is left out. */
gboolean report_agreement (SmapDataset *data, const char *column, const char *figure,
                           AgreementMeasure measure, SmapJob *job, GError **error);
