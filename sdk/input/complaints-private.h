/* A loader's warnings. After the first few of one kind, the others are only counted. */
#pragma once

#include "smap.h"

typedef GPtrArray Complaints;

Complaints *complaints_new (void);

/* Warnings of one @format are of one kind. */
void complaints_add (Complaints *self, const char *format, const char *message, SmapJob *job);

/* Tells of those that were held back. */
void complaints_sum_up (const Complaints *self, SmapJob *job);
