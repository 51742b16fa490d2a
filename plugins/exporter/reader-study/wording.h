/* The words of a protocol: its texts, its questionnaires, and the page's own phrases. */
#pragma once

#include "common/web/page-data.h"
#include "xml/xml-file.h"

/* Finds what the schema cannot, in the root or in one of its children. */
gboolean wording_check (xmlNode *node, GError **error);

/* Writes "consent", "information", "debriefing", "questionnaire" and "phrases". */
void wording_write (xmlNode *root, PageData *page);
