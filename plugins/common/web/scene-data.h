/* A scene as a page's data, in page units. scene.js is its reader, and describes the notation. */
#pragma once

#include "page-data.h"

/* More than a browser can open in a few seconds. */
#define MOST_PAGE_MARKS 200000

/* Of the records behind a mark, only the @published ones are listed, and none if that is NULL. All
 * are counted.
 *
 * Returns how many marks were left out, evenly among those of the commonest role, to come down to
 * MOST_PAGE_MARKS. */
guint page_data_scene (PageData *data, const char *key, SmapScene *scene, SmapRecordSet *published);
