/* What named entities stand for: those that the file declares in its DOCTYPE, and HTML's, which
 * files such as DBLP's declare in a DTD that is never loaded. Each stands for plain text. */
#pragma once

#include <libxml/entities.h>

#include <glib.h>

typedef struct Entities Entities;

Entities *entities_new (void);
void entities_free (Entities *self);

/* Returns FALSE if the declarations grow past their limit. */
gboolean entities_declare (Entities *self, const char *name, const char *content);

/* An entity for libxml2, valid until the next call. One that is not @known stands for its own
 * reference, "&name;". */
xmlEntity *entities_find (Entities *self, const char *name, gboolean in_attribute, gboolean *known);
