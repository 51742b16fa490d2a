#include "chart.h"

#define LINK_INK 0x1c5fa8ffU

static const char separator[] = "  ›  ";

SmapMark *
chart_add_text (const Chart *self, const char *role, SmapPoint point, const char *text,
                double width, SmapStyle style)
{
  style.align = SMAP_ALIGN_LEFT;
  style.font_size = MAX (style.font_size, SMALLEST_TEXT);
  return page_add_text (self->scene, role, point, text, MAX (width, 1), style);
}

void
chart_add_patch (const Chart *self, const char *role, SmapBox box, SmapColour fill)
{
  SmapStyle style = { .fill = fill, .on_page = TRUE, .layer = SMAP_LAYER_PAGE + 1 };
  smap_mark_identify (smap_scene_add_box (self->scene, box, &style), role, NULL, NULL);
}

static char *
describe_records (SmapDataset *data, SmapView *view)
{
  guint n_records = smap_table_n_rows (smap_dataset_records (data));
  SmapRecordSet *filter = smap_view_shown (view);
  GString *text = g_string_new (NULL);
  if (filter && smap_record_set_size (filter) < n_records) {
    g_autofree char *n_shown = format_count (smap_record_set_size (filter));
    g_string_append_printf (text, "%s of ", n_shown);
  }
  g_autofree char *count = format_count (n_records);
  g_string_append_printf (text, "%s record%s", count, n_records == 1 ? "" : "s");
  static const char *const notes[][2] = { { "source", " of " },
                                          { "filter", ", where " },
                                          { "shown", "; showing " },
                                          { "selection", "; selected: " } };
  for (guint i = 0; i < G_N_ELEMENTS (notes); i++) {
    const char *note = smap_dataset_note (data, notes[i][0]);
    if (note && *note)
      g_string_append_printf (text, "%s%s", notes[i][1], note);
  }
  return g_string_free (text, FALSE);
}

Chart
chart_begin (SmapScene *scene, SmapDataset *data, SmapView *view)
{
  SmapBox page = smap_view_page (view);
  double unit = MAX (page_divide (page).unit, 11), margin = 0.8 * unit;
  Chart self = { scene,
                 unit,
                 { page.left + margin, page.top + margin / 2, page.right - margin,
                   page.bottom - margin / 2 } };
  gboolean roomy = page.bottom - page.top >= 65 * unit;
  SmapPoint at = { self.frame.left, self.frame.top + (roomy ? 1.3 : 0.9) * unit };
  /* During a search the host puts its key at the top, within the right third of the page. */
  double key_left = smap_view_scores (view) ? page.right - (page.right - page.left) / 3 - margin
                                            : self.frame.right;
  const char *title =
      smap_view_title (view) ? smap_view_title (view) : smap_dataset_note (data, "title");
  if (title) {
    SmapStyle style = { .fill = INK,
                        .font = "Lato Bold",
                        .font_size = (roomy ? 1.8 : 1.25) * unit };
    SmapMark *mark = chart_add_text (&self, "page", at, title, key_left - at.x, style);
    if (roomy)
      at.y += 1.9 * unit;
    else
      at = (SmapPoint){ smap_mark_bounds (mark).right + unit, at.y + 0.1 * unit };
  }
  double right = roomy && title ? self.frame.right : key_left;
  g_autofree char *subtitle = describe_records (data, view);
  if (right - at.x > 6 * unit)
    chart_add_text (&self, "page", at, subtitle, right - at.x,
                    (SmapStyle){ .fill = FAINT_INK, .font_size = unit });
  self.frame.top = at.y + 0.9 * unit;
  return self;
}

/* Returns where it starts. */
static double
add_share (const Chart *self, double y, double shown, double whole)
{
  g_autofree char *part = format_short (shown), *all = format_short (whole);
  g_autofree char *share = format_share (shown, whole);
  g_autofree char *text = shown < whole * (1 - 1e-9)
                              ? g_strdup_printf ("%s of %s (%s)", part, all, share)
                              : g_strdup_printf ("all of %s", all);
  SmapStyle style = { .fill = FAINT_INK, .font_size = MAX (0.95 * self->unit, SMALLEST_TEXT) };
  double width = smap_text_measure (text, NULL, style.font_size).width;
  chart_add_text (self, "page", (SmapPoint){ self->frame.right - width, y }, text, width + 1,
                  style);
  double right = self->frame.right - width - 0.5 * self->unit;
  double length = MIN (7 * self->unit, 0.08 * (self->frame.right - self->frame.left));
  SmapBox bar = { right - length, y - 0.25 * self->unit, right, y + 0.25 * self->unit };
  chart_add_patch (self, "page", bar, 0xdfe3e8ff);
  bar.right = bar.left + CLAMP (length * shown / whole, 1, length);
  chart_add_patch (self, "page", bar, 0x5b7fa6ff);
  return bar.left - self->unit;
}

