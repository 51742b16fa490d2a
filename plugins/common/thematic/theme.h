/* What all overlays share: their parameters, the values, a base map that steps back, and a legend.
 */
#pragma once

#include "amounts.h"
#include "scale.h"

typedef enum {
  LEVEL_AUTO,
  LEVEL_CLUSTERS,
  LEVEL_ITEMS,
} Level;

/* One struct serves every overlay; each declares the fields that it uses. */
typedef struct {
  MeasureKind measure;
  char *column, *subset;
  ScaleKind scale;
  double maximum;
  Level level;
  char *colour, *shape;
  double radius;
} ThemeParams;

#define THEME_PARAMS                                                                               \
  SMAP_CHOICE (ThemeParams, measure,                                                               \
               "What to show: a share is the subset's part of the count, or of the column's sum; " \
               "auto is the sum if there is a column, else the count",                             \
               .choices = "auto|count|sum|mean|share"),                                            \
      SMAP_COLUMN (ThemeParams, column, "The records' column to add up or average"),               \
      SMAP_EXPRESSION (ThemeParams, subset,                                                        \
                       "The records to measure; if empty, the selection or all"),                  \
      SMAP_CHOICE (ThemeParams, scale, "How values are divided among the colours",                 \
                   .choices = "linear|log|quantile"),                                              \
      SMAP_DOUBLE (                                                                                \
          ThemeParams, maximum,                                                                    \
          "The top of the scale, to make several maps comparable; 0 takes it from the values")

#define THEME_LEVEL_PARAM                                                                          \
  SMAP_CHOICE (ThemeParams, level, "Whether each cluster or each item gets a value",               \
               .choices = "auto|clusters|items")

#define THEME_COLOUR_PARAM                                                                         \
  SMAP_COLUMN (ThemeParams, colour, "A second variable: a column whose mean is shown by colour")

#define THEME_NEEDS (SMAP_SCENE | SMAP_POSITIONS)

typedef struct {
  SmapDataset *data;
  const ThemeParams *params;
  SmapScene *scene; /* a copy of the last, in grey */
  Legend legend;
  double unit;            /* the page's, in the scene's coordinates */
  SmapClusters *clusters; /* NULL when the values are the items' */
  Amounts *amounts;
  guint length;
  double *values;
  SmapPoint *places; /* an item's position, or that of a cluster's most central item */
} Theme;

/* With LEVEL_AUTO in @params it takes @usual, as far as the dataset allows. */
Theme *theme_new (SmapDataset *data, const ThemeParams *params, Level usual, SmapJob *job,
                  GError **error);
void theme_free (Theme *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Theme, theme_free)

const char *theme_label (const Theme *self, guint index);

/* Makes @mark the one that stands for a value: it goes into marks.csv. */
void theme_identify (const Theme *self, SmapMark *mark, const char *method, guint index);

/* Ends the legend, renews the caption, and returns a new reference to the scene. */
SmapScene *theme_finish (Theme *self, const char *method);

gboolean scene_has_role (SmapScene *scene, const char *role);

extern const SmapFigure theme_figures[];
