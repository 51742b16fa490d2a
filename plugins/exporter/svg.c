#include <smap.h>

static gboolean export(SmapDataset *data, const SmapNoParams *params, SmapJob *job, GError **error)
{
  g_autoptr (GString) svg = smap_picture_to_svg (data);
  return smap_job_write_file (job, "map.svg", svg, error);
}

SMAP_DEFINE_EXPORTER (SmapNoParams, smap_no_params, export, .needs = SMAP_SCENE, .automatic = TRUE,
                      .summary = "Writes the figure as map.svg, with text that can be edited")
