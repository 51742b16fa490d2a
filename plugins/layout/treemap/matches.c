#include "matches.h"

#include "common/chart/chart.h"

#define NO_MATCH 0xeceef0ffU

static gboolean
is_folded (SmapMark *mark)
{
  SmapBehaviour behaviour = smap_mark_behaviour (mark);
  return behaviour & SMAP_MARK_SHOWS_SHARE && !(behaviour & SMAP_MARK_OPENS);
}

/* The tint or shade of @colour with a lightness that falls with @share, as far as a label can be
 * read on it. */
static SmapColour
shade (SmapColour colour, double share)
{
  double own = smap_colour_lightness (colour), wanted = 0.94 - 0.24 * share;
  colour = smap_colour_with_opacity (colour, 1);
  return wanted > own ? smap_colour_mix (colour, 0xffffffff, (wanted - own) / (1 - own))
                      : smap_colour_mix (colour, 0x000000ff, 1 - wanted / own);
}

void
colour_by_matches (SmapScene *scene, SmapView *view)
{
  SmapRecordSet *selection = smap_view_selection (view);
  guint n_marks = smap_scene_n_marks (scene), most = 1;
  g_autofree guint *counts = g_new0 (guint, n_marks + 1);
  for (guint i = 0; i < n_marks; i++) {
    guint n_rows;
    const guint *rows = smap_mark_records (smap_scene_mark (scene, i), &n_rows);
    for (guint k = 0; k < n_rows && is_folded (smap_scene_mark (scene, i)); k++)
      counts[i] += smap_record_set_contains (selection, rows[k]);
    most = MAX (most, counts[i]);
  }
  for (guint i = 0; i < n_marks; i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    if (!is_folded (mark))
      continue;
    SmapStyle style = *smap_mark_style (mark);
    style.fill = counts[i]
                     ? shade (smap_view_highlight_colour (view), sqrt ((double) counts[i] / most))
                     : NO_MATCH;
    smap_mark_set_style (mark, &style);
    smap_mark_set_behaviour (mark, smap_mark_behaviour (mark) & ~SMAP_MARK_SHOWS_SHARE, NULL);
    g_autofree char *count = format_count (counts[i]);
    g_autofree char *note = g_strjoin ("\n", "", smap_mark_note (mark), NULL);
    g_autofree char *line = g_strconcat ("Selected records: ", count, note, NULL);
    smap_mark_set_note (mark, line);
  }
}
