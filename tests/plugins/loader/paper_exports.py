"""Small files of papers, in the shapes that have broken other readers."""

import json

import converting
import harness


def pubmed_article(pmid, article="", citation="", data=""):
    return (f"<PubmedArticle><MedlineCitation><PMID>{pmid}</PMID><Article>{article}</Article>"
            f"{citation}</MedlineCitation><PubmedData>{data}</PubmedData></PubmedArticle>\n")


def pubmed_set(*articles):
    return f'<?xml version="1.0"?>\n<PubmedArticleSet>\n{"".join(articles)}</PubmedArticleSet>\n'


class PubMed(converting.TestCase):
    def test_markup_sections_and_an_unusual_date(self):
        [record] = self.load(pubmed_set(pubmed_article(7, """
            <Journal><JournalIssue><PubDate><MedlineDate>1987 Jul-Aug</MedlineDate></PubDate>
            </JournalIssue><Title>Plants</Title></Journal>
            <ArticleTitle>CO<sub>2</sub> in <i>Zea</i> <i>mays</i></ArticleTitle>
            <Abstract><AbstractText Label="AIM">One <b>bold</b> aim.</AbstractText>
            <AbstractText Label="RESULTS">p &lt; 0.05</AbstractText></Abstract>
            <AuthorList><Author><LastName>A</LastName><ForeName>Author</ForeName></Author>
            <Author><CollectiveName>Group B</CollectiveName></Author></AuthorList>""", """
            <MeshHeadingList><MeshHeading><DescriptorName>Maize, Sweet</DescriptorName>
            <QualifierName MajorTopicYN="Y">growth</QualifierName></MeshHeading></MeshHeadingList>
            <KeywordList><Keyword>C<sub>4</sub></Keyword></KeywordList>""", """
            <ReferenceList><Reference><ArticleIdList><ArticleId IdType="doi">10.1000/cited
            </ArticleId></ArticleIdList></Reference></ReferenceList>""")))
        self.assert_fields(record, id="7", title="CO2 in Zea mays", year="1987", source="Plants",
                           abstract="AIM: One bold aim. RESULTS: p < 0.05", doi="",
                           authors="A, Author; Group B", keywords="C4; Maize, Sweet",
                           mesh="Maize, Sweet", mesh_headings="Maize, Sweet/*growth",
                           references="10.1000/cited")

    def test_a_book_and_a_bare_record(self):
        book = ("<PubmedBookArticle><BookDocument><PMID>2</PMID><Book><BookTitle>Whole</BookTitle>"
                "<PubDate><Year>2001</Year></PubDate></Book></BookDocument></PubmedBookArticle>")
        records = self.load(pubmed_set(pubmed_article(1), book))
        self.assert_column(records, "title", "", "Whole")
        self.assert_column(records, "year", "", "2001")

    def test_a_damaged_record_spoils_no_other(self):
        records = self.load(pubmed_set(pubmed_article(1), pubmed_article(2, "<i>"),
                                       pubmed_article(3)), warnings=1)
        self.assert_column(records, "id", "1", "3")
        self.assertIn("input:4:", self.warnings[0])

    def test_text(self):
        first, second = self.load(
            "\nPMID- 1\nDP  - Winter 1999-2000\nTI  - A long \n      title\nAB  - On\n"
            "      DNA - and more.\nLID - S1 [pii]\nLID - 10.1000/a [doi]\nFAU - A, Author\n"
            "AU  - A A\nCN  - Group B\nMH  - *Cells/growth &\n      development\n"
            "OT  - *own\n\nPMID- 2\nBTI - Book\n")
        self.assert_fields(first, year="1999", title="A long title", abstract="On DNA - and more.",
                           doi="10.1000/a", authors="A, Author; Group B", keywords="own; Cells")
        self.assert_fields(second, id="2", title="Book", year="")

    def test_a_wrapped_doi(self):
        records = self.load("PMID- 1\nAID - 10.1000/abc\n      def [doi]\n")
        self.assert_column(records, "doi", "10.1000/abcdef")

    def test_text_that_lost_an_id(self):
        records = self.load("PMID- 1\nTI  - One\n\nTI  - Two\n\nPMID- 3\nTI  - Three\n", warnings=1)
        self.assert_column(records, "title", "One", "Two", "Three")
        self.assertIn("input:4:", self.warnings[0])

    def test_csv(self):
        [record] = self.load('PMID,Title,Authors,Journal/Book,Publication Year,DOI\n'
                             '5,One,"Aa B, Cc DE.",Plants,2020,10.1000/a\n')
        self.assert_fields(record, id="5", authors="Aa B; Cc DE", source="Plants", year="2020")


