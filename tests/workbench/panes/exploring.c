/* Details, search and groups, in a real window. */
#include "support/side.h"
#include "support/trial.h"
#include "widgets/record-link.h"

static char opened[200];

static void
note_link (const char *url)
{
  g_strlcpy (opened, url, sizeof opened);
}

static void
test_details (void)
{
  g_auto (Side) side = side_open_awards ("");
  desk_find ("12 records, all shown");
  side_click_mark (&side, "left", "Biology");
  desk_find ("Biology");
  desk_find ("4 records (33% of those shown)\namount: 2,600,000 (33%)\n*jobs: 24 (39%)");
  assert_listed ("Records", 0,
                 "<b>Bold</b> & brave cells|Prairie grasses|Coral bleaching on reefs|Coral reefs");
  desk_find ("Lake College");
  desk_screenshot ("details");

  desk_click_at (desk_cell (desk_find ("Records"), "Prairie grasses", 0));
  desk_find ("file:///notes");
  g_assert_null (desk_look (NULL, "Open Page"));
  desk_key ("Return");
  g_assert_cmpstr (opened, ==, "");
  desk_double_click_at (desk_cell (desk_find ("Records"), "Coral reefs", 0));
  g_assert_cmpstr (opened, ==, "https://example.org/a5");

  desk_click (desk_find ("Show the list as a table"));
  assert_listed ("All fields of the records", 0, "a8|a7|a6|a5");
  desk_key ("Escape");
  DESK_WAIT (!desk_look (NULL, "All fields of the records"));

  desk_click (desk_find ("Show only the selection"));
  assert_records (&side, shown, "a5 a6 a7 a8");
  assert_records (&side, selection, NULL);
  desk_find ("4 of 12 records (33%)");
  desk_click (desk_find ("Show all records"));
  assert_records (&side, shown, NULL);
  desk_click_at (desk_cell (desk_find ("Records"), "Graphene sheets", 0));
  desk_click (desk_find ("Open Page"));
  g_assert_cmpstr (opened, ==, "https://doi.org/10.1000/a1");
}

static void
test_places_are_not_summed (void)
{
  g_autofree char *data = side_write ("places.csv", "name,x,y,lat,cluster,weight\n"
                                                    "a,1.5,2,50,1,3\nb,4,5,51,2,4\n");
  g_autofree char *path =
      side_write ("places.xml", "<workflow version='1'><step id='load' plugin='auto'/>"
                                "<view select='x > 0'/></workflow>");
  G_GNUC_UNUSED g_auto (Side) side = side_open (path, data);
  g_assert_cmpstr (gtk_label_get_text (GTK_LABEL (desk_find ("Summary"))), ==,
                   "2 records (100% of those shown)\nweight: 7 (100%)");
}

static void
test_controls_are_under_titles (void)
{
  g_auto (Side) side = side_open_awards ("");
  desk_key ("<Alt>3");
  desk_find ("By program");
  desk_find ("By state › organization");
  g_autoptr (ViewState) state = view_state_copy (session_view (side.session));
  view_state_set_text (&view_state_pane (state, "right")->title, "Places");
  session_set_view (side.session, state, NULL);
  desk_find ("Places");
}

static void
test_terms_order (void)
{
  g_autofree char *data = side_write ("papers.csv", "title,keywords,amount\n"
                                                    "In passing,reef; comet; orbit,9\n"
                                                    "Central,reef; coral; algae,1\n"
                                                    "Near,reef; coral,2\n"
                                                    "Elsewhere,comet; orbit,5\n"
                                                    "Algae,algae,3\n");
  g_autofree char *path = side_write (
      "terms.xml",
      "<workflow version='1'><step id='load' plugin='auto'/>"
      "<step id='terms' plugin='keywords'/><step id='rank' plugin='tf'/>"
      "<step id='similarity' plugin='cosine'/><step id='reduce' plugin='mds'/>"
      "<step id='layout' plugin='points'/><view select=\"title != 'Elsewhere'\"/></workflow>");
  g_auto (Side) side = side_open (path, data);
  g_assert_no_error (session_failure (side.session, NULL));
  assert_listed ("Records", 0, "Central|Near|In passing|Algae");
  assert_listed ("Records", 1, "3|2|1|1");
}

static void
test_search (void)
{
  g_auto (Side) side = side_open_awards ("");
  desk_key ("<Control>f");
  desk_type ("graphene\n");
  desk_find ("3 records found");
  assert_listed ("Results", 0,
                 "Graphene graphene ribbons|Graphene sheets|"
                 "Lattices like graphene in many dimensions");
  side_wait (&side);
  desk_screenshot ("search");
  desk_click (desk_find ("Select These"));
  assert_records (&side, selection, "a1 a2 a11");

  desk_fill (desk_find ("Search the records"), "\"zebra\n");
  desk_find ("Nothing found");
  desk_key ("Escape");
  side_wait (&side);
  g_assert_null (session_narrowed (side.session)->scores);

  desk_key ("<Alt>1");
  desk_click (desk_find ("Select nothing"));
  desk_click_at (desk_cell (desk_find ("Records"), "Coral reefs", 0));
  desk_click (desk_find ("Related"));
  desk_find ("Like “Coral reefs”");
  desk_find ("2 records found");
  assert_listed ("Results", 0, "Coral reefs|Coral bleaching on reefs");
  desk_click (desk_find ("End the search"));
  g_assert_null (session_view (side.session)->related);
}

