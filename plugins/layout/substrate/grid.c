#include "grid.h"

#include "records/distinct-ids.h"

enum {
  LABEL_TRIALS = 300
};

static gboolean
find_track (Grid *self, guint region, guint direction, GError **error)
{
  const Axis *axis = grid_region (self, region)->axes + direction;
  if (!axis->attribute || self->tracks[region][direction])
    return TRUE;
  g_autofree gboolean *shares = g_new (gboolean, self->n_regions);
  for (guint i = 0; i < self->n_regions; i++)
    shares[i] = axis_equal (axis, grid_region (self, i)->axes + direction);
  g_autoptr (SmapRecordSet) rows = smap_record_set_new (self->n_nodes);
  for (guint node = 0; node < self->n_nodes; node++)
    if (self->members->regions[node] != NO_REGION && shares[self->members->regions[node]])
      smap_record_set_add (rows, node);
  const Declaration *declared = substrate_find_declaration (self->substrate, axis->attribute);
  Track *track =
      track_new (axis, direction, smap_table_find (self->nodes->attributes, axis->attribute),
                 declared && declared->type == SMAP_COLUMN_TEXT, rows, error);
  if (!track) {
    substrate_blame (self->substrate, grid_region (self, region), error);
    return FALSE;
  }
  g_ptr_array_add (self->all_tracks, track);
  for (guint i = 0; i < self->n_regions; i++)
    if (shares[i])
      self->tracks[i][direction] = track;
  return TRUE;
}

/* Counts begin at 0, where a logarithm has no value. */
static double
scale_size (AxisScale scale, double value, double least)
{
  if (scale == SCALE_LOG && least <= 0)
    return log1p (value - least);
  return axis_scale_apply (scale, value - MIN (least, 0));
}

static gboolean
find_diameters (Grid *self, GError **error)
{
  NodeSize size = self->substrate->node_size;
  SmapColumn *column =
      size.attribute ? smap_table_find (self->nodes->attributes, size.attribute) : NULL;
  double least = NAN, greatest = NAN;
  for (guint node = 0; column && node < self->n_nodes; node++) {
    if (smap_column_text (column, node)) {
      smap_fail (
          error, SMAP_ERROR_INPUT,
          "the attribute '%s' holds text, which gives nodes no size; choose one with numbers",
          size.attribute);
      substrate_blame (self->substrate, NULL, error);
      return FALSE;
    }
    least = fmin (least, smap_column_number (column, node));
    greatest = fmax (greatest, smap_column_number (column, node));
  }
  double low = scale_size (size.scale, least, least),
         high = scale_size (size.scale, greatest, least);
  for (guint node = 0; node < self->n_nodes; node++) {
    double value = column ? smap_column_number (column, node) : 0;
    double share = (scale_size (size.scale, value, least) - low) / (high - low);
    self->diameters[node] =
        size.diameter + (isfinite (share) ? share : 0) * (size.largest - size.diameter);
    if (isnan (value) && self->members->regions[node] != NO_REGION)
      smap_record_set_add (self->missing, node);
  }
  self->size_range[0] = least;
  self->size_range[1] = greatest;
  return TRUE;
}

static void
find_ids (Grid *self, SmapDataset *data)
{
  g_autofree char *note = g_strdup (smap_dataset_note (data, "added-ids"));
  g_autoptr (GHashTable) added = g_hash_table_new (g_str_hash, g_str_equal);
  for (char *rest = note; rest && *rest;)
    g_hash_table_add (added, strsep (&rest, "\n"));
  g_autofree guint *occurrences = id_occurrences (smap_dataset_records (data));
  for (guint node = 0; node < self->n_nodes; node++) {
    g_autofree char *id = smap_table_dup_row_id (smap_dataset_records (data), node);
    guint count = occurrences[node];
    self->ids[node] =
        count == 1 ? g_strconcat ("node:", id, NULL) : g_strdup_printf ("node:%s#%u", id, count);
    if (g_hash_table_contains (added, id))
      smap_record_set_add (self->unknown, node);
  }
}

/* The share of some rows whose text is their own, and begins with a letter. */
static double
worth_as_label (SmapColumn *column)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  guint n_rows = smap_column_length (column), n_tried = 0;
  for (guint row = 0; row < n_rows; row += n_rows / LABEL_TRIALS + 1, n_tried++) {
    const char *text = smap_column_text (column, row);
    if (text && g_unichar_isalpha (g_utf8_get_char (text)))
      g_hash_table_add (seen, (gpointer) text);
  }
  return (double) g_hash_table_size (seen) / MAX (n_tried, 1);
}

static SmapColumn *
guess_labels (SmapTable *records)
{
  static const char *const names[] = { "label", "title", "name" };
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (smap_table_find (records, names[i]))
      return smap_table_find (records, names[i]);
  for (guint i = 0; i < smap_table_n_columns (records); i++)
    if (worth_as_label (smap_table_column (records, i)) > 0.7)
      return smap_table_column (records, i);
  return NULL;
}

Grid *
grid_new (Substrate *substrate, NodeData *nodes, SmapDataset *data, const char *label,
          GError **error)
{
  guint n_nodes = smap_table_n_rows (nodes->attributes), n_regions = substrate->regions->len;
  g_autoptr (Grid) self = g_new (Grid, 1);
  *self = (Grid){ substrate,
                  nodes,
                  n_nodes,
                  n_regions,
                  .members = membership_new (substrate, nodes->attributes, error),
                  .outside = smap_record_set_new (n_nodes),
                  .missing = smap_record_set_new (n_nodes),
                  .unknown = smap_record_set_new (n_nodes),
                  .all_tracks = g_ptr_array_new_with_free_func ((GDestroyNotify) track_free),
                  .tracks = g_malloc0_n (n_regions + 1, sizeof *self->tracks),
                  .diameters = g_new (double, n_nodes + 1),
                  .ids = g_new0 (char *, n_nodes + 1),
                  .is_directed = smap_network_is_directed (nodes->links) };
  if (!self->members || !find_diameters (self, error))
    return NULL;
  for (guint i = 0; i < n_regions; i++)
    if (!find_track (self, i, AXIS_X, error) || !find_track (self, i, AXIS_Y, error))
      return NULL;
  self->labels = label ? smap_table_require (nodes->attributes, label, error)
                       : guess_labels (smap_dataset_records (data));
  if (label && !self->labels)
    return NULL;
  smap_column_ref (self->labels);
  find_ids (self, data);
  grid_find_cells (self);
  grid_find_pairs (self);
  return g_steal_pointer (&self);
}

void
grid_free (Grid *self)
{
  g_clear_pointer (&self->cells, g_array_unref);
  g_clear_pointer (&self->pairs, g_array_unref);
  g_clear_pointer (&self->links, g_array_unref);
  g_clear_pointer (&self->members, membership_free);
  g_free (self->order);
  g_strfreev (self->ids);
  g_free (self->diameters);
  g_free (self->tracks);
  g_ptr_array_unref (self->all_tracks);
  smap_column_unref (self->labels);
  smap_record_set_unref (self->outside);
  smap_record_set_unref (self->missing);
  smap_record_set_unref (self->unknown);
  node_data_free (self->nodes);
  substrate_free (self->substrate);
  g_free (self);
}

char *
grid_node_label (const Grid *self, guint node)
{
  return self->labels && !smap_column_is_missing (self->labels, node)
             ? smap_column_format (self->labels, node)
             : g_strdup (self->ids[node] + strlen ("node:"));
}

char *
grid_region_id (const Grid *self, guint region)
{
  return g_strconcat ("region:", grid_region (self, region)->id, NULL);
}