class WebOfScience(converting.TestCase):
    FILE = ("FN Clarivate Analytics Web of Science\nVR 1.0\nPT J\nAU Aa, B\n   Cc, D\n"
            "TI Early\n   access\nDE one; two\n   words\nEA DEC 2021\nUT WOS:1\nER\n\nEF")

    def test_early_access(self):
        [record] = self.load(self.FILE)
        self.assert_fields(record, id="WOS:1", title="Early access", year="2021",
                           authors="Aa, B; Cc, D", keywords="one; two words")

    def test_files_joined_end_to_end(self):
        self.assertEqual(len(self.load("\ufeff" + self.FILE + "\ufeff" +
                                       self.FILE.replace("WOS:1", "WOS:2"))), 2)

    def test_a_record_that_is_cut_short(self):
        records = self.load("PT J\nTI One\n\nPT J\nTI Two\nER\n\nPT J\nTI Thr", warnings=2)
        self.assert_column(records, "title", "One", "Two", "Thr")
        self.assertIn("input:8:", self.warnings[1])

    def test_prose_is_not_taken_for_tags(self):
        [record] = self.convert(self.write("note.txt", "PT scans are new.\nAI reads them.\n"))
        self.assertIn("PT scans are new.", " ".join(record.values()))

    def test_quotes_are_text_between_tabs(self):
        records = self.load('PT\tAU\tTI\tPY\tUT\nJ\tAa, B\t"Big" and "small"\t2001\tWOS:1\t\n'
                            'J\tCc, D\t"Open\t2002\tWOS:2\t\nJ\tEe, F\t5"\t2003\tWOS:3\t\n')
        self.assert_column(records, "title", '"Big" and "small"', '"Open', '5"')

    def test_spelt_out_headings(self):
        [record] = self.load('Publication Type,Article Title,Source Title,Publication Year,'
                             '"Times Cited, WoS Core",UT (Unique WOS ID)\n'
                             'J,One,Plants,2020,4,WOS:1\n')
        self.assert_fields(record, id="WOS:1", title="One", source="Plants", citations="4")


class Scopus(converting.TestCase):
    def test_commas_within_and_between_names(self):
        lists = {
            "Aa B., Cc D.E., van Ee F.-G.": "Aa B.; Cc D.E.; van Ee F.-G.",
            "Aa, B., Cc, D.E., Jr., de la Ee, Ch.": "Aa, B.; Cc, D.E., Jr.; de la Ee, Ch.",
            "Aa Jr., B., Cc III, É.": "Aa Jr., B.; Cc III, É.",
            "Aa B., The Study Group, Li X.": "Aa B.; The Study Group; Li X.",
            "Aa, Bob, Cc, Dora": "Aa, Bob; Cc, Dora",
            "Aa Bb, Carl": "Aa Bb, Carl",
            "Aa, B.; Cc, D.": "Aa, B.; Cc, D.",
            "Aaa, Li X.": "Aaa; Li X.",
            "[No author name available]": "",
        }
        rows = "".join(f'"{names}",T,2020,S,{i}\n' for i, names in enumerate(lists))
        records = self.load("Authors,Title,Year,Source title,EID\n" + rows)
        self.assert_column(records, "authors", *lists.values())

    def test_markup_goes_and_comparisons_stay(self):
        [record] = self.load("TITLE;SOURCE TITLE;ABSTRACT;SOURCE;EID;MINE;EMPTY\n"
                             'CO<inf>2</inf> in <i>Zea</i>;Plants;"<p>a<b and c>d</p><p>R&amp;D'
                             '</p>";Scopus;1;kept;\n')
        self.assert_fields(record, title="CO2 in Zea", abstract="a<b and c>d R&D", source="Plants",
                           database="Scopus", MINE="kept")
        self.assertIn("EMPTY", record)

    def test_what_a_spreadsheet_adds(self):
        [record] = self.load('Authors,Title,Year,Cited by,PubMed ID,EID\n,,(AD),-,,\n'
                             'Aa\u00a0B.,One,"2,004",3,123.0,2-s2.0-1\nTotal,,,3,,\n', warnings=2)
        self.assert_fields(record, authors="Aa B.", year="2004", pmid="123")


