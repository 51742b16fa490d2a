#include "emphasis.h"

#define UNMATCHED 0xe4e6e9ffU
#define UNMATCHED_INK 0x22262b48U
#define INK 0x22262bffU

enum {
  KEY_STEPS = 5
};

/* Even the weakest match must differ from none. */
static SmapColour
colour_of (const ViewState *state, double strength)
{
  return smap_colour_mix (0xffffffff, state->search_colour, 0.25 + 0.75 * strength);
}

static double
mean_score (SmapMark *mark, SmapColumn *scores)
{
  guint n_rows;
  const guint *rows = smap_mark_records (mark, &n_rows);
  double sum = 0;
  for (guint i = 0; i < n_rows; i++)
    sum += smap_column_number (scores, rows[i]);
  return sum / MAX (n_rows, 1);
}

static gboolean
is_visible (SmapMark *mark)
{
  return (smap_mark_style (mark)->fill & 0xff) &&
         (smap_mark_shape (mark) != SMAP_SHAPE_CIRCLE || smap_mark_wedge (mark).outer_radius > 0);
}

/* Text on a mark whose colour has changed must still be legible; text that stands for an invisible
 * mark takes its colour. */
static void
recolour_text (SmapMark *text, SmapMark *parent, const ViewState *state, double strength)
{
  SmapStyle style = *smap_mark_style (text);
  if (!is_visible (parent))
    style.fill = strength > 0 ? smap_colour_mix (UNMATCHED_INK | 0x70, state->search_colour,
                                                 MIN (1, 1.6 * strength))
                              : UNMATCHED_INK;
  else if (!(style.stroke & 0xff))
    style.fill = smap_colour_lightness (smap_mark_style (parent)->fill) < 0.62 ? 0xffffffff : INK;
  smap_mark_set_style (text, &style);
}

/* As new text, the fullest wording that is at most @room wide; NULL if none is. */
static char *
word_key (const ViewState *state, double font_size, double room)
{
  const char *words = state->search ? state->search : state->related;
  g_autofree char *start = g_utf8_substring (words, 0, MIN (g_utf8_strlen (words, -1), 32));
  g_autofree char *brief = g_strdup_printf ("Match with %s“%s%s”", state->search ? "" : "record ",
                                            start, strlen (start) < strlen (words) ? "…" : "");
  g_autofree char *full = g_strconcat (brief, ": none to best", NULL);
  const char *wordings[] = { full, brief, "Match" };
  for (guint i = 0; i < G_N_ELEMENTS (wordings); i++)
    if (smap_text_measure (wordings[i], NULL, font_size).width <= room)
      return g_strdup (wordings[i]);
  return NULL;
}

/* It keeps to the right third of the page, so that a view's title has the rest. */
static void
add_key (SmapScene *scene, const ViewState *state)
{
  SmapBox page = smap_scene_page (scene);
  double size = MAX (10, MIN ((page.right - page.left) / 140, (page.bottom - page.top) / 105));
  double right = page.right - size, y = page.top + 1.2 * size;
  SmapStyle style = { .fill = INK,
                      .font_size = size,
                      .align = SMAP_ALIGN_RIGHT,
                      .on_page = TRUE,
                      .layer = SMAP_LAYER_PAGE + 5 };
  SmapPoint end = { right - (KEY_STEPS + 1.5) * size, y };
  g_autofree char *text = word_key (state, size, end.x - (page.left + 2 * page.right) / 3);
  if (text)
    smap_mark_identify (smap_scene_add_text (scene, end, text, &style), "legend", NULL, NULL);
  for (int step = 0; step <= KEY_STEPS; step++) {
    double left = right - (KEY_STEPS + 1 - step) * size;
    style.fill = step ? colour_of (state, (step - 1.0) / (KEY_STEPS - 1)) : UNMATCHED;
    SmapBox box = { left, y - size / 2, left + size, y + size / 2 };
    smap_mark_identify (smap_scene_add_box (scene, box, &style), "legend", NULL, NULL);
  }
}

void
colour_by_match (SmapScene *scene, SmapColumn *scores, const ViewState *state)
{
  guint n_marks = smap_scene_n_marks (scene);
  g_autofree double *means = g_new0 (double, n_marks + 1);
  g_autoptr (GHashTable) places = g_hash_table_new (g_str_hash, g_str_equal);
  double best = G_MINDOUBLE;
  for (guint i = 0; i < n_marks; i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    if (!(smap_mark_behaviour (mark) & SMAP_MARK_SHOWS_MATCH))
      continue;
    means[i] = mean_score (mark, scores);
    best = MAX (best, means[i]);
    if (smap_mark_id (mark))
      g_hash_table_insert (places, (char *) smap_mark_id (mark), GUINT_TO_POINTER (i + 1));
  }
  for (guint i = 0; i < n_marks; i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    SmapStyle style = *smap_mark_style (mark);
    style.fill = means[i] > 0 ? colour_of (state, sqrt (means[i] / best)) : UNMATCHED;
    /* A few matching discs must not drown among thousands of others. */
    style.layer += means[i] > 0 && smap_mark_shape (mark) == SMAP_SHAPE_CIRCLE;
    if (smap_mark_behaviour (mark) & SMAP_MARK_SHOWS_MATCH && is_visible (mark))
      smap_mark_set_style (mark, &style);
  }
  for (guint i = 0; i < n_marks; i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    guint place = smap_mark_shape (mark) == SMAP_SHAPE_TEXT && smap_mark_parent (mark)
                      ? GPOINTER_TO_UINT (g_hash_table_lookup (places, smap_mark_parent (mark)))
                      : 0;
    if (place)
      recolour_text (mark, smap_scene_mark (scene, place - 1), state,
                     sqrt (means[place - 1] / best));
  }
  add_key (scene, state);
}
