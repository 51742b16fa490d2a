/* A column of rows beside the figure. Its width is fixed, so that nothing moves during a sweep. */
#include "drawing.h"
#include "values/values.h"

#define OFF_INK 0x9aa1aaffU

typedef enum {
  ROW_PLAIN,
  ROW_HEADING,
  ROW_LINE,
  ROW_DISC,
  ROW_RING,
} RowKind;

typedef struct {
  RowKind kind;
  char *text, *figure;
  SmapColour colour; /* of its symbol */
  double diameter;
  gboolean is_off;
  SmapRecordSet *nodes; /* which a click selects */
} Row;

typedef struct {
  const Placing *placing;
  const Links *links;
  const Chart *chart;
  SmapBox box;
  GArray *rows;
} Key;

static void
clear_row (gpointer data)
{
  Row *row = data;
  g_free (row->text);
  g_free (row->figure);
  smap_record_set_unref (row->nodes);
}

/* Takes what the row points to. */
static void
add_row (Key *self, Row row)
{
  g_array_append_val (self->rows, row);
}

static void
add_count (Key *self, const char *text, double count, SmapRecordSet *nodes)
{
  if (count > 0)
    add_row (self, (Row){ ROW_PLAIN, g_strdup (text), format_count (count),
                          .nodes = smap_record_set_ref (nodes) });
}

static void
add_nodes (Key *self, const char *text, SmapRecordSet *nodes)
{
  g_autoptr (SmapRecordSet) shown = shown_among (self->placing, nodes);
  add_count (self, text, smap_record_set_size (shown), shown);
}

/* A heading with nothing under it goes again. */
static void
end_section (Key *self)
{
  if (g_array_index (self->rows, Row, self->rows->len - 1).kind == ROW_HEADING)
    g_array_set_size (self->rows, self->rows->len - 1);
}

static void
add_filters (Key *self)
{
  const Grid *grid = self->placing->grid;
  add_row (self, (Row){ ROW_HEADING, g_strdup ("Link filters") });
  for (guint i = 0; i < self->links->filters->len; i++) {
    const Filter *filter = &g_array_index (self->links->filters, Filter, i);
    const Ruler *ruler = filter->track->ruler;
    g_autofree char *low =
        track_word_value (filter->track, isinf (filter->low) ? ruler->min : filter->low);
    g_autofree char *high =
        track_word_value (filter->track, isinf (filter->high) ? ruler->max : filter->high);
    const char *way = !grid->is_directed ? "Of" : filter->is_incoming ? "Into" : "Out of";
    add_row (self,
             (Row){ ROW_PLAIN,
                    g_strconcat (way, " ", grid_region (grid, filter->region)->label, ":", NULL) });
    add_row (self,
             (Row){ ROW_PLAIN, g_strdup_printf ("    %s %s%s%s", filter->track->axis->attribute,
                                                isinf (filter->low) ? "" : low,
                                                isinf (filter->low)    ? "up to "
                                                : isinf (filter->high) ? " and on"
                                                                       : " to ",
                                                isinf (filter->high) ? "" : high) });
  }
  end_section (self);
}

static void
add_node_symbols (Key *self)
{
  const Placing *placing = self->placing;
  NodeSize size = placing->grid->substrate->node_size;
  add_row (self, (Row){ ROW_HEADING, g_strdup ("Nodes") });
  for (guint end = 0; size.attribute && end < 2 && !isnan (placing->grid->size_range[0]); end++) {
    double value = placing->grid->size_range[end];
    SmapColumn *column = smap_table_find (placing->grid->nodes->attributes, size.attribute);
    add_row (self, (Row){ ROW_DISC, g_strdup (size.attribute),
                          smap_column_type (column) == SMAP_COLUMN_DATE ? value_format (value, TRUE)
                                                                        : format_short (value),
                          FAINT_INK,
                          (end ? size.largest : size.diameter) * placing->scale / placing->pixel });
  }
  guint n_seen = 0;
  for (guint i = 0; i < placing->grid->cells->len; i++)
    n_seen += !placing->heaps[i].is_open && boxes_meet (placing->heaps[i].box, placing->seen);
  if (n_seen > 0)
    add_row (self, (Row){ ROW_RING, g_strdup ("Metanodes: zoom to open"), format_count (n_seen),
                          FAINT_INK, placing->text });
  end_section (self);
}

static void
add_misfits (Key *self, SmapDataset *data)
{
  const Grid *grid = self->placing->grid;
  const char *outside = smap_dataset_note (data, "outside-references");
  add_row (self, (Row){ ROW_HEADING, g_strdup ("Set apart or left out") });
  add_nodes (self, "Nodes in no region", grid->members->in_none);
  add_nodes (self, "Nodes in several regions", grid->members->in_several);
  add_nodes (self, "Nodes outside an axis", grid->outside);
  add_nodes (self, "Nodes with a missing value", grid->missing);
  add_count (self, "Links of nodes in no region", self->links->n_unplaced, NULL);
  g_autoptr (SmapRecordSet) unknown = shown_among (self->placing, grid->unknown);
  add_count (self, "Links to unknown nodes", self->links->n_unknown, unknown);
  add_count (self, "References to no record", outside ? g_ascii_strtod (outside, NULL) : 0, NULL);
  add_count (self, "Links too many to draw", self->links->n_undrawn, NULL);
  end_section (self);
}

static char *
word_part (guint part, guint whole)
{
  g_autofree char *some = format_count (part), *all = format_count (whole);
  return part == whole ? g_steal_pointer (&all) : g_strconcat (some, " of ", all, NULL);
}

