/* A mark with the role "datum" stands for a number. This writes those numbers out. */
#include "common/territory/regions.h"
#include "common/writing/csv-writer.h"

static gboolean
measure_area (SmapMark *mark, double *area, GError **error)
{
  SmapWedge wedge = smap_mark_wedge (mark);
  *area = (wedge.end_angle - wedge.start_angle) / 2 *
          (pow (wedge.outer_radius, 2) - pow (wedge.inner_radius, 2));
  if (smap_mark_shape (mark) != SMAP_SHAPE_POLYGON && smap_mark_shape (mark) != SMAP_SHAPE_BOX)
    return TRUE;
  g_autoptr (GEOSGeometry) shape = region_geometry (mark, error);
  return shape && GEOSArea_r (plane_geos (), shape, area);
}

static gboolean
add_row (GString *csv, SmapScene *scene, SmapMark *mark, GError **error)
{
  SmapBox box = smap_mark_bounds (mark);
  double numbers[] = { smap_mark_value (mark),     (box.left + box.right) / 2,
                       (box.top + box.bottom) / 2, box.right - box.left,
                       box.bottom - box.top,       NAN,
                       smap_mark_selected (mark) };
  if (!measure_area (mark, numbers + 5, error))
    return FALSE;
  csv_add_text (csv, smap_scene_id (scene));
  csv_add_text (csv, smap_mark_id (mark));
  csv_add_text (csv, smap_mark_parent (mark));
  csv_add_text (csv, smap_mark_label (mark));
  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    csv_add_number (csv, numbers[i]);
  csv_end_row (csv);
  return TRUE;
}

static gboolean export(SmapDataset *data, const SmapNoParams *params, SmapJob *job, GError **error)
{
  g_autoptr (GString) csv =
      g_string_new ("view,id,parent,label,value,x,y,width,height,area,selected\n");
  gsize header = csv->len;
  for (guint index = 0; index < smap_dataset_n_scenes (data); index++) {
    SmapScene *scene = smap_dataset_nth_scene (data, index);
    for (guint i = 0; i < smap_scene_n_marks (scene); i++)
      if (g_str_equal (smap_mark_role (smap_scene_mark (scene, i)), "datum") &&
          !add_row (csv, scene, smap_scene_mark (scene, i), error))
        return FALSE;
  }
  return csv->len == header || smap_job_write_file (job, "marks.csv", csv, error);
}

SMAP_DEFINE_EXPORTER (
    SmapNoParams, smap_no_params, export, .needs = SMAP_SCENE, .automatic = TRUE,
    .summary = "Writes the values that the figure shows, if there are any, as marks.csv")