class Ris(converting.TestCase):
    def test_text_that_was_pasted(self):
        [record] = self.load("TY  - JOUR\nTI\u00a0\u00a0-\u00a0One\nAB  – Two – three\nER  -")
        self.assert_fields(record, title="One", abstract="Two – three")

    def test_text_between_records(self):
        records = self.load("Provider: a library\n\n1.\nTY  - JOUR\nT1  - One\nY1  - 2020//\n"
                            "DO  - https://doi.org/10.1000/a%3Cb\nER  -\n\nLink to the text\n\n"
                            "2.\nTY  - BOOK\nER  - \n")
        self.assert_column(records, "title", "One", "")
        self.assert_fields(records[0], year="2020", doi="10.1000/a<b")

    def test_continued_lines(self):
        [record] = self.load("TY  - JOUR\nTI  - One\nAB  - First\n\nsecond\nAB  - third\n"
                             "KW  - a\nb, c\nKW  - d\nDA  - 2019/05/01\nN1  - Cited By :12\nER  -")
        self.assert_fields(record, abstract="First second third", keywords="a; b, c; d",
                           year="2019", citations="12")

    def test_missing_first_and_last_tags(self):
        records = self.load("TY  - JOUR\nTI  - One\nTY  - JOUR\nTI  - Two\nER  - \n"
                            "TI  - Three\nER  - TY  - JOUR\nTI  - Four\nER  - ", warnings=1)
        self.assert_column(records, "title", "One", "Two", "Three", "Four")
        self.assertIn("input:1:", self.warnings[0])


