#include "page-maps.h"

#include "alignment.h"

enum {
  GRID = 1000,          /* places are whole numbers up to this */
  MOST_POINTS = 150000, /* in the whole page */
  MOST_MAPS = 300,
  LONGEST_LABEL = 80,
};

typedef struct {
  Sketched run;
  guint variant;
} Anchor;

typedef struct {
  yajl_gen json;
  GPtrArray *texts;
  GHashTable *numbers; /* text -> its place among those */
  GArray *anchors;     /* the maps that match no earlier one */
  guint most_points;   /* in each map */
} Atlas;

static guint
number_of (Atlas *self, const char *text)
{
  g_autofree char *brief = g_utf8_substring (
      text ? text : "", 0, text ? MIN (g_utf8_strlen (text, -1), LONGEST_LABEL) : 0);
  gpointer number;
  if (g_hash_table_lookup_extended (self->numbers, brief, NULL, &number))
    return GPOINTER_TO_UINT (number);
  g_hash_table_insert (self->numbers, brief, GUINT_TO_POINTER (self->texts->len));
  g_ptr_array_add (self->texts, g_steal_pointer (&brief));
  return self->texts->len - 1;
}

/* Five numbers a point: x, y, its cluster, and the texts of its class and its label. */
static void
add_points (Atlas *self, SmapTable *items, Turn turn)
{
  guint n_items = smap_table_n_rows (items), n_shown = MIN (n_items, self->most_points);
  g_autofree SmapPoint *points = g_new (SmapPoint, n_items + 1);
  SmapColumn *x = smap_table_find (items, "x"), *y = smap_table_find (items, "y");
  for (guint row = 0; row < n_items; row++)
    points[row] =
        turn_point (turn, (SmapPoint){ smap_column_number (x, row), smap_column_number (y, row) });
  SmapBox box = smap_box_around (points, NULL, n_items);
  double side = MAX (box.right - box.left, box.bottom - box.top),
         scale = side > 0 ? GRID / side : 0;
  json_open (self->json, "points", '[');
  for (guint i = 0; i < n_shown; i++) {
    guint row = (guint64) i * n_items / n_shown;
    double cluster = smap_column_number (smap_table_find (items, "cluster"), row);
    const double numbers[] = {
      round (GRID / 2.0 + scale * (points[row].x - (box.left + box.right) / 2)),
      round (GRID / 2.0 + scale * (points[row].y - (box.top + box.bottom) / 2)),
      isnan (cluster) ? -1 : cluster,
      number_of (self, smap_column_text (smap_table_find (items, "class"), row)),
      number_of (self, smap_column_text (smap_table_find (items, "label"), row)),
    };
    for (guint j = 0; j < G_N_ELEMENTS (numbers); j++)
      json_rounded (self->json, NULL, numbers[j]);
  }
  json_close (self->json, ']');
}

static gboolean
has_positions (const Sketch *sketch)
{
  return sketch->items && smap_table_n_rows (sketch->items) > 0 &&
         !smap_column_is_missing (smap_table_find (sketch->items, "x"), 0);
}

static void
add_map (Atlas *self, const Summary *summary, guint variant, guint seed)
{
  const Campaign *campaign = summary->campaign;
  g_autoptr (Sketch) sketch =
      sketch_read (campaign->batch, campaign_task (campaign, variant, seed));
  if (!sketch || (!sketch->picture && !has_positions (sketch)))
    return;
  Sketched run = { summary_outcome (summary, variant, seed), sketch };
  Turn turn = { .fit = NAN };
  double target = NAN;
  for (guint i = 0; i < self->anchors->len && isnan (turn.fit) && !sketch->picture; i++) {
    const Anchor *anchor = &g_array_index (self->anchors, Anchor, i);
    turn = alignment_find (run, anchor->run);
    target = isnan (turn.fit) ? NAN : (double) anchor->variant;
  }
  json_open (self->json, NULL, '{');
  json_rounded (self->json, "variant", variant);
  json_rounded (self->json, "seed", seed);
  json_rounded (self->json, "target", target);
  json_rounded (self->json, "fit", turn.fit);
  json_text (self->json, "picture", sketch->picture);
  json_texts (self->json, "clusters", sketch->cluster_names);
  if (!sketch->picture)
    add_points (self, sketch->items, turn);
  json_close (self->json, '}');
  if (isnan (turn.fit) && !sketch->picture) {
    g_array_append_vals (self->anchors, &(Anchor){ run, variant }, 1);
    sketch = NULL;
  }
}

static void
clear_anchor (gpointer anchor)
{
  sketch_free ((Sketch *) ((Anchor *) anchor)->run.sketch);
}

void
page_add_maps (yajl_gen json, const Summary *summary)
{
  g_autoptr (GPtrArray) texts = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  g_autoptr (GHashTable) numbers = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GArray) anchors = g_array_new (FALSE, FALSE, sizeof (Anchor));
  g_array_set_clear_func (anchors, clear_anchor);
  guint n_maps = MIN (summary->n_variants, MOST_MAPS);
  Atlas self = { json, texts, numbers, anchors, MOST_POINTS / MAX (n_maps, 1) };
  json_open (json, "maps", '[');
  for (guint variant = 0; variant < n_maps; variant++) {
    guint seed = 0;
    while (seed < summary->n_seeds &&
           !outcome_has_result (summary_outcome (summary, variant, seed)))
      seed++;
    if (seed < summary->n_seeds)
      add_map (&self, summary, variant, seed);
  }
  json_close (json, ']');
  json_texts (json, "texts", (char **) texts->pdata);
}
