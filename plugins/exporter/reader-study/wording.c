#include "wording.h"

enum {
  MOST_SCALE_POINTS = 11
};

/* The page fills in what stands in braces. docs/reader-studies.md says how to list them. */
static const char *const phrases[][2] = {
  { "participant", "Your participant number" },
  { "agree", "I agree to take part" },
  { "decline", "I do not agree" },
  { "declined", "Nothing has been noted. You may close this page." },
  { "continue", "Continue" },
  { "optional", "optional" },
  { "stop", "Stop" },
  { "part", "Map {number} of {count}" },
  { "points", "Each dot on the next map is one item. Dots of one colour form a cluster." },
  { "node-link", "Each dot on the next map is one item. Dots of one colour form a cluster. A line "
                 "joins items that belong together: the thicker, the more so." },
  { "countries", "On the next map each cluster of items is drawn as a country." },
  { "memorise", "Study the map for {seconds} seconds. Then you will be asked, from memory, what "
                "was on it and where." },
  { "show", "Show" },
  { "seen", "Was “{term}” on the map?" },
  { "where", "Where was “{term}”? Click on its place." },
  { "find", "Find “{term}” and click on it." },
  { "most-points", "Which of the marked clusters has the most items?" },
  { "bigger", "Which of the two marked clusters is bigger?" },
  { "tighter", "Which pair of clusters is more tightly linked?" },
  { "gateway", "Which item is the gateway between the clusters A and B: the one most strongly "
               "linked to the other side?" },
  { "recall", "From memory: was this on the map?" },
  { "pair", "{first} and {second}" },
  { "yes", "Yes" },
  { "no", "No" },
  { "confirm", "Confirm" },
  { "give-up", "I cannot find it" },
  { "stopped", "You have not finished. You may go on, save the answers so far, or erase them." },
  { "hand-in", "Save your answers, and hand the file to the researcher." },
  { "save", "Save my answers" },
  { "copy", "If no file was saved, copy this text instead." },
  { "erase", "Erase my answers from this browser" },
  { "erase-sure", "Yes, erase them for good" },
};

/* @otherwise where it is absent, and NaN where it is no number. */
static double
read_bound (const xmlNode *question, const char *name, double otherwise)
{
  const char *text = xml_attribute (question, name);
  double bound = otherwise;
  return !text || smap_parse_number (text, &bound) ? bound : NAN;
}

static void
read_bounds (const xmlNode *question, double *min, double *max)
{
  gboolean is_scale = g_str_equal (xml_attribute (question, "type"), "scale");
  *min = read_bound (question, "min", is_scale ? 1 : -INFINITY);
  *max = read_bound (question, "max", is_scale ? 5 : INFINITY);
}

static const char *
fault_of_question (xmlNode *node)
{
  const char *id = xml_attribute (node, "id"), *type = xml_attribute (node, "type");
  gboolean is_scale = g_str_equal (type, "scale"), is_choice = g_str_equal (type, "choice");
  gulong n_options = xmlChildElementCount (node);
  double min, max;
  read_bounds (node, &min, &max);
  if (!*id || id[strspn (id, G_CSET_a_2_z G_CSET_DIGITS "_")])
    return "names a column; use only a to z, digits and _ in its id";
  if (xml_find_child (node->parent, "question", "id", id) != node)
    return "is asked twice; give each question its own id";
  if (!(min < max))
    return "has no range; write numbers as its min and max, the smaller first";
  if (is_scale && (min != floor (min) || max != floor (max) || max - min >= MOST_SCALE_POINTS))
    return "is a scale of whole numbers, with 11 points at most; change its min or max";
  if (is_choice && n_options < 2)
    return "is a choice; give it two or more <option>s";
  if (is_scale && n_options != 0 && n_options != 2)
    return "is a scale; give it two <option>s that name its ends, or none";
  return !is_scale && !is_choice && n_options > 0 ? "has <option>s; give it type=\"choice\"" : NULL;
}