class BibTeX(converting.TestCase):
    def test_latex(self):
        texts = {
            r"M{\"u}ller \'{e} \c c \v{S} {\'\i} \H o": "Müller é ç Š í ő",
            r"Stra\ss e {\o} \AA{} {\L}": "Straße ø Å Ł",
            r"\emph{Zea} {\it mays} \textit{and} {DNA}": "Zea mays and DNA",
            r"CO$_2$ and $\alpha$-rays, CO\textsubscript{2}": "CO2 and α-rays, CO2",
            r"R\&D, 5\% of \$1, a\_b": "R&D, 5% of $1, a_b",
            r"$5 or $6 for ~10% of Fig.~1": "$5 or $6 for ~10% of Fig. 1",
            r"``so'' 1--2---3 \{a": "“so” 1–2—3 {a",
        }
        records = self.load("".join(f"@misc{{k{i}, title = {{{text}}}}}\n"
                                    for i, text in enumerate(texts)))
        self.assert_column(records, "title", *texts.values())

    def test_keys(self):
        records = self.load("@article{Aa, Jr.2020,\ntitle={One}}\n"
                            "@article{van Bb 2020, title={Two}}"
                            "@article{title={Three}}\n@book(c:d, title = \"Four (4)\")\n@misc{e}")
        self.assert_column(records, "id", "Aa, Jr.2020", "van Bb 2020", "", "c:d", "e")
        self.assert_column(records, "title", "One", "Two", "Three", "Four (4)", "")

    def test_strings_comments_and_names(self):
        [record] = self.load(r"""% @article{no, title = {No}}
            @preamble{"\def\x{y}"} @comment{nothing = {here}}
            @STRING{j = "Journal of "} @string{jp = j # {Plants}}
            Written by someone@example.org
            @Article{a, JOURNAL = JP # ", " # 2, date = {2020-05}, % a remark
              author = "A, Author AND {Barnes and Noble} and
                Author B and others", title = "A {"}b{"}", keywords = {x, y},
              file = {C:\papers\}, url = {https://example.org/~a--b\_c},}""")
        self.assert_fields(record, source="Journal of Plants, 2", year="2020", title='A "b"',
                           authors="A, Author; Barnes and Noble; Author B", keywords="x; y",
                           url="https://example.org/~a--b_c")

    def test_damage_spoils_one_entry(self):
        records = self.load("@misc{a, title={One}, note={{open}\n\n@misc{b, title={Two}}\n"
                            "misc{c,\n title={Lost}}\n@misc{d, title={Four}}\n", warnings=2)
        self.assert_column(records, "title", "One", "Two", "Four")
        self.assertIn("input:1:", self.warnings[0])
        self.assertIn("input:5:", self.warnings[1])

    def test_strings_cannot_swell_without_end(self):
        doubling = "@string{a = a # a}\n" * 80
        records = self.convert(self.write("input", doubling + "@misc{k, title={One}}"))
        self.assert_column(records, "title", "One")
        self.assertIn("swells", self.warnings[0])


