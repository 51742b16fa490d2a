/* Values as a few classes of colour, whose lightness falls evenly. */
#pragma once

#include "common/atlas/legend.h"

#define MISSING_COLOUR 0xc4c7cbffU

enum {
  MOST_CLASSES = 9
};

typedef enum {
  SCALE_LINEAR,
  SCALE_LOG,
  SCALE_QUANTILE,
} ScaleKind;

/* Class c holds the values from edges[c] up to edges[c + 1]; the outer two also hold all beyond. */
typedef struct {
  guint n_classes;
  double edges[MOST_CLASSES + 1];
  gboolean is_share, any_missing, any_below, any_above;
} Scale;

/* @maximum, unless it is 0, is the top of the scale, so that several maps can share one. */
Scale scale_fit (ScaleKind kind, const double *values, gsize n_values, double maximum,
                 gboolean is_share);

SmapColour scale_class_colour (const Scale *self, guint band);
SmapColour scale_colour (const Scale *self, double value);
void scale_add_legend (const Scale *self, Legend *legend);

/* As new text, with enough digits to tell values @precision apart: "12%", "1,250", "3.5 M". */
char *format_amount (double value, double precision, gboolean is_share);

/* The greatest of 1, 2 or 5 times a power of ten that is at most @value. */
double round_number_below (double value);
