#include "caption.h"
#include "common/chart/trail.h"
#include "drawing.h"

/* A page's title stands once, over its first view. A view's own name is always the note of its
 * title, for the window and for an exporter that sets the page's title apart. */
Chart
caption_begin (SmapScene *scene, SmapDataset *data, SmapView *view, const Hierarchy *tree)
{
  SmapBox page = smap_view_page (view);
  if (!*hierarchy_description (tree))
    return chart_begin (scene, data, view);
  g_autofree char *title = g_strconcat ("By ", hierarchy_description (tree), NULL);
  gboolean is_first = page.left <= 0 && page.top <= 0;
  g_autoptr (SmapDataset) titled =
      is_first ? smap_dataset_ref (data) : smap_dataset_with_note (data, "title", title);
  guint heading = smap_scene_n_marks (scene);
  Chart chart = chart_begin (scene, titled, view);
  if (!smap_view_title (view) && smap_dataset_note (titled, "title"))
    smap_mark_set_note (smap_scene_mark (scene, heading), title);
  return chart;
}

void
caption_add_trail (Chart *chart, const Policy *policy, const Subject *focus)
{
  if (!subject_is_bundle (focus)) {
    chart_add_trail (chart, policy->tally, focus->node);
    return;
  }
  g_autoptr (GArray) members = subject_members (focus, policy->ranking, policy->tally);
  g_autofree char *label = bundle_label (members->len);
  chart_add_trail_beyond (chart, policy->tally, focus->node, label, members_size (members));
}

/* In text sizes. In a lower frame a footnote is cut short, or it would leave the tiles no room. */
static const double least_wrapping_height = 20;

static SmapMark *
add_words (const Chart *chart, double left, const char *text, SmapStyle style)
{
  style.font_size = 0.9 * chart->unit;
  return chart_add_text (chart, "footnote",
                         (SmapPoint){ left, chart->frame.bottom - 0.6 * chart->unit }, text,
                         chart->frame.right - left, style);
}

static void
add_line (Chart *chart, double left, const char *text)
{
  add_words (chart, left, text, (SmapStyle){ .fill = FAINT_INK });
  chart->frame.bottom -= 1.3 * chart->unit;
}

/* As new text; NULL if there is no selection. */
static char *
describe_selection (const Policy *policy, const Subject *focus)
{
  Sums sums = tally_sums (policy->tally, focus->node);
  if (isnan (sums.selected))
    return NULL;
  if (subject_is_bundle (focus)) {
    g_autoptr (GArray) members = subject_members (focus, policy->ranking, policy->tally);
    sums = (Sums){ members_size (members), members_selected (members, policy->tally) };
  }
  g_autofree char *amount = sums.selected >= 1000 && sums.selected < 1e15
                                ? format_count (sums.selected)
                                : format_short (sums.selected);
  g_autofree char *share = format_share (sums.selected, sums.size);
  return g_strdup_printf ("Selected: %s (%s)", amount, share);
}

void
caption_add_footnotes (Chart *chart, const Policy *policy, const Subject *focus,
                       gboolean is_counting)
{
  const Hierarchy *tree = tally_hierarchy (policy->tally);
  g_autofree char *gaps = tally_footnote (policy->tally, focus->node);
  if (box_height (chart->frame) >= least_wrapping_height * chart->unit)
    chart_add_footnote (chart, gaps);
  else if (gaps)
    add_line (chart, chart->frame.left, gaps);

  /* The selection shares this line, so that making one moves no tile. */
  double left = chart->frame.left;
  g_autofree char *selection = describe_selection (policy, focus);
  if (selection) {
    SmapMark *mark =
        add_words (chart, left, selection, (SmapStyle){ .fill = INK, .font = "Lato Bold" });
    left = smap_mark_bounds (mark).right + chart->unit;
  }
  const char *levels = hierarchy_description (tree);
  g_autofree char *explanation = g_strdup_printf (
      "Area: %s%s%s.%s", size_name (tree), *levels ? ", by " : "", levels,
      is_counting ? " The darker a group, the more of its records are selected." : "");
  add_line (chart, left, explanation);
}
