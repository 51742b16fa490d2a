#include "article.h"

#include <string.h>

#include "common/exports/export.h"

typedef struct {
  const char *tag, *path;
} Place;

/* Within <Article>, or a book's <BookDocument>. */
static const Place article_places[] = {
  { "TI", "ArticleTitle" },
  { "TT", "VernacularTitle" },
  { "BTI", "Book/BookTitle" },
  { "PB", "Book/Publisher/PublisherName" },
  { "JT", "Journal/Title" },
  { "IS", "Journal/ISSN" },
  { "VI", "Journal/JournalIssue/Volume" },
  { "IP", "Journal/JournalIssue/Issue" },
  { "PG", "Pagination/MedlinePgn" },
  { "doi", "ELocationID[@EIdType=doi]" },
  { "LA", "Language" },
  { "PT", "PublicationTypeList/PublicationType" },
  { "PT", "PublicationType" },
  { "AD", "AuthorList/Author/AffiliationInfo/Affiliation" },
  { "AD", "Affiliation" },
  { "AUID", "AuthorList/Author/Identifier" },
  { "CI", "Abstract/CopyrightInformation" },
  { "SI", "DataBankList/DataBank/AccessionNumberList/AccessionNumber" },
};

/* Within <MedlineCitation>, or <BookDocument>. */
static const Place citation_places[] = {
  { "PMID", "PMID" },
  { "STAT", "@Status" },
  { "OWN", "@Owner" },
  { "OT", "KeywordList/Keyword" },
  { "TA", "MedlineJournalInfo/MedlineTA" },
  { "PL", "MedlineJournalInfo/Country" },
  { "JID", "MedlineJournalInfo/NlmUniqueID" },
  { "RN", "ChemicalList/Chemical/NameOfSubstance" },
  { "RN", "SupplMeshList/SupplMeshName" },
  { "SB", "CitationSubset" },
  { "OAB", "OtherAbstract/AbstractText" },
  { "COIS", "CoiStatement" },
  { "RIN", "CommentsCorrectionsList/CommentsCorrections[@RefType=RetractionIn]/RefSource" },
  { "references", "CommentsCorrectionsList/CommentsCorrections[@RefType=Cites]/PMID" },
};

/* Adds the texts of the children of each match as one value: "2019 Jan 15". */
static void
add_joined (Entry *entry, const char *tag, Element *element, const char *path,
            const char *separator)
{
  g_autoptr (GPtrArray) matches = element_find_all (element, path);
  for (guint i = 0; i < matches->len; i++) {
    g_autoptr (GPtrArray) parts = element_find_all (matches->pdata[i], "*");
    g_autoptr (GString) text = g_string_new (NULL);
    for (guint p = 0; p < parts->len; p++) {
      Element *part = parts->pdata[p];
      gboolean is_major = g_strcmp0 (element_get (part, "@MajorTopicYN"), "Y") == 0;
      g_string_append_printf (text, "%s%s%s", p > 0 ? separator : "", is_major ? "*" : "",
                              element_text (part));
    }
    entry_add (entry, tag, text->str);
  }
}

static void
add_abstract (Entry *entry, Element *article)
{
  g_autoptr (GPtrArray) sections = element_find_all (article, "Abstract/AbstractText");
  for (guint i = 0; i < sections->len; i++) {
    const char *label = element_get (sections->pdata[i], "@Label");
    gboolean is_labelled = label && *label && g_ascii_strcasecmp (label, "UNLABELLED") != 0;
    g_autofree char *heading = is_labelled ? g_strconcat (label, ":", NULL) : NULL;
    entry_add (entry, "AB", heading);
    entry_add (entry, "AB", element_text (sections->pdata[i]));
  }
}

static void
add_references (Entry *entry, Element *holder)
{
  for (Element *child = holder ? holder->first : NULL; child; child = child->next)
    if (element_is (child, "ReferenceList"))
      add_references (entry, child);
    else if (element_is (child, "Reference"))
      entry_add (entry, "references",
                 element_get (child, "ArticleIdList/ArticleId[@IdType=pubmed]")
                     ?: element_get (child, "ArticleIdList/ArticleId[@IdType=doi]")
                     ?: element_get (child, "Citation"));
}

static void
add_places (Entry *entry, Element *element, const Place *places, gsize n_places)
{
  for (gsize i = 0; i < n_places; i++)
    entry_add_matches (entry, places[i].tag, element, places[i].path);
}

void
read_article (Element *record, Entry *entry)
{
  Element *citation =
      element_find (record, "MedlineCitation") ?: element_find (record, "BookDocument");
  Element *article = element_find (citation, "Article") ?: citation;
  Element *data = element_find (record, "PubmedData") ?: element_find (record, "PubmedBookData");

  entry_add (entry, "doi", element_get (data, "ArticleIdList/ArticleId[@IdType=doi]"));
  entry_add (entry, "doi", element_get (citation, "ArticleIdList/ArticleId[@IdType=doi]"));
  entry_add (entry, "PMC", element_get (data, "ArticleIdList/ArticleId[@IdType=pmc]"));
  entry_add (entry, "PST", element_get (data, "PublicationStatus"));
  add_places (entry, citation, citation_places, G_N_ELEMENTS (citation_places));
  add_places (entry, article, article_places, G_N_ELEMENTS (article_places));
  add_abstract (entry, article);
  add_people (entry, "FAU", article, "AuthorList/Author", "LastName", "ForeName|Initials",
              "CollectiveName");
  if (!entry_get (entry, "FAU"))
    add_people (entry, "FAU", article, "Book/AuthorList[@Type=authors]/Author", "LastName",
                "ForeName|Initials", "CollectiveName");
  add_joined (entry, "DP", article, "Journal/JournalIssue/PubDate", " ");
  add_joined (entry, "DP", article, "Book/PubDate", " ");
  add_joined (entry, "DEP", article, "ArticleDate", "");
  add_joined (entry, "EDAT", data, "History/PubMedPubDate[@PubStatus=pubmed]", " ");
  add_joined (entry, "GR", article, "GrantList/Grant", "/");
  add_joined (entry, "MH", citation, "MeshHeadingList/MeshHeading", "/");
  add_references (entry, data);
  add_references (entry, citation);
}
