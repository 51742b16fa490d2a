/* The distribution of a column of numbers or dates, with edges that the reader may move.
 *
 * Where edges are offered: a drag moves one, a double click adds one and a right click removes one.
 * On the keyboard, Left and Right move the current edge, Page Up and Page Down choose another,
 * Insert adds and Delete removes.
 *
 * Signal, with no arguments and only for the reader's doing: "edges-changed". */
#pragma once

#include "value-axis.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (Histogram, histogram, WORKBENCH, HISTOGRAM, GtkDrawingArea)

/* The room at either side of the axis, in pixels. */
#define HISTOGRAM_MARGIN 9

GtkWidget *histogram_new (void);

/* Counts @rows of @column, or with NULL all, on an axis that fits them. @column may be NULL. */
void histogram_set_column (Histogram *self, SmapColumn *column, SmapRecordSet *rows);

/* Bars outside the range are pale. */
void histogram_set_range (Histogram *self, double low, double high);

/* Whether the ends of the axis, and the edges, have their values written beneath. They do at first.
 */
void histogram_set_labelled (Histogram *self, gboolean labelled);

/* Offers edges, which may be none yet. It is ignored during a drag. */
void histogram_set_edges (Histogram *self, const double *edges, guint n_edges);
void histogram_hide_edges (Histogram *self);

/* Ascending, and borrowed. */
const double *histogram_edges (Histogram *self, guint *n_edges);
gboolean histogram_is_dragging (Histogram *self);

const ValueAxis *histogram_axis (Histogram *self);

/* Where @value lies, from the widget's left. */
double histogram_x (Histogram *self, double value);

/* The theme's colour for what is chosen. */
GdkRGBA widget_accent_colour (GtkWidget *widget);
