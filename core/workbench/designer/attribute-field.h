/* A list of the data's attributes, and beneath it what the chosen one holds. */
#pragma once

#include "form.h"

/* Shows @name, which need not be among the data's. Unless @none is NULL, that entry comes first
 * and stands for a NULL name. */
void attribute_list_show (const Field *field, const char *name, const char *none);

/* The chosen name as new text, or NULL. Its declared type is dropped, for the data to decide. */
char *attribute_list_take (const Field *field);

/* An attribute's type, range and missing values, over a histogram or bars of its commonest values.
 */
GtkWidget *attribute_profile_new (void);

/* Of the nodes @rows, or with NULL of all. What lies outside @low to @high is pale. Returns whether
 * there is a @column. */
gboolean attribute_profile_show (GtkWidget *profile, SmapColumn *column, SmapRecordSet *rows,
                                 double low, double high);
