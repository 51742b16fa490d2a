/* One HTML file that needs nothing else. Its Content-Security-Policy admits its own style and
 * script by their digests, and forbids every request. */
#pragma once

#include <smap.h>

typedef struct {
  const char *title;
  const char *language; /* NULL for English */
  const char *style;
  const char *body;   /* HTML, in which users' text is already escaped */
  const char *json;   /* from page_data_finish(), or NULL */
  const char *script; /* or NULL */
} Document;

gboolean document_write (Document document, const char *name, SmapJob *job, GError **error);

/* A file that the build put into @resource, as new text. */
char *embedded_text (GResource *resource, const char *name);

/* Writes the page that is in @resource as base.css, page.css, page.html and page.js. The modules
 * that page.js imports are joined to it, so their top-level names must differ. */
gboolean document_write_embedded (GResource *resource, Document document, const char *name,
                                  SmapJob *job, GError **error);
