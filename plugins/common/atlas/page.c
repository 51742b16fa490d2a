#include "page.h"

#include "values/values.h"

#define SMALLEST_UNIT 11.0

/* In units. */
#define NARROWEST_LEGEND 14.0
#define NARROWEST_WITH_LEGEND 52.0

double
page_length (Page page, double usual, double least)
{
  return MAX (usual * page.measure, least * page.unit);
}

static Page
divide (SmapBox page, double smallest_unit)
{
  double width = page.right - page.left, height = page.bottom - page.top;
  Page self = { .measure = MIN (width / 125, height / 94) };
  /* A mere thumbnail is not all headings. */
  self.unit = MAX (self.measure, MIN (smallest_unit, MIN (width, height) / 18));
  self.has_legend = width >= NARROWEST_WITH_LEGEND * self.unit;
  double margin = page_length (self, 1.8, 0.7);
  self.frame =
      (SmapBox){ page.left + margin, page.top + page_length (self, 5.4, 4),
                 page.right -
                     (self.has_legend ? MAX (0.165 * width, NARROWEST_LEGEND * self.unit) : margin),
                 page.bottom - page_length (self, 3.2, 2.2) };
  self.legend = self.frame;
  self.legend.left =
      self.has_legend ? self.frame.right + page_length (self, 1.3, 0.9) : page.right + self.unit;
  self.legend.right = self.has_legend ? page.right - page_length (self, 1, 0.4)
                                      : page.right + NARROWEST_LEGEND * self.unit;
  return self;
}

Page
page_divide (SmapBox page)
{
  return divide (page, SMALLEST_UNIT);
}

SmapBox
page_ideal_frame (SmapBox page)
{
  return divide (page, 0).frame;
}

SmapBox
frame_in_scene (SmapScene *scene, SmapCamera camera)
{
  SmapBox frame = page_divide (smap_scene_page (scene)).frame;
  SmapProjection seen = smap_scene_projection_through (scene, camera);
  return (SmapBox){ (frame.left - seen.offset.x) / seen.scale,
                    (frame.top - seen.offset.y) / seen.scale,
                    (frame.right - seen.offset.x) / seen.scale,
                    (frame.bottom - seen.offset.y) / seen.scale };
}

char *
format_count (double count)
{
  g_autofree char *plain = g_strdup_printf ("%lld", llround (count));
  return mark_thousands (plain);
}

SmapMark *
page_add_text (SmapScene *scene, const char *role, SmapPoint point, const char *text, double width,
               SmapStyle style)
{
  g_autofree char *line = g_strdelimit (g_utf8_make_valid (text, -1), "\n\r\t", ' ');
  g_autofree char *shown = g_strdup (line);
  /* A list loses whole members before any is cut. */
  while (strstr (shown, ", ") && g_str_equal (role, "legend") &&
         smap_text_measure (shown, style.font, style.font_size).width > width)
    *g_strrstr (shown, ", ") = '\0';
  glong length = g_utf8_strlen (shown, -1);
  for (double needed;
       length > 1 &&
       (needed = smap_text_measure (shown, style.font, style.font_size).width) > width;) {
    length = CLAMP ((glong) ((double) length * width / needed), 1, length - 1);
    g_autofree char *start = g_utf8_substring (line, 0, length);
    g_free (shown);
    shown = g_strconcat (g_strchomp (start), "…", NULL);
  }
  style.on_page = TRUE;
  style.layer = SMAP_LAYER_PAGE + 2;
  SmapMark *mark = smap_scene_add_text (scene, point, shown, &style);
  smap_mark_identify (mark, role, NULL, NULL);
  return mark;
}

char *
count_items (SmapItems *items, guint count)
{
  static const char *const kinds[] = { "term", "document", "topic", "node" };
  g_autofree char *number = format_count (count);
  return g_strdup_printf ("%s %s%s", number, kinds[smap_items_kind (items)], count == 1 ? "" : "s");
}

static char *
describe_data (SmapDataset *data)
{
  SmapItems *items = smap_dataset_items (data);
  guint n_records = smap_table_n_rows (smap_dataset_records (data));
  g_autofree char *item_count = count_items (items, smap_items_length (items)),
                  *record_count = format_count (n_records);
  const char *source = smap_dataset_note (data, "source"),
             *filter = smap_dataset_note (data, "filter");
  const char *base = smap_dataset_note (data, "base-map");
  GString *text = g_string_new (item_count);
  if (base)
    g_string_append_printf (text, " of %s", base);
  if (base || n_records != smap_items_length (items))
    g_string_append_printf (text, "%s %s record%s", base ? ", with" : " from", record_count,
                            n_records == 1 ? "" : "s");
  if (source && *source)
    g_string_append_printf (text, " of %s", source);
  if (filter)
    g_string_append_printf (text, ", where %s", filter);
  if (smap_dataset_note (data, "shown"))
    g_string_append_printf (text, "; showing %s", smap_dataset_note (data, "shown"));
  return g_string_free (text, FALSE);
}

/* White all round the frame hides whatever of the map runs over it. */
static void
add_frame (SmapScene *scene, Page page)
{
  SmapStyle style = { .fill = 0xffffffff, .on_page = TRUE, .layer = SMAP_LAYER_PAGE };
  SmapMark *mat = smap_scene_add_box (scene, smap_scene_page (scene), &style);
  style = (SmapStyle){ .stroke = 0x9aa3adff,
                       .stroke_width = 0.06 * page.unit,
                       .on_page = TRUE,
                       .layer = SMAP_LAYER_PAGE };
  SmapMark *rule = smap_scene_add_box (scene, page.frame, &style);
  guint n_corners;
  const SmapPoint *corners = smap_mark_line (rule, 0, &n_corners);
  smap_mark_add_line (mat, corners, n_corners);
  smap_mark_identify (mat, "page", NULL, NULL);
  smap_mark_identify (rule, "page", NULL, NULL);
}

void
page_furnish (SmapScene *scene, SmapDataset *data, const char *method)
{
  Page page = page_divide (smap_scene_page (scene));
  double left = page.frame.left, width = (page.has_legend ? page.legend : page.frame).right - left;
  smap_scene_remove (scene, "page");
  smap_scene_set_frame (scene, page.frame);
  add_frame (scene, page);

  const char *title = smap_dataset_note (data, "title"),
             *methods = smap_dataset_note (data, "methods");
  SmapStyle style = { .fill = INK,
                      .font = "Lato Bold",
                      .font_size = page_length (page, 2, 1.3),
                      .align = SMAP_ALIGN_LEFT };
  if (title)
    page_add_text (scene, "page",
                   (SmapPoint){ left, page.frame.top - page_length (page, 3.3, 2.7) }, title, width,
                   style);
  style = (SmapStyle){ .fill = FAINT_INK,
                       .font_size = page_length (page, 1.05, 1),
                       .align = SMAP_ALIGN_LEFT };
  g_autofree char *subtitle = describe_data (data);
  page_add_text (scene, "page", (SmapPoint){ left, page.frame.top - page_length (page, 1.25, 1) },
                 subtitle, width, style);
  g_autofree char *caption = g_strdup_printf ("Made with Smap. Methods: %s%s%s.",
                                              methods ? methods : "", methods ? ", " : "", method);
  style.font_size = 0.9 * page.unit;
  page_add_text (scene, "page",
                 (SmapPoint){ left, page.frame.bottom + page_length (page, 1.4, 1.1) }, caption,
                 width, style);
}
