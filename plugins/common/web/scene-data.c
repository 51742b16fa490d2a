#include "scene-data.h"

#include <pango/pango.h>

/* A style as the page has it. It has no padding, so it can be compared as bytes. */
typedef struct {
  double stroke_width, font_size, angle;
  const char *font; /* interned */
  SmapColour fill, stroke;
  int layer;
  SmapAlign align;
} Look;

typedef struct {
  PageData *data;
  SmapProjection projection; /* of the mark in hand */
  GString *packed;
  GPtrArray *looks; /* of GBytes */
  GHashTable *places;
} Writer;

static gint64
hundredths (double number)
{
  return isfinite (number) ? llround (100 * CLAMP (number, -1e9, 1e9)) : 0;
}

static guint
find_look (Writer *self, const SmapStyle *style)
{
  Look look = { (double) hundredths (style->stroke_width) / 100,
                (double) hundredths (style->font_size * self->projection.scale) / 100,
                style->angle,
                style->font,
                style->fill,
                style->stroke,
                style->layer,
                style->align };
  g_autoptr (GBytes) bytes = g_bytes_new (&look, sizeof look);
  gpointer place;
  if (g_hash_table_lookup_extended (self->places, bytes, NULL, &place))
    return GPOINTER_TO_UINT (place);
  g_hash_table_insert (self->places, bytes, GUINT_TO_POINTER (self->looks->len));
  g_ptr_array_add (self->looks, g_steal_pointer (&bytes));
  return self->looks->len - 1;
}

static void
write_look (PageData *data, const Look *look)
{
  page_data_open_object (data, NULL);
  page_data_colour (data, "fill", look->fill);
  page_data_colour (data, "stroke", look->stroke);
  page_data_number (data, "width", look->stroke_width);
  page_data_number (data, "layer", look->layer);
  if (look->font_size > 0) {
    g_autoptr (PangoFontDescription) font =
        pango_font_description_from_string (look->font ? look->font : "Lato");
    page_data_open_object (data, "font");
    page_data_text (data, "family", pango_font_description_get_family (font));
    page_data_number (data, "weight", pango_font_description_get_weight (font));
    page_data_boolean (data, "italic",
                       pango_font_description_get_style (font) != PANGO_STYLE_NORMAL);
    page_data_number (data, "size", look->font_size);
    page_data_number (data, "anchor", (const double[]){ 0.5, 0, 1 }[look->align]);
    page_data_number (data, "angle", look->angle);
    page_data_close_object (data);
  }
  page_data_close_object (data);
}

/* As the step from @last, in hundredths of a pixel, which it then replaces. */
static void
pack_point (Writer *self, SmapPoint point, gint64 last[2])
{
  SmapProjection projection = self->projection;
  gint64 now[] = { hundredths (projection.offset.x + projection.scale * point.x),
                   hundredths (projection.offset.y + projection.scale * point.y) };
  for (int axis = 0; axis < 2; axis++) {
    pack_number (self->packed, now[axis] - last[axis]);
    last[axis] = now[axis];
  }
}

static void
pack_geometry (Writer *self, SmapMark *mark)
{
  SmapShape shape = smap_mark_shape (mark);
  SmapWedge wedge = smap_mark_wedge (mark);
  double scale = self->projection.scale;
  if (shape == SMAP_SHAPE_TEXT || shape == SMAP_SHAPE_CIRCLE || shape == SMAP_SHAPE_WEDGE)
    pack_point (self, wedge.centre, (gint64[2]){ 0 });
  if (shape == SMAP_SHAPE_TEXT) {
    const SmapStyle *style = smap_mark_style (mark);
    SmapSize size = smap_text_measure (smap_mark_label (mark) ? smap_mark_label (mark) : "",
                                       style->font, style->font_size * scale);
    pack_number (self->packed, hundredths (size.width));
    pack_number (self->packed, hundredths (size.height));
  }
  if (shape == SMAP_SHAPE_CIRCLE || shape == SMAP_SHAPE_WEDGE)
    pack_number (self->packed, hundredths (wedge.outer_radius * scale));
  if (shape == SMAP_SHAPE_WEDGE) {
    pack_number (self->packed, hundredths (wedge.inner_radius * scale));
    pack_number (self->packed, hundredths (wedge.start_angle * 1e4));
    pack_number (self->packed, hundredths (wedge.end_angle * 1e4));
  }
  for (guint line = 0, n_points; line < smap_mark_n_lines (mark); line++) {
    const SmapPoint *points = smap_mark_line (mark, line, &n_points);
    gint64 last[2] = { 0 };
    g_string_append (self->packed, line ? " " : "");
    for (guint i = 0; i < n_points; i++)
      pack_point (self, points[i], last);
  }
}

