"""Small files of grants, in each form that NSF, NIH and Dimensions give."""

import json
import zipfile

import converting
import harness

AWARD = dict(id="0100001", title="R&D", abstract="One.<br/>Two.", authors="A, Author", year="2020",
             directorate="MPS", division="DMS", program="ALGEBRA", programs="ALGEBRA; TOPOLOGY",
             organization="A College", state="MA", start="2020-03-04", end="2021-05-06",
             amount="1234", zip="02139")

AWARD_XML = """<?xml version="1.0" encoding="UTF-8"?>
<rootTag><Award><AwardTitle><![CDATA[R&D]]></AwardTitle>
<AwardEffectiveDate>03/04/2020</AwardEffectiveDate>
<AwardExpirationDate>05/06/2021</AwardExpirationDate><AwardAmount>1234</AwardAmount>
<Organization><Directorate><Abbreviation>MPS</Abbreviation></Directorate>
<Division><Abbreviation>DMS</Abbreviation></Division></Organization>
<AbstractNarration>One.&lt;br/&gt;Two.</AbstractNarration><AwardID>0100001</AwardID>
<Investigator><FirstName>Author</FirstName><LastName>A</LastName></Investigator>
<Institution><Name>A College</Name><ZipCode>02139</ZipCode><StateCode>MA</StateCode></Institution>
<ProgramElement><Text>ALGEBRA</Text></ProgramElement>
<ProgramElement><Text>TOPOLOGY</Text></ProgramElement></Award></rootTag>"""

AWARD_JSON = json.dumps({
    "awd_id": "0100001", "awd_titl_txt": "R&D", "awd_abstract_narration": "One.<br/>Two.",
    "awd_eff_date": "2020-03-04", "awd_exp_date": "2021-05-06", "awd_amount": 1234.0,
    "dir_abbr": "MPS", "div_abbr": "DMS", "pi": [{"pi_first_name": "Author", "pi_last_name": "A"}],
    "inst": {"inst_name": "A College", "inst_state_code": "MA", "inst_zip_code": "02139"},
    "pgm_ele": [{"pgm_ele_name": "ALGEBRA"}, {"pgm_ele_name": "TOPOLOGY"}], "por": None})

NEW_SEARCH = (
    "AwardNumber,Title,NSFOrganization,Program(s),StartDate,PrincipalInvestigator,State,"
    "Organization,EndDate,AwardedAmountToDate,OrganizationZip,NSFDirectorate,Abstract\n"
    '="0100001",R&D,DMS,"ALGEBRA, TOPOLOGY",03/04/2020,"A, Author",MA,A College,05/06/2021,'
    '"$1,234.00",02139,MPS,One.<br/>Two.\n')

OLD_SEARCH = (
    "Award Number,Title,NSF Organization,Program(s),Start Date,Principal Investigator,State,"
    "Organization,Expiration Date,Awarded Amount to Date,Organization Zip,NSF Directorate,"
    'Award Number,Abstract\n0100001,R&D,DMS,||ALGEBRA|TOPOLOGY,"March 4,  2020","A, Author",MA,'
    'A College,"May 6, 2021",1234,02139,MPS,0100001,"One.<br/>Two."\n')


