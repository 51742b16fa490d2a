/* Tells apart records that share an id: "ID#2" is the second with that id, in the order of the
 * rows. Unlike a row's number, that stays true when other records are added. */
#pragma once

#include <smap.h>

/* For each row, from 1. */
guint *id_occurrences (SmapTable *records);

/* One word, as stored files have it: the id is percent-encoded. */
char *record_key (SmapTable *records, guint row, guint occurrence);
