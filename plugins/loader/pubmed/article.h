#pragma once

#include "common/exports/entry.h"

/* Gives a <PubmedArticle> or <PubmedBookArticle> the tags that it has in MEDLINE text. */
void read_article (Element *record, Entry *entry);
