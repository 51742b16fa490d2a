/* A double-ended slider under a histogram, with an entry for each bound. A drag between the handles
 * moves both. On the keyboard Tab reaches each handle, the arrows, Page Up, Page Down, Home and End
 * move it, and with Shift they move both.
 *
 * Signal, with no arguments and only for the reader's doing: "changed". */
#pragma once

#include <gtk/gtk.h>
#include <smap.h>

G_DECLARE_FINAL_TYPE (RangeSlider, range_slider, WORKBENCH, RANGE_SLIDER, GtkBox)

/* Its parts are called "NAME range", "NAME from" and "NAME to". */
GtkWidget *range_slider_new (const char *name);

/* Spans a column of numbers or dates, and shows its histogram. */
void range_slider_set_column (RangeSlider *self, SmapColumn *column);

/* Spans @min to @max, with no histogram. Text values are indexes of @names. During a drag it takes
 * effect when the drag ends. */
void range_slider_set_extent (RangeSlider *self, double min, double max, SmapColumnType type,
                              const char *const *names);

/* It is ignored during a drag. */
void range_slider_set_range (RangeSlider *self, double low, double high);

/* A bound is infinite where its handle rests at its own end. */
void range_slider_get_range (RangeSlider *self, double *low, double *high);

/* The widget that holds the handles, and where @value lies in it. */
GtkWidget *range_slider_track (RangeSlider *self);
double range_slider_x (RangeSlider *self, double value);