/* The first placeholder of @usual that @text lacks, as new text. */
static char *
missing_placeholder (const char *usual, const char *text)
{
  for (const char *open = strchr (usual, '{'); open; open = strchr (open + 1, '{')) {
    g_autofree char *placeholder = g_strndup (open, strcspn (open, "}") + 1);
    if (!strstr (text, placeholder))
      return g_steal_pointer (&placeholder);
  }
  return NULL;
}

static gboolean
check_phrase (xmlNode *node, GError **error)
{
  const char *name = xml_attribute (node, "name"), *usual = NULL,
             *names[G_N_ELEMENTS (phrases) + 1] = { NULL };
  for (guint i = 0; i < G_N_ELEMENTS (phrases); i++) {
    names[i] = phrases[i][0];
    usual = g_str_equal (name, names[i]) ? phrases[i][1] : usual;
  }
  g_autofree char *cure = smap_suggest (name, names), *text = g_strstrip (xml_content (node));
  g_autofree char *missing = usual ? missing_placeholder (usual, text) : NULL;
  if (!usual)
    smap_fail (error, SMAP_ERROR_USAGE, "there is no phrase '%s'; %s", name, cure);
  else if (xml_find_child (node->parent, "phrase", "name", name) != node)
    smap_fail (error, SMAP_ERROR_USAGE, "the phrase '%s' is given twice; remove one", name);
  else if (missing || !*text)
    smap_fail (error, SMAP_ERROR_USAGE, "the phrase '%s' lacks %s; the usual one is \"%s\"", name,
               missing ? missing : "words", usual);
  else
    return TRUE;
  return FALSE;
}

gboolean
wording_check (xmlNode *node, GError **error)
{
  const char *fault = xml_is (node, "question") ? fault_of_question (node) : NULL;
  g_autofree char *consent =
      g_strstrip (xml_content (xml_find_child (node, "consent", NULL, NULL)));
  if (fault)
    smap_fail (error, SMAP_ERROR_USAGE, "the question '%s' %s", xml_attribute (node, "id"), fault);
  else if (xml_is (node, "protocol") && !*consent)
    smap_fail (error, SMAP_ERROR_USAGE,
               "there is no text to agree to; put your consent form in <consent>");
  else
    return !xml_is (node, "phrase") || check_phrase (node, error);
  return FALSE;
}

static void
write_text (PageData *page, const char *key, const xmlNode *node)
{
  g_autofree char *text = g_strstrip (xml_content (node));
  page_data_text (page, key, text);
}

static void
write_question (PageData *page, xmlNode *node)
{
  static const char *const attributes[] = { "id", "when", "type", "text" };
  double min, max;
  read_bounds (node, &min, &max);
  page_data_open_object (page, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (attributes); i++)
    page_data_text (page, attributes[i], xml_attribute (node, attributes[i]));
  page_data_boolean (page, "required", xml_is_true (node, "required"));
  page_data_number (page, "min", min);
  page_data_number (page, "max", max);
  page_data_open_array (page, "options");
  for (xmlNode *child = xmlFirstElementChild (node); child; child = xmlNextElementSibling (child))
    write_text (page, NULL, child);
  page_data_close_array (page);
  page_data_close_object (page);
}

void
wording_write (xmlNode *root, PageData *page)
{
  static const char *const texts[] = { "consent", "information", "debriefing" };
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    write_text (page, texts[i], xml_find_child (root, texts[i], NULL, NULL));
  page_data_open_array (page, "questionnaire");
  for (xmlNode *node = xmlFirstElementChild (root); node; node = xmlNextElementSibling (node))
    if (xml_is (node, "question"))
      write_question (page, node);
  page_data_close_array (page);
  page_data_open_object (page, "phrases");
  for (guint i = 0; i < G_N_ELEMENTS (phrases); i++) {
    const xmlNode *own = xml_find_child (root, "phrase", "name", phrases[i][0]);
    if (own)
      write_text (page, phrases[i][0], own);
    else
      page_data_text (page, phrases[i][0], phrases[i][1]);
  }
  page_data_close_object (page);
}
