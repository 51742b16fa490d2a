/* NSF awards: the XML and JSON files of the yearly downloads, the tables of Award Search, old and
 * new, and the JSON of the API. Titles and abstracts stay as NSF wrote them, <br/> included, so
 * that every one of these gives the same text. */
#include <string.h>

#include "common/exports/export.h"

#define LONGEST_PROGRAM 30

/* Award Search parts programs by "|" or by ", ", which a name may also hold: "SCIENCE, TECH &
 * SOCIETY". There is one code for each program, and NSF cuts names at 30 characters. */
static void
add_programs (Entry *entry, const char *programs, const char *codes)
{
  gboolean has_bars = strchr (programs, '|') || strchr (codes, '|');
  g_auto (GStrv) names = g_strsplit (programs, has_bars ? "|" : ", ", -1);
  g_auto (GStrv) each_code = g_strsplit (codes, ",", -1);
  guint n_names = g_strv_length (names), n_codes = g_strv_length (each_code);
  guint n_surplus = !has_bars && n_codes > 0 && n_names > n_codes ? n_names - n_codes : 0;
  g_autoptr (GString) name = g_string_new (NULL);
  for (guint i = 0; i < n_names; i++) {
    g_string_append (name, names[i]);
    if (n_surplus > 0 && names[i + 1] &&
        (n_codes == 1 || name->len + 2 + strlen (names[i + 1]) <= LONGEST_PROGRAM)) {
      g_string_append (name, ", ");
      n_surplus--;
    } else {
      entry_add (entry, "programs", name->str);
      if (!entry_find (entry, "program"))
        entry_add (entry, "program", name->str);
      g_string_truncate (name, 0);
    }
  }
}

static void
prepare (Entry *entry)
{
  EntryField *programs = entry_find (entry, "Program(s)|fundProgramName");
  if (programs) {
    g_autofree char *text = g_strdup (programs->text->str);
    entry_remove (entry, programs);
    add_programs (entry, text, entry_get (entry, "Program Element Code(s)") ?: "");
  }
  EntryField *first = entry_find (entry, "Principal Investigator|pdPIName");
  entry_add (entry, "authors", first ? first->text->str : NULL);
  const char *surname = first ? NULL : entry_get (entry, "piLastName");
  g_autofree char *name =
      surname ? g_strjoin (", ", surname, entry_get (entry, "piFirstName"), NULL) : NULL;
  entry_add (entry, "authors", name);
  /* The API ends each name with the person's number: "Author A ~000123456". */
  g_auto (GStrv) partners = g_strsplit (entry_get (entry, "coPDPI") ?: "", ENTRY_BREAK, -1);
  for (char **partner = partners; *partner; partner++) {
    (*partner)[strcspn (*partner, "~")] = '\0';
    entry_add (entry, "authors", *partner);
  }
  g_autoptr (GString) others = g_string_new (entry_get (entry, "Co-PI Name(s)"));
  tidy_names (others);
  entry_add (entry, "authors", others->str);
}

static void
read_award (Element *award, Entry *entry)
{
  /* Some years' files do not escape it. */
  g_autoptr (GPtrArray) breaks = element_find_all (award, "AbstractNarration/br");
  for (guint i = 0; i < breaks->len; i++) {
    Element *line_break = breaks->pdata[i];
    if (!line_break->first && !line_break->text)
      line_break->text = g_strdup ("<br/>");
  }
  add_people (entry, "authors", award, "Investigator", "LastName", "FirstName", "PI_FULL_NAME");
  add_people (entry, "authors", award, "pi", "pi_last_name", "pi_first_name", "pi_full_name");
  entry_add (entry, "program",
             element_get (award, "ProgramElement/Text")
                 ?: element_get (award, "pgm_ele/pgm_ele_name"));
  entry_add_tree (entry, award, NULL);
}

/* Older XML names directorates and divisions only in full. */
static const Field fields[] = {
  { "id", "AwardID|awd_id|Award Number|id" },
  { "title", "AwardTitle|awd_titl_txt|Title" },
  { "abstract", "AbstractNarration|awd_abstract_narration|Abstract|abstractText" },
  { "authors", "authors", tidy_list },
  { "year", "+AwardEffectiveDate|+awd_eff_date|+Start Date", tidy_year },
  { "directorate", "Organization.Directorate.Abbreviation|dir_abbr|NSF "
                   "Directorate|Organization.Directorate.LongName" },
  { "division",
    "Organization.Division.Abbreviation|div_abbr|NSF Organization|Organization.Division.LongName" },
  { "program", "program" },
  { "organization", "Institution.Name|inst.inst_name|Organization|awardeeName" },
  { "state",
    "Institution.StateCode|inst.inst_state_code|State|Organization State|awardeeStateCode" },
  { "start", "AwardEffectiveDate|awd_eff_date|Start Date" },
  { "end", "AwardExpirationDate|awd_exp_date|End Date|Expiration Date|expDate" },
  { "amount", "AwardAmount|awd_amount|Awarded Amount to Date|fundsObligatedAmt" },
  { "intended_amount", "AwardTotalIntnAmount|tot_intn_awd_amt|estimatedTotalAmt" },
  { "programs", "ProgramElement.Text|pgm_ele.pgm_ele_name|programs", tidy_members },
  { "directorate_name", "Organization.Directorate.LongName|org_dir_long_name" },
  { "division_name", "Organization.Division.LongName|org_div_long_name" },
  { "instrument", "AwardInstrument.Value|awd_istr_txt|Award Instrument" },
  { "city", "Institution.CityName|inst.inst_city_name|Organization City|awardeeCity" },
  { "zip", "Institution.ZipCode|inst.inst_zip_code|Organization Zip|awardeeZipCode" },
  { NULL },
};

static const Export nsf = {
  "NSF",
  fields,
  prepare,
  .has_month_first = TRUE,
  .headers =
      (const char *const[]){ "Award Number&NSF Organization|NSF Directorate|Awarded Amount to Date",
                             NULL },
  .xml_roots = (const char *const[]){ "rootTag", "Award", "AwardsList", NULL },
  .xml_records = (const char *const[]){ "Award", NULL },
  .json_keys = (const char *const[]){ "awd_id", "awd_titl_txt", "awardeeName", NULL },
  .json_paths = (const char *const[]){ "response/award", NULL },
  .read_tree = read_award,
};

DEFINE_EXPORT_LOADER (
    nsf, .summary = "Reads NSF awards: the yearly XML and JSON, and Award Search's tables")
