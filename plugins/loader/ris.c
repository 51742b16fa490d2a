/* RIS, as Scopus, Web of Science, Ovid, EBSCO, ProQuest, EndNote and Zotero write it. */
#include <string.h>

#include "common/exports/export.h"

static const TagSyntax tags = {
  .has_dash = TRUE,
  .longest = 2,
  .first = "TY",
  .last = "ER",
  .single = "TI T1",
  .lists = "KW UR L1 L2",
  .usual =
      "TY ER ID TI AU AB KW PY DA JF JO JA DO DI VL IS SP EP SN UR AD PB CY LA AN DB DP ST CT BT "
      "ED ET SE CN CR LB NV OP RN RP TA TT CA",
  .has_notes = TRUE,
};

/* Scopus gives its id only within the address, and the citations and references only in notes. */
static void
prepare (Entry *entry)
{
  const char *address = entry_get (entry, "UR");
  const char *id = address ? strstr (address, "eid=2-s2.0-") : NULL;
  g_autofree char *eid = id ? g_strndup (id + 4, strcspn (id + 4, "&" ENTRY_BREAK)) : NULL;
  entry_add (entry, "eid", eid);
  if (address && strstr (address, "doi.org/10.") && !entry_get (entry, "DO"))
    entry_add (entry, "DO", strstr (address, "doi.org/10."));

  g_auto (GStrv) notes = g_strsplit (entry_get (entry, "N1") ?: "", ENTRY_BREAK, -1);
  for (char **note = notes; *note; note++) {
    if (g_ascii_strncasecmp (*note, "Cited By", strlen ("Cited By")) == 0 ||
        g_str_has_prefix (*note, "Times Cited"))
      entry_add (entry, "citations", *note);
    else if (g_str_has_prefix (*note, "References:"))
      entry_add (entry, "references", *note + strlen ("References:"));
  }
}

/* A line should hold one author, but some programs put them all on one. */
static void
tidy_authors (GString *text)
{
  (is_comma_list_of_names (text->str) ? tidy_names : tidy_list) (text);
}

/* Zotero and others repeat the title under T1, and the abstract under N2; the first is used. */
static const Field fields[] = {
  { "id", "eid|AN|ID" },
  { "title", "TI|T1|CT|BT|ST", tidy_prose },
  { "abstract", "AB|N2", tidy_prose },
  { "keywords", "KW", tidy_keywords },
  { "authors", "AU|A1", tidy_authors },
  { "year", "PY|+Y1|+DA|+C6", tidy_year },
  { "source", "JF|T2|JO|BT|JA|J2|J1", tidy_prose },
  { "doi", "DO|DI", tidy_doi },
  { "references", "references|CR", tidy_list },
  { "citations", "citations", tidy_digits },
  { "type", "TY" },
  { "volume", "VL" },
  { "issue", "IS" },
  { "first_page", "SP" },
  { "last_page", "EP" },
  { "affiliations", "AD", tidy_members },
  { "publisher", "PB" },
  { "language", "LA" },
  { "issn", "SN", tidy_members },
  { "url", "UR", tidy_members },
  { "notes", "N1", tidy_members },
  { NULL },
};

static const Export ris = { "RIS", fields, prepare, .tags = &tags };

DEFINE_EXPORT_LOADER (ris, .summary = "Reads RIS files from any database or reference manager")
