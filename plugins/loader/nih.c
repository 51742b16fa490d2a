/* NIH projects: RePORTER's CSV and xlsx, its API's JSON, and ExPORTER's CSV and XML. ExPORTER keeps
 * the abstracts in files of their own, which the step `join` adds by id. */
#include <string.h>

#include "common/exports/export.h"

/* "SMITH, JOHN (contact)" */
static void
tidy_investigators (GString *text)
{
  g_string_replace (text, "(contact)", "", 0);
  tidy_list (text);
}

/* The API's <term><term> and ExPORTER's lists. */
static void
tidy_terms (GString *text)
{
  if (text->str[0] == '<')
    g_strdelimit (text->str, "<>", ';');
  tidy_keywords (text);
}

static void
prepare (Entry *entry)
{
  EntryField *others = entry_find (entry, "Other PI or Project Leader(s)");
  const char *contact = entry_get (entry, "Contact PI / Project Leader");
  entry_add (entry, "PI_NAMEs", contact);
  if (others && g_ascii_strcasecmp (others->text->str, "Not Applicable") != 0)
    entry_add (entry, "PI_NAMEs", others->text->str);
}

/* A subproject's cost is part of its parent's, so it is not an `amount`: sums would count it twice.
 */
static const Field fields[] = {
  { "id", "Application ID|appl_id|+Project Number" },
  { "title", "Project Title", tidy_prose },
  { "abstract", "Project Abstract|ABSTRACT_TEXT", tidy_prose },
  { "keywords", "Project Terms|PROJECT_TERMSX.TERM|PROJECT_TERMS.TERM|pref_terms|terms",
    tidy_terms },
  { "authors", "PI_NAMEs|PIS.PI.PI_NAME|principal_investigators.full_name", tidy_investigators },
  { "year", "Fiscal Year|FY", tidy_year },
  { "directorate", "Administering IC|agency_ic_admin.abbreviation" },
  { "program", "Activity|activity_code" },
  { "organization", "Organization Name|ORG_NAME|organization.org_name" },
  { "state", "Organization State|ORG_STATE|organization.org_state" },
  { "start", "Project Start Date|PROJECT_START" },
  { "end", "Project End Date|PROJECT_END" },
  { "amount", "Total Cost|FY Total Cost|award_amount" },
  { "subproject_amount",
    "Total Cost (Sub Projects)|TOTAL_COST_SUB_PROJECT|FY Total Cost (Sub Projects)" },
  { "project_number", "Project Number|FULL_PROJECT_NUM|project_num" },
  { "relevance", "Public Health Relevance|PHR|phr_text", tidy_prose },
  { "categories", "NIH Spending Categorization|NIH_SPENDING_CATS|spending_categories_desc",
    tidy_list },
  { "application_type", "Type|APPLICATION_TYPE" },
  { NULL },
};

static const char *const headers[] = {
  "Application ID&ABSTRACT_TEXT|Administering IC|FULL_PROJECT_NUM|Project Number|Project Terms",
  "Project Title&Contact PI / Project Leader|Administering IC",
  NULL,
};

static const Export nih = {
  "NIH",
  fields,
  prepare,
  .has_month_first = TRUE,
  .headers = headers,
  .xml_roots = (const char *const[]){ "PROJECTS", NULL },
  .xml_records = (const char *const[]){ "row", NULL },
  .json_keys = (const char *const[]){ "appl_id", NULL },
  .json_paths = (const char *const[]){ "results", NULL },
};

DEFINE_EXPORT_LOADER (nih, .summary = "Reads NIH projects from RePORTER and ExPORTER")