class Others(converting.TestCase):
    WORK = {"id": "https://openalex.org/W1", "title": "One", "publication_year": 2020,
            "doi": "https://doi.org/10.1000/a", "primary_location": None,
            "authorships": [{"author": {"display_name": "Author A"}},
                            {"author": {}, "raw_author_name": "B, Author"}],
            "abstract_inverted_index": {"be": [1, 5], "to": [4, 0], "or": [2], "not": [3],
                                        "results": [4000000000]}}

    def test_openalex_in_each_wrapping(self):
        other = {"id": "https://openalex.org/W2", "abstract_inverted_index": None}
        works = [self.WORK, other]
        pages = [{"meta": {"count": 2}, "results": [work]} for work in works]
        for text in (json.dumps(works, indent=1), json.dumps({"meta": {}, "results": works}),
                     json.dumps(pages), "\n".join(map(json.dumps, works))):
            first, second = self.load(text)
            self.assert_fields(first, abstract="to be or not to be results", doi="10.1000/a",
                               authors="Author A; B, Author", year="2020")
            self.assert_fields(second, id=other["id"], title="")

    def test_an_inverted_abstract_that_was_saved_as_text(self):
        index = {"é𝄞": [0, 12], '"it\'s"': [1], "[2]": [3]}
        work = {"id": "https://openalex.org/W1", "abstract_inverted_index": json.dumps(index)}
        cells = [text.replace('"', '""') for text in (json.dumps(index), repr(index))]
        for text in [json.dumps(work)] + [f'id,abstract_inverted_index\nW1,"{cell}"\n'
                                          for cell in cells]:
            self.assert_column(self.load(text), "abstract", 'é𝄞 "it\'s" [2] é𝄞')

    def test_authors_parted_by_commas_in_any_table_and_in_ris(self):
        for names, expected in (("Aa, J., Bb, K.-L., Jr.", "Aa, J.; Bb, K.-L., Jr."),
                                ("Aa J, Bb KL", "Aa J; Bb KL"), ("Aa Bb, Cc Dd", "Aa Bb, Cc Dd")):
            for text in f'Title,Authors\nT,"{names}"\n', f"TY  - JOUR\nAU  - {names}\nER  -\n":
                self.assert_column(self.load(text), "authors", expected)

    def test_lines_of_an_abstract_that_look_like_syntax(self):
        for text in ("TY  - JOUR\nAB  - On\nUS - China\n@home (a) http://a/~b\nER  -\n",
                     "@misc{k, abstract={On\nUS - China\n@home (a) \\url{http://a/~b}}}"):
            self.assert_column(self.load(text), "abstract", "On US - China @home (a) http://a/~b")

    def test_dblp(self):
        first, second = self.load("""<?xml version="1.0" encoding="ISO-8859-1"?>
            <!DOCTYPE dblp SYSTEM "dblp.dtd"><dblp>
            <article key="j/a"><author>A M&uuml;ller</author><author orcid="0">\xc9 B</author>
            <title>On H<sub>2</sub>O.</title><year>1999</year><journal>J</journal>
            <ee>https://doi.org/10.1000/a</ee><cite>...</cite><cite label="x">c/b</cite></article>
            <www key="homepages/1"><title>Home Page</title></www>
            <inproceedings key="c/b"><booktitle>C</booktitle></inproceedings></dblp>
            """.encode("latin-1"))
        self.assert_fields(first, id="j/a", authors="A Müller; É B", title="On H2O.", year="1999",
                           doi="10.1000/a", references="c/b", type="article")
        self.assert_fields(second, source="C")

    def test_a_declared_encoding(self):
        for declared, actual, title in (("GBK", "gbk", "地图"), ("ISO-8859-2", "latin2", "Łódź"),
                                        ("ISO-8859-1", "utf-8", "Zürich")):
            [record] = self.load((f'<?xml version="1.0" encoding="{declared}"?><dblp><book>'
                                  f"<title>{title}</title></book></dblp>").encode(actual))
            self.assertEqual(record["title"], title)

    def test_dimensions(self):
        [record] = self.load('"About the data: exported today",,,\n'
                             "Publication ID,Title,PubYear,Authors,Cited references\n"
                             'pub.1,One,2020,"A, Author","[B; C]|[pub.22]|[3];[D]|[pub.33]|[0]"\n')
        self.assert_fields(record, id="pub.1", authors="A, Author", references="pub.22; pub.33")

    def test_lens_json(self):
        [record] = self.load(json.dumps({"data": [{
            "lens_id": "000-1", "title": "One", "year_published": 2020, "source": {"title": "J"},
            "authors": [{"first_name": "Author", "last_name": "A"}],
            "external_ids": [{"type": "pmid", "value": "1"}, {"type": "doi", "value": "10.1000/a"}],
            "references": [{"lens_id": "000-2"}]}]}))
        self.assert_fields(record, id="000-1", year="2020", source="J", authors="A, Author",
                           doi="10.1000/a", references="000-2")

    def test_citations_across_databases(self):
        doi = "10.1002/(SICI)1:6<391::AID-ASI1>3.0.CO;2-9"
        cites = ('<ReferenceList><Reference><ArticleIdList><ArticleId IdType="pubmed">9'
                 "</ArticleId></ArticleIdList></Reference></ReferenceList>")
        files = [
            self.write("a", f"PT J\nCR Aa, 1990, J, DOI {doi}\n   Bb, DOI [10.1000/x, 10.1000/A]\n"
                            "   Cc, 2001, DOI 10.1000/absent\nUT WOS:1\nPM 9\nER\n"),
            self.write("b", f"TY  - JOUR\nID  - r\nDO  - {doi}\nER  - \n"),
            self.write("c", json.dumps(self.WORK)),
            self.write("d", pubmed_set(pubmed_article(5, data=cites))),
        ]
        self.assertEqual(len(self.convert(*files)), 4)
        self.assertEqual(self.citations(*files),
                         {frozenset(("WOS:1", other)) for other in ("r", self.WORK["id"], "5")})

    def test_converted_records_read_back_unchanged(self):
        records = self.load(json.dumps(self.WORK | {"referenced_works": ["W3", "W4"]}))
        self.assertEqual(self.load((self.folder / "converted.csv").read_bytes()), records)


harness.main()
