#include "page.h"

Page
page_divide (SmapBox page)
{
  double width = page.right - page.left, height = page.bottom - page.top;
  double unit = MIN (width / 125, height / 94), margin = 1.8 * unit;
  SmapBox frame = { page.left + margin, page.top + 5.4 * unit, page.right - 0.165 * width,
                    page.bottom - 3.2 * unit };
  return (Page){ unit,
                 frame,
                 { frame.right + 1.3 * unit, frame.top, page.right - unit, frame.bottom } };
}

char *
format_count (double count)
{
  GString *text = g_string_new (NULL);
  g_string_printf (text, "%" G_GINT64_FORMAT, (gint64) llround (count));
  for (gssize place = (gssize) text->len - 3; place > (text->str[0] == '-'); place -= 3)
    g_string_insert_c (text, place, ',');
  return g_string_free (text, FALSE);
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

static char *
describe_data (SmapDataset *data)
{
  static const char *const kinds[] = { "term", "document", "topic", "node" };
  SmapItems *items = smap_dataset_items (data);
  guint n_records = smap_table_n_rows (smap_dataset_records (data));
  g_autofree char *item_count = format_count (smap_items_length (items)),
                  *record_count = format_count (n_records);
  const char *source = smap_dataset_note (data, "source"),
             *filter = smap_dataset_note (data, "filter");
  const char *base = smap_dataset_note (data, "base-map");
  GString *text = g_string_new (NULL);
  g_string_printf (text, "%s %s%s", item_count, kinds[smap_items_kind (items)],
                   smap_items_length (items) == 1 ? "" : "s");
  if (base)
    g_string_append_printf (text, " of %s", base);
  if (base || n_records != smap_items_length (items))
    g_string_append_printf (text, "%s %s record%s", base ? ", with" : " from", record_count,
                            n_records == 1 ? "" : "s");
  if (source && *source)
    g_string_append_printf (text, " of %s", source);
  if (filter)
    g_string_append_printf (text, ", where %s", filter);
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
  double left = page.frame.left, width = page.legend.right - left;
  smap_scene_remove (scene, "page");
  smap_scene_set_frame (scene, page.frame);
  add_frame (scene, page);

  const char *title = smap_dataset_note (data, "title"),
             *methods = smap_dataset_note (data, "methods");
  SmapStyle style = {
    .fill = INK, .font = "Lato Bold", .font_size = 2 * page.unit, .align = SMAP_ALIGN_LEFT
  };
  if (title)
    page_add_text (scene, "page", (SmapPoint){ left, page.frame.top - 3.3 * page.unit }, title,
                   width, style);
  style = (SmapStyle){ .fill = FAINT_INK, .font_size = 1.05 * page.unit, .align = SMAP_ALIGN_LEFT };
  g_autofree char *subtitle = describe_data (data);
  page_add_text (scene, "page", (SmapPoint){ left, page.frame.top - 1.25 * page.unit }, subtitle,
                 width, style);
  g_autofree char *caption = g_strdup_printf ("Made with Smap. Methods: %s%s%s.",
                                              methods ? methods : "", methods ? ", " : "", method);
  style.font_size = 0.9 * page.unit;
  page_add_text (scene, "page", (SmapPoint){ left, page.frame.bottom + 1.4 * page.unit }, caption,
                 width, style);
}