static void
test_groups (void)
{
  g_auto (Side) side = side_open_awards ("");
  desk_click (desk_find ("Groups"));
  assert_listed ("Groups of records", 0, "CA|NY|TX|(no value)");
  assert_listed ("Groups of records", 1, "4|4|3|1");
  GtkWidget *tree = desk_find ("Groups of records");
  desk_click_at (desk_cell (tree, "CA", 0));
  assert_records (&side, selection, "a1 a2 a5 a9");
  g_assert_cmpstr (session_view (side.session)->select, ==, "state = 'CA'");
  desk_key ("Right");
  desk_key ("Down");
  desk_key ("Down");
  assert_records (&side, selection, "a5 a9");
  desk_hold (GDK_CONTROL_MASK);
  desk_click_at (desk_cell (tree, "(no value)", 0));
  desk_hold (0);
  assert_records (&side, selection, "a5 a9 a12");
  desk_screenshot ("groups");

  desk_click (desk_find ("Show Only These"));
  assert_records (&side, shown, "a5 a9 a12");
  g_assert_cmpint (
      gtk_tree_selection_count_selected_rows (gtk_tree_view_get_selection (GTK_TREE_VIEW (tree))),
      ==, 0);
  desk_click_at (desk_cell (tree, "Coast College", 0));
  desk_key ("Right");
  desk_key ("Down");
  assert_records (&side, selection, "a1");

  desk_click (desk_find ("Do not group by state"));
  desk_click (desk_find ("Do not group by organization"));
  desk_click (desk_find ("Group By"));
  desk_type ("yea\n");
  assert_listed ("Groups of records", 0, "2019|2020|2021|2022|(no value)");
  g_assert_cmpstr (session_view (side.session)->tree, ==, "year");
  assert_records (&side, selection, "a1");
}

/* Names that SQL would misread, codes that it would confuse, and more groups than are listed. */
static void
test_odd_groups (void)
{
  g_autoptr (GString) text = g_string_new ("\"Order, \"\"by\"\"\",group,zip\n");
  for (guint row = 0; row < 600; row++)
    g_string_append_printf (text, "x%u,it's,%s\n", row, row < 2 ? "00501" : "501");
  g_autofree char *data = side_write ("odd.csv", text->str);
  g_autofree char *path =
      side_write ("odd.xml", "<workflow version='1'><step id='load' plugin='auto'/>"
                             "<view tree='zip,group,Order, \"by\"'/></workflow>");
  g_auto (Side) side = side_open (path, data);
  desk_key ("<Alt>4");
  GtkWidget *tree = desk_find ("Groups of records");
  desk_click_at (desk_cell (tree, "00501", 0));
  assert_records (&side, selection, "1 2");
  desk_click (desk_find ("Do not group by zip"));
  desk_click_at (desk_cell (tree, "it's", 0));
  desk_key ("Right");
  desk_key ("Down");
  desk_key ("Down");
  assert_records (&side, selection, "2");
  g_assert_cmpstr (session_view (side.session)->select, ==,
                   "\"group\" = 'it''s' AND \"Order, \"\"by\"\"\" = 'x1'");
  desk_key ("End");
  side_wait (&side);
  g_assert_cmpuint (smap_record_set_size (session_narrowed (side.session)->selection), ==, 100);
  desk_key ("Right");
  desk_key ("End");
  assert_records (&side, selection, "600");
}

/* The known answers are those of the data's own notes. */
static void
test_california (void)
{
  g_autofree char *path = real_data_path ("grants/nsf-2020.csv.gz");
  if (!path)
    return;
  g_auto (Side) side = side_open ("funding-navigator", path);
  desk_key ("<Alt>4");
  desk_click_at (desk_cell (desk_find ("Groups of records"), "CA", 0));
  desk_key ("Right");
  side_wait (&side);
  desk_screenshot ("california-groups");
  desk_key ("<Alt>1");
  desk_find ("1,602 records (12% of those shown)\namount: 952,128,368 (13%)*");
  desk_screenshot ("california-details");
  desk_click (desk_find ("Show only the selection"));
  desk_find ("1,602 of 13,300 records (12%)");
  desk_find ("amount 952,128,368 (13%)");
  desk_key ("<Alt>3");
  side_wait (&side);
  desk_screenshot ("california-filters");
}

int
main (int argc, char **argv)
{
  side_init (&argc, &argv);
  link_set_opener (note_link);
  g_test_add_func ("/panes/details", test_details);
  g_test_add_func ("/panes/places-are-not-summed", test_places_are_not_summed);
  g_test_add_func ("/panes/controls-are-under-titles", test_controls_are_under_titles);
  g_test_add_func ("/panes/terms-order", test_terms_order);
  g_test_add_func ("/panes/search", test_search);
  g_test_add_func ("/panes/groups", test_groups);
  g_test_add_func ("/panes/odd-groups", test_odd_groups);
  g_test_add_func ("/panes/california", test_california);
  return g_test_run ();
}
