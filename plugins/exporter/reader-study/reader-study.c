/* An experiment as one offline page. This makes the maps and the questions; page.js and the modules
 * that it imports put them to a participant. The loader `responses` reads what they save. */
#include "common/web/document.h"
#include "questions.h"
#include "reader-study-resources.h"

typedef struct {
  char *protocol;
  double margin, exposure, tolerance;
  int max_links;
} Params;

static const SmapParam params[] = {
  SMAP_FILE (Params, protocol,
             "The consent text, questionnaires, conditions and tasks; if empty, a sample"),
  SMAP_DOUBLE (Params, margin, "The share by which a true answer must exceed every other",
               .initial = 0.25, .min = 0.01, .max = 100),
  SMAP_DOUBLE (Params, exposure, "The seconds for which a map is shown to be remembered",
               .initial = 45, .min = 0.1, .max = 3600),
  SMAP_DOUBLE (Params, tolerance,
               "How near a remembered place must be, as a share of the map's diagonal",
               .initial = 0.1, .max = 1),
  SMAP_INT (Params, max_links, "The most links to draw, strongest first", .initial = 5000,
            .max = 100000),
};

/* More would make questions about items that the page has to leave out. */
#define MOST_ITEMS 45000

static gboolean
write_page (const Quiz *quiz, const Params *p, GError **error)
{
  const Protocol *protocol = quiz->protocol;
  const char *title = protocol->title ? protocol->title : "Reader study";
  g_autoptr (PageData) page = page_data_new ();
  page_data_text (page, "title", title);
  page_data_number (page, "exposure", p->exposure);
  page_data_number (page, "tolerance", p->tolerance);
  protocol_write (protocol, page);
  quiz_write (quiz, page);
  page_data_open_array (page, "placements");
  for (guint i = 0; i < quiz->placements->len; i++)
    placement_write (quiz->placements->pdata[i], page);
  page_data_close_array (page);
  /* Any change makes it another study, whose responses are not mixed with this one's. The letter
   * keeps a spreadsheet from taking the name for a number. */
  const char *content = page_data_finish (page);
  g_autofree char *digest = g_compute_checksum_for_string (G_CHECKSUM_SHA256, content, -1);
  g_autofree char *study = g_strdup_printf ("s%.10s", digest);
  g_autofree char *json = g_strdup_printf ("{\"id\":\"%s\",%s", study, content + 1);
  Document document = { .title = title, .language = protocol->language, .json = json };
  return document_write_embedded (reader_study_get_resource (), document, "reader-study.html",
                                  quiz->job, error) &&
         quiz_write_key (quiz, study, error);
}

static gboolean
prepare (Quiz *quiz, const Params *p, GError **error)
{
  const GPtrArray *results = quiz->protocol->results;
  for (guint i = 0; i < results->len; i++) {
    Placement *placement = placement_new (quiz->data, results->pdata[i], quiz->job, error);
    if (!placement)
      return FALSE;
    g_ptr_array_add (quiz->placements, placement);
  }
  quiz_ask_about_items (quiz);
  for (guint i = 0; i < results->len; i++)
    if (!smap_job_continue (quiz->job, (double) i / results->len, error) ||
        !placement_draw (quiz->placements->pdata[i], quiz->withheld, p->max_links, quiz->job,
                         error))
      return FALSE;
  quiz_ask_about_clusters (quiz);
  if (quiz->questions->len == 0)
    smap_fail (error, SMAP_ERROR_INPUT,
               "this map gives no question with a clear answer; see the warnings above");
  return quiz->questions->len > 0;
}

static gboolean
write_study (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (Protocol) protocol = protocol_read (p->protocol, reader_study_get_resource (), error);
  if (!protocol)
    return FALSE;
  guint n_items = smap_items_length (smap_dataset_items (data));
  if (n_items < 2 || n_items > MOST_ITEMS) {
    smap_fail (error, SMAP_ERROR_INPUT,
               "a study needs from 2 to %d items, and this map has %u; map %s", MOST_ITEMS, n_items,
               n_items < 2 ? "more" : "fewer");
    return FALSE;
  }
  g_autoptr (GPtrArray) placements =
      g_ptr_array_new_with_free_func ((GDestroyNotify) placement_free);
  g_autoptr (GArray) questions = g_array_new (FALSE, FALSE, sizeof (Question));
  g_autofree gboolean *withheld = g_new0 (gboolean, n_items), *asked = g_new0 (gboolean, n_items);
  Quiz quiz = { .data = data,
                .job = job,
                .protocol = protocol,
                .placements = placements,
                .n_sets = protocol->is_between ? 1 : protocol->conditions->len,
                .least_lead = 1 + p->margin,
                .random = smap_job_random (job, 1),
                .withheld = withheld,
                .asked = asked,
                .questions = questions };
  return prepare (&quiz, p, error) && write_page (&quiz, p, error);
}

SMAP_DEFINE_EXPORTER (
    Params, params, write_study, .needs = SMAP_POSITIONS | SMAP_CLUSTERS | SMAP_NETWORK,
    .summary = "Writes reader-study.html, an offline experiment on reading the map")
