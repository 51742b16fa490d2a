/* Sorts the nodes into cells. */
#include "grid.h"

typedef struct {
  guint node, region, slots[N_AXES];
  double diameter, values[N_AXES];
} Entry;

static int
compare (double a, double b)
{
  return (a > b) - (a < b);
}

static int
compare_cells (const Entry *a, const Entry *b)
{
  return a->region != b->region                 ? compare (a->region, b->region)
         : a->slots[AXIS_X] != b->slots[AXIS_X] ? compare (a->slots[AXIS_X], b->slots[AXIS_X])
                                                : compare (a->slots[AXIS_Y], b->slots[AXIS_Y]);
}

/* Within a cell, equal nodes run in the direction of the axes. */
static int
compare_entries (gconstpointer first, gconstpointer second)
{
  const Entry *a = first, *b = second;
  int order = compare_cells (a, b);
  order = order ? order : compare (b->diameter, a->diameter);
  order = order ? order : compare (a->values[AXIS_X], b->values[AXIS_X]);
  return order ? order : compare (b->values[AXIS_Y], a->values[AXIS_Y]);
}

static Entry
make_entry (Grid *self, guint node)
{
  Entry entry = { node, self->members->regions[node], .diameter = self->diameters[node] };
  for (guint direction = 0; direction < N_AXES; direction++) {
    const Track *track = self->tracks[entry.region][direction];
    if (!track)
      continue;
    guint bin = ruler_bin (track->ruler, node);
    entry.slots[direction] = track->slots[bin];
    entry.values[direction] = bin == BIN_MISSING ? 0 : track->ruler->values[node];
    if (bin >= BIN_BELOW)
      smap_record_set_add (bin == BIN_MISSING ? self->missing : self->outside, node);
  }
  return entry;
}

/* Its id counts bins, not slots, so that it is the same for other data. */
static Cell
make_cell (const Grid *self, const Entry *entry, guint begin)
{
  static const char *const beyond[] = { "below", "above", "missing" };
  const Region *region = grid_region (self, entry->region);
  GString *id = g_string_new ("cell:"), *label = g_string_new (region->label);
  g_string_append (id, region->id);
  for (guint direction = 0; direction < N_AXES; direction++) {
    const Track *track = self->tracks[entry->region][direction];
    guint bin = track ? ruler_bin (track->ruler, entry->node) : 0;
    if (bin >= BIN_BELOW)
      g_string_append_printf (id, ":%s", beyond[bin - BIN_BELOW]);
    else
      g_string_append_printf (id, ":%u", bin + 1);
    g_autofree char *values = track ? track_word_bin (track, bin) : NULL;
    if (values)
      g_string_append_printf (label, ", %s %s", track->axis->attribute, values);
  }
  return (Cell){ entry->region,
                 { entry->slots[AXIS_X], entry->slots[AXIS_Y] },
                 begin,
                 begin,
                 g_string_free (id, FALSE),
                 g_string_free (label, FALSE) };
}

static void
clear_cell (gpointer cell)
{
  g_free (((Cell *) cell)->id);
  g_free (((Cell *) cell)->label);
}

void
grid_find_cells (Grid *self)
{
  g_autoptr (GArray) sorted = g_array_sized_new (FALSE, FALSE, sizeof (Entry), self->n_nodes);
  for (guint node = 0; node < self->n_nodes; node++)
    if (self->members->regions[node] != NO_REGION) {
      Entry entry = make_entry (self, node);
      g_array_append_val (sorted, entry);
    }
  g_array_sort (sorted, compare_entries);
  const Entry *entries = (const Entry *) sorted->data;
  self->n_placed = sorted->len;
  self->order = g_new (guint, sorted->len + 1);
  self->cells = g_array_new (FALSE, FALSE, sizeof (Cell));
  g_array_set_clear_func (self->cells, clear_cell);
  for (guint i = 0; i < sorted->len; i++) {
    self->order[i] = entries[i].node;
    if (i == 0 || compare_cells (entries + i - 1, entries + i)) {
      Cell cell = make_cell (self, entries + i, i);
      g_array_append_val (self->cells, cell);
    }
    g_array_index (self->cells, Cell, self->cells->len - 1).end++;
  }
}

gboolean
grid_find_mark (const Grid *self, const char *mark, guint *begin, guint *end)
{
  const char *region = g_str_has_prefix (mark, "region:") ? mark + strlen ("region:") : "";
  *begin = *end = 0;
  for (guint i = 0; i < self->cells->len; i++) {
    const Cell *cell = &g_array_index (self->cells, Cell, i);
    if (g_str_equal (cell->id, mark) ||
        g_str_equal (grid_region (self, cell->region)->id, region)) {
      *begin = *end ? *begin : i;
      *end = i + 1;
    }
  }
  return *end > 0;
}