static void
flush_packed (Writer *self)
{
  page_data_text (self->data, NULL, self->packed->str);
  g_string_truncate (self->packed, 0);
}

static void
write_mark (Writer *self, SmapMark *mark, SmapRecordSet *published)
{
  PageData *data = self->data;
  const char *role = smap_mark_role (mark);
  page_data_open_array (data, NULL);
  page_data_number (data, NULL, smap_mark_shape (mark));
  page_data_number (data, NULL, page_data_intern (data, role));
  page_data_number (data, NULL, find_look (self, smap_mark_style (mark)));
  pack_geometry (self, mark);
  flush_packed (self);
  guint n_rows;
  const guint *rows = smap_mark_records (mark, &n_rows);
  /* The many bare lines of a network need no more. */
  if (smap_mark_shape (mark) != SMAP_SHAPE_PATH || smap_mark_label (mark) || n_rows > 0) {
    const char *texts[] = { smap_mark_label (mark), smap_mark_id (mark), smap_mark_parent (mark),
                            smap_mark_note (mark) };
    for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
      page_data_number (data, NULL, page_data_intern (data, texts[i]));
    page_data_number (data, NULL, smap_mark_value (mark));
    page_data_number (data, NULL, n_rows);
    for (gint64 i = 0, last = 0; i < n_rows; i++)
      if (published && smap_record_set_contains (published, rows[i])) {
        pack_number (self->packed, rows[i] - last);
        last = rows[i];
      }
    flush_packed (self);
  }
  page_data_close_array (data);
}

/* Roles are interned, so they can be counted by address. */
static const char *
find_commonest_role (SmapScene *scene, guint *most)
{
  g_autoptr (GHashTable) counts = g_hash_table_new (NULL, NULL);
  const char *commonest = NULL;
  *most = 0;
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    const char *role = smap_mark_role (smap_scene_mark (scene, i));
    guint count = GPOINTER_TO_UINT (g_hash_table_lookup (counts, role)) + 1;
    g_hash_table_insert (counts, (gpointer) role, GUINT_TO_POINTER (count));
    commonest = count > *most ? role : commonest;
    *most = MAX (*most, count);
  }
  return commonest;
}

guint
page_data_scene (PageData *data, const char *key, SmapScene *scene, SmapRecordSet *published)
{
  g_autoptr (GString) packed = g_string_new (NULL);
  g_autoptr (GPtrArray) looks = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  g_autoptr (GHashTable) places = g_hash_table_new (g_bytes_hash, g_bytes_equal);
  Writer writer = { .data = data, .packed = packed, .looks = looks, .places = places };
  guint n_marks = smap_scene_n_marks (scene), n_common = 0, owed = 0;
  const char *thinned = n_marks > MOST_PAGE_MARKS ? find_commonest_role (scene, &n_common) : NULL;
  guint n_left_out = thinned ? MIN (n_marks - MOST_PAGE_MARKS, n_common - n_common / 20) : 0;
  page_data_open_object (data, key);
  page_data_open_array (data, "marks");
  for (guint i = 0; i < n_marks; i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    if (smap_mark_role (mark) == thinned && (owed += n_left_out) >= n_common) {
      owed -= n_common;
      continue;
    }
    writer.projection = smap_mark_style (mark)->on_page ? (SmapProjection){ .scale = 1 }
                                                        : smap_scene_projection (scene);
    write_mark (&writer, mark, published);
  }
  page_data_close_array (data);
  page_data_open_array (data, "styles");
  for (guint i = 0; i < looks->len; i++)
    write_look (data, g_bytes_get_data (looks->pdata[i], NULL));
  page_data_close_array (data);
  page_data_close_object (data);
  return n_left_out;
}
