/* What the Python package needs beyond what introspection gives it: whole arrays as bytes, and the
 * functions that take or return a struct by value. Only that package may use these. */
#pragma once

#include <smap.h>

#pragma GCC visibility push(default)

/**
 * smap_python_declare_param:
 * @choices: (nullable):
 * @format: (nullable):
 */
void smap_python_declare_param (GType plugin, const char *name, SmapParamKind kind,
                                gboolean required, const char *choices, const char *format);

guint32 smap_python_seed (SmapJob *job);
gboolean smap_python_write_file (SmapJob *job, const char *name, GBytes *contents, GError **error);

void smap_python_sink_warn (SmapSink *sink, guint line, const char *message);

/* The rest of @stream. */
GBytes *smap_python_read_all (GInputStream *stream, GError **error);

/* Doubles; or for text, each value and a NUL. */
GBytes *smap_python_column_values (SmapColumn *column);
SmapColumn *smap_python_make_column (const char *name, SmapColumnType type, GBytes *values);

/* The three arrays of a compressed sparse row matrix: of gint64, guint and float. */
GBytes *smap_python_matrix_starts (SmapMatrix *matrix);
GBytes *smap_python_matrix_columns (SmapMatrix *matrix);
GBytes *smap_python_matrix_values (SmapMatrix *matrix);
SmapMatrix *smap_python_make_matrix (guint n_columns, GBytes *starts, GBytes *columns,
                                     GBytes *values);

/* Each is the array that the C accessor gives, or that the constructor takes. */
GBytes *smap_python_points (SmapPositions *positions);
GBytes *smap_python_boxes (SmapLabels *labels);
GBytes *smap_python_membership (SmapClusters *clusters);
GBytes *smap_python_links (SmapNetwork *network);
GBytes *smap_python_rows (SmapRecordSet *records);
GBytes *smap_python_mark_records (SmapMark *mark);
SmapPositions *smap_python_make_positions (GBytes *points);
SmapClusters *smap_python_make_clusters (GBytes *membership);
SmapNetwork *smap_python_make_network (guint n_nodes, GBytes *links);
SmapDataset *smap_python_take_records (SmapDataset *data, GBytes *rows);
void smap_python_set_mark_records (SmapMark *mark, GBytes *rows);

/* The doubles of a SmapBox or SmapSize. */
GBytes *smap_python_page (SmapView *view);
GBytes *smap_python_bounds (SmapMark *mark);

/**
 * smap_python_measure:
 * @font: (nullable):
 */
GBytes *smap_python_measure (const char *text, const char *font, double size);
void smap_python_fit (SmapScene *scene, GBytes *content, GBytes *frame);

/**
 * smap_python_add_mark:
 * @geometry: doubles: a SmapBox, a centre and radius, a SmapWedge, or points
 * @text: (nullable):
 * @font: (nullable): in place of the style's, which Python cannot set
 *
 * Returns: (transfer none):
 */
SmapMark *smap_python_add_mark (SmapScene *scene, SmapShape shape, GBytes *geometry,
                                const SmapStyle *style, const char *text, const char *font);

#pragma GCC visibility pop