class Nsf(converting.TestCase):
    def test_every_form_gives_the_same_award(self):
        for text in AWARD_XML, AWARD_JSON, NEW_SEARCH, OLD_SEARCH:
            [record] = self.load(text)
            self.assert_fields(record, **AWARD)

    def test_a_folder_and_a_zip_with_a_damaged_file(self):
        files = {"1.xml": AWARD_XML, "2.xml": AWARD_XML[:200],
                 "3.json": AWARD_JSON.replace("0100001", "0100003")}
        with zipfile.ZipFile(self.folder / "year.zip", "w") as archive:
            for name, text in files.items():
                archive.writestr(name, text)
                self.write(f"year/{name}", text)
        for path in "year", "year.zip":
            self.assert_column(self.convert(path), "id", "0100001", "0100003")
            self.assertIn("2.xml:4:", self.warnings[0])

    def test_investigators_in_the_api(self):
        award = {"id": "1", "awardeeName": "U", "piFirstName": "Author", "piLastName": "A",
                 "coPDPI": ["Author B ~000123"]}
        records = self.load(json.dumps({"response": {"award": [award]}}))
        self.assert_column(records, "authors", "A, Author; Author B")

    def test_line_breaks_that_are_elements(self):
        records = self.load("<rootTag><Award><AwardID>1</AwardID><AbstractNarration>one<br/>two"
                            "&lt;br/&gt;three</AbstractNarration></Award></rootTag>")
        self.assert_column(records, "abstract", "one<br/>two<br/>three")

    def test_quotes_after_backslashes(self):
        [record] = self.load(OLD_SEARCH.replace("One.<br/>Two.", r'A \"b\", c, and \"d\"'))
        self.assertEqual(record["abstract"], 'A "b", c, and "d"')

    def test_commas_within_programs_and_between_people(self):
        [record] = self.load(
            "AwardNumber,NSFOrganization,Program(s),ProgramElementCode(s),PrincipalInvestigator,"
            'Co-PIName(s)\n1,SES,"SCIENCE, TECH & SOCIETY, EarthCube","7603, 8074",Author Aa,'
            '"Author Bb, Author Cc"\n')
        self.assert_fields(record, program="SCIENCE, TECH & SOCIETY",
                           authors="Author Aa; Author Bb; Author Cc")

    def test_dates_that_a_spreadsheet_turned_round(self):
        [record] = self.load(NEW_SEARCH.replace("05/06/2021", "31/05/2021"))
        self.assert_fields(record, start="2020-04-03", end="2021-05-31")


class Others(converting.TestCase):
    def test_every_form_gives_the_same_nih_project(self):
        bulk = {"APPLICATION_ID": "77", "ACTIVITY": "R01", "ADMINISTERING_IC": "NCI", "FY": "2020",
                "ORG_NAME": "A College", "PI_NAMEs": "A, AUTHOR (contact);B, AUTHOR;",
                "PROJECT_START": "3/4/2020", "PROJECT_TERMS": "Cells;Mice;",
                "PROJECT_TITLE": "One", "TOTAL_COST": "1234"}
        forms = [
            ",".join(bulk) + "\n" + ",".join(f'"{value}"' for value in bulk.values()),
            "<PROJECTS><row>" + "".join(f"<{name}>{value}</{name}>" for name, value in bulk.items())
            + "</row></PROJECTS>",
            'Search Criteria:\n"Fiscal Year: 2020"\n\nProject Terms,Project Title,Administering IC,'
            "Application ID,Activity,Project Start Date,Contact PI / Project Leader,"
            "Other PI or Project Leader(s),Organization Name,Fiscal Year,Total Cost\n"
            'Cells;Mice,One,NCI,77,R01,3/4/2020,"A, AUTHOR","B, AUTHOR",A College,2020,1234,\n',
            json.dumps({"meta": {}, "results": [{
                "appl_id": 77, "activity_code": "R01", "agency_ic_admin": {"abbreviation": "NCI"},
                "fiscal_year": 2020, "organization": {"org_name": "A College"},
                "principal_investigators": [{"full_name": "A, AUTHOR"}, {"full_name": "B, AUTHOR"}],
                "project_start_date": "2020-03-04T00:00:00", "terms": "<Cells><Mice>",
                "project_title": "One", "award_amount": 1234}]}),
        ]
        for text in forms:
            [record] = self.load(text)
            self.assert_fields(record, id="77", title="One", keywords="Cells; Mice", year="2020",
                               authors="A, AUTHOR; B, AUTHOR", directorate="NCI", program="R01",
                               organization="A College", start="2020-03-04", amount="1234")

    def test_nih_abstracts(self):
        [record] = self.load('APPLICATION_ID,ABSTRACT_TEXT\n77,"Cells, in mice."\n')
        self.assert_fields(record, id="77", abstract="Cells, in mice.")

    def test_dimensions(self):
        [record] = self.load("Grant ID,Title,Funding Amount in USD,Start Date,Research Organization"
                             " - standardized\ngrant.1,One,1234,2020-03-04,A College; B College\n")
        self.assert_fields(record, id="grant.1", amount="1234", year="2020",
                           organization="A College")


harness.main()