/* Each name is cut on its own, so that both can be read. */
static char *
word_pair (const Key *self, const Pair *pair, const char *figure)
{
  const Grid *grid = self->placing->grid;
  double size = self->placing->text;
  double room =
      self->box.right - self->box.left - 4.4 * size - smap_text_measure (figure, NULL, size).width;
  const char *names[] = { grid_region (grid, pair->from)->label,
                          grid_region (grid, pair->to)->label };
  double taken = MIN (smap_text_measure (names[1], NULL, size).width, room / 2);
  g_autofree char *from = fit_label (names[0], NULL, size, room - taken, &taken);
  g_autofree char *to = fit_label (names[1], NULL, size, room - taken + 1, NULL);
  return g_strconcat (from ? from : names[0], grid->is_directed ? " → " : " – ", to ? to : names[1],
                      NULL);
}

static int
most_shown_first (gconstpointer a, gconstpointer b, gpointer data)
{
  const PairState *first = (PairState *) data + *(const guint *) a,
                  *second = (PairState *) data + *(const guint *) b;
  return first->is_on != second->is_on
             ? second->is_on - first->is_on
             : (first->n_links < second->n_links) - (first->n_links > second->n_links);
}

static void
add_pairs (Key *self, guint most_rows)
{
  const GArray *pairs = self->placing->grid->pairs;
  const Links *links = self->links;
  add_row (self, (Row){ ROW_HEADING, g_strdup (links->n_links ? "Links" : "No links"),
                        links->n_links ? word_part (links->n_shown, links->n_links) : NULL });
  g_autoptr (GArray) order = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = 0; i < pairs->len; i++)
    g_array_append_val (order, i);
  g_array_sort_with_data (order, most_shown_first, links->pairs);
  guint n_listed = pairs->len <= most_rows ? pairs->len : most_rows - 1;
  for (guint i = 0; i < n_listed; i++) {
    const Pair *pair = &g_array_index (pairs, Pair, g_array_index (order, guint, i));
    PairState state = links->pairs[g_array_index (order, guint, i)];
    char *figure = word_part (state.is_on ? state.n_shown : state.n_links, state.n_links);
    add_row (self, (Row){ ROW_LINE, word_pair (self, pair, figure), figure, pair->colour,
                          .is_off = !state.is_on });
  }
  if (n_listed < pairs->len)
    add_row (self,
             (Row){ ROW_PLAIN, g_strdup_printf ("%u more pairs of regions", pairs->len - n_listed),
                    .is_off = TRUE });
}

static void
draw_symbol (const Key *self, const Row *row, SmapPoint at)
{
  SmapScene *scene = self->chart->scene;
  double size = self->placing->text;
  SmapStyle style = { .on_page = TRUE, .layer = SMAP_LAYER_PAGE + 1, .stroke_width = 1 };
  if (row->kind == ROW_LINE && row->is_off) {
    chart_add_text (self->chart, "legend", at, "off", 2 * size,
                    (SmapStyle){ .fill = OFF_INK, .font_size = 0.9 * size });
  } else if (row->kind == ROW_LINE) {
    chart_add_patch (self->chart, "legend",
                     (SmapBox){ at.x, at.y - 1.5, at.x + 1.4 * size, at.y + 1.5 }, row->colour);
  } else {
    *(row->kind == ROW_DISC ? &style.fill : &style.stroke) = row->colour;
    at.x += 0.7 * size;
    smap_mark_identify (smap_scene_add_circle (scene, at, MIN (row->diameter / 2, size), &style),
                        "legend", NULL, NULL);
  }
}

static void
draw_row (const Key *self, const Row *row, double y)
{
  SmapStyle style = { .fill = row->is_off ? FAINT_INK : INK,
                      .font = row->kind == ROW_HEADING ? "Lato Bold" : NULL,
                      .font_size = self->placing->text };
  SmapPoint at = { self->box.left, y };
  double right = self->box.right;
  if (row->figure) {
    double width = smap_text_measure (row->figure, style.font, style.font_size).width;
    chart_add_text (self->chart, "key", (SmapPoint){ right - width, y }, row->figure, width + 1,
                    style);
    right -= width + 0.5 * style.font_size;
  }
  if (row->kind >= ROW_LINE) {
    draw_symbol (self, row, at);
    at.x += 2 * style.font_size;
  }
  SmapMark *mark = chart_add_text (self->chart, "key", at, row->text, right - at.x, style);
  guint n_nodes = 0;
  g_autofree guint *nodes = row->nodes ? smap_record_set_dup_rows (row->nodes, &n_nodes) : NULL;
  if (nodes) {
    smap_mark_identify (mark, "legend", NULL, NULL);
    smap_mark_set_records (mark, nodes, n_nodes);
  }
}

static double
row_height (const Key *self, const Row *row)
{
  return (row->kind == ROW_HEADING ? 2.5 : row->kind == ROW_DISC ? 1.7 : 1.5) * self->placing->text;
}

void
draw_key (const Placing *placing, const Links *links, SmapDataset *data, const Chart *chart,
          SmapBox box)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (Row));
  g_array_set_clear_func (rows, clear_row);
  Key self = { placing, links, chart, box, rows };
  /* The pairs come first, but get the room that the other rows leave. */
  add_filters (&self);
  add_node_symbols (&self);
  add_misfits (&self, data);
  guint n_others = rows->len;
  double room = box.bottom - box.top - 2 * placing->text;
  for (guint i = 0; i < n_others; i++)
    room -= row_height (&self, &g_array_index (rows, Row, i));
  add_pairs (&self, (guint) CLAMP (room / (1.5 * placing->text), 1, 40));
  double y = box.top - 1.4 * placing->text;
  for (guint i = 0; i < rows->len; i++) {
    const Row *row = &g_array_index (rows, Row, (i + n_others) % rows->len);
    y += row_height (&self, row);
    if (y < box.bottom)
      draw_row (&self, row, y);
  }
}