/* The greatest width to which the widest can be cut so that all fit in @room. */
static double
widest_allowed (const double *widths, guint count, double room)
{
  double low = 0, high = MAX (room, 1);
  for (int step = 0; step < 16; step++) {
    double middle = (low + high) / 2, total = 0;
    for (guint i = 0; i < count; i++)
      total += MIN (widths[i], middle);
    *(total > room ? &high : &low) = middle;
  }
  return low + 0.5;
}

void
chart_add_breadcrumbs (Chart *self, const ChartCrumb *crumbs, guint n_crumbs, double shown,
                       double whole)
{
  double size = 1.05 * self->unit, gap = smap_text_measure (separator, NULL, size).width;
  SmapPoint at = { self->frame.left, self->frame.top + 0.8 * self->unit };
  double right = whole > 0 ? add_share (self, at.y, shown, whole) : self->frame.right;
  self->frame.top += 1.8 * self->unit;
  /* Of a path too long for the line, the root and the end are kept. */
  guint n_kept = MIN (n_crumbs, (guint) MAX (2, (right - at.x) / (gap + 3 * size)));
  g_autofree double *widths = g_new (double, n_kept + 1);
  for (guint i = 0; i < n_kept; i++)
    widths[i] =
        smap_text_measure (crumbs[i ? i + n_crumbs - n_kept : 0].label, "Lato Bold", size).width;
  double widest = widest_allowed (widths, n_kept, right - at.x - gap * (n_kept - 1.0));
  for (guint i = 0; i < n_kept; i++) {
    const ChartCrumb *crumb = &crumbs[i ? i + n_crumbs - n_kept : 0];
    gboolean last = i + 1 == n_kept;
    SmapStyle style = { .fill = last ? INK : LINK_INK,
                        .font = last ? "Lato Bold" : NULL,
                        .font_size = size };
    SmapMark *mark = chart_add_text (self, "breadcrumb", at, crumb->label, widest, style);
    if (last)
      break;
    smap_mark_set_behaviour (mark, SMAP_MARK_ZOOMS, crumb->target);
    at.x = smap_mark_bounds (mark).right;
    style.fill = FAINT_INK;
    chart_add_text (self, "page", at, i == 0 && n_kept < n_crumbs ? " … " : separator, 2 * gap,
                    style);
    at.x += gap;
  }
}

void
chart_add_footnote (Chart *self, const char *text)
{
  if (!text || !*text)
    return;
  SmapStyle style = { .fill = FAINT_INK, .font_size = MAX (0.9 * self->unit, SMALLEST_TEXT) };
  double width = self->frame.right - self->frame.left;
  g_autoptr (GPtrArray) lines = g_ptr_array_new_with_free_func (g_free);
  for (const char *rest = text; *rest;) {
    char *line = g_strdup (rest);
    while (strchr (line, ' ') && smap_text_measure (line, NULL, style.font_size).width > width)
      *strrchr (line, ' ') = '\0';
    rest += strlen (line);
    rest += *rest == ' ';
    g_ptr_array_add (lines, line);
  }
  for (guint i = lines->len; i-- > 0;) {
    SmapPoint at = { self->frame.left, self->frame.bottom - 0.65 * style.font_size };
    chart_add_text (self, "footnote", at, lines->pdata[i], width, style);
    self->frame.bottom -= 1.3 * style.font_size;
  }
}

SmapBox
chart_finish (Chart *self)
{
  SmapBox *frame = &self->frame;
  frame->right = MAX (frame->right, frame->left + 1);
  frame->bottom = MAX (frame->bottom - 0.3 * self->unit, frame->top + 1);
  smap_scene_set_frame (self->scene, *frame);
  return *frame;
}

SmapBox
chart_seen_part (SmapScene *scene)
{
  SmapBox frame = smap_scene_frame (scene);
  SmapProjection seen = smap_scene_projection_through (scene, smap_scene_camera (scene));
  return (SmapBox){ (frame.left - seen.offset.x) / seen.scale,
                    (frame.top - seen.offset.y) / seen.scale,
                    (frame.right - seen.offset.x) / seen.scale,
                    (frame.bottom - seen.offset.y) / seen.scale };
}

void
chart_add_notice (Chart *self, const char *text)
{
  SmapBox frame = self->frame;
  page_add_text (self->scene, "notice",
                 (SmapPoint){ (frame.left + frame.right) / 2, (frame.top + frame.bottom) / 2 },
                 text, frame.right - frame.left,
                 (SmapStyle){ .fill = FAINT_INK, .font_size = 1.1 * self->unit });
}
