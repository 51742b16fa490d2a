/* A semantic substrate (Aris and Shneiderman 2007): a template that says in which region a
 * network's nodes lie, and where within it, by their attributes. It holds no data.
 * docs/substrates.md describes its file. It owns everything that its fields point to. */
#pragma once

#include <smap.h>

#define SUBSTRATE_VERSION 1

enum {
  AXIS_X,
  AXIS_Y,
  N_AXES
};

enum {
  AXIS_MOST_BINS = 500,
  SUBSTRATE_MOST_REGIONS = 100,
};

typedef enum {
  SCALE_LINEAR,
  SCALE_LOG,
  SCALE_SQRT,
} AxisScale;

typedef enum {
  PLACEMENT_NONE,
  PLACEMENT_X,
  PLACEMENT_X_JITTERED,
  PLACEMENT_Y,
  PLACEMENT_Y_JITTERED,
  PLACEMENT_XY,
} PlacementMethod;

/* As files spell them. Each list is in the order of its enum, and ends with NULL. */
extern const char *const axis_scale_names[];
extern const char *const placement_names[];
extern const char *const attribute_type_names[]; /* SmapColumnType */

typedef struct {
  char *attribute; /* NULL leaves the axis free */
  char *label;     /* NULL for the attribute's name */
  AxisScale scale;
  double min, max;  /* both belong to it; NaN to follow the data */
  gboolean is_date; /* so the bounds are stored as dates */
  guint bins;       /* 0 to follow the data */
  char **order;     /* nominal values that come before the others, or NULL */
} Axis;

/* Its rule is @attribute with @value, or @where. With neither, it takes the nodes that no other
 * region does. */
typedef struct {
  char *id, *label;
  SmapBox box;
  SmapColour background, colour;
  char *attribute, *value, *filter;
  Axis axes[N_AXES];
  gboolean jittered;
  long line; /* in the file, or 0 */
} Region;

typedef enum {
  LINKS_UNDECIDED,
  LINKS_OFF,
  LINKS_ON,
} LinksShown;

typedef struct {
  char *from, *to;   /* regions' ids */
  SmapColour colour; /* 0 to leave it to the layout */
  LinksShown shown;
} LinkStyle;

typedef struct {
  char *name;
  SmapColumnType type;
} Declaration;

typedef struct {
  char *attribute;          /* NULL for a constant size */
  double diameter, largest; /* of every node or the smallest; of the largest */
  AxisScale scale;
} NodeSize;

typedef struct {
  char *path; /* for messages; NULL if it came from no file */
  char *title;
  SmapSize size;
  NodeSize node_size;
  GPtrArray *declarations, *regions, *link_styles;
} Substrate;

Substrate *substrate_new (void);
Substrate *substrate_copy (const Substrate *self);
void substrate_free (Substrate *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Substrate, substrate_free)

/* With an id made from @label, colours of its own, no rule and free axes. */
Region *substrate_add_region (Substrate *self, const char *label, SmapBox box);

/* Its link styles go with it. */
void substrate_remove_region (Substrate *self, Region *region);

/* Gives @region a free id that is like @words. Its link styles follow. */
void substrate_name_region (Substrate *self, Region *region, const char *words);

/* Each gives NULL if there is none. */
Region *substrate_find_region (const Substrate *self, const char *id);
LinkStyle *substrate_find_link_style (const Substrate *self, const char *from, const char *to);
const Declaration *substrate_find_declaration (const Substrate *self, const char *name);

/* Adds one that decides nothing, if there is none yet. */
LinkStyle *substrate_link_style (Substrate *self, const char *from, const char *to);

void substrate_declare (Substrate *self, const char *name, SmapColumnType type);

/* Declares just the attributes that rules, axes and the size name. Those that are new get their
 * types from @attributes. */
void substrate_declare_used (Substrate *self, SmapTable *attributes);

PlacementMethod region_placement (const Region *self);

/* Frees the axis of its attribute and all its settings. */
void axis_reset (Axis *self);
void axis_assign (Axis *self, const Axis *other);

/* Whether the two put every value in the same bin. */
gboolean axis_equal (const Axis *a, const Axis *b);

/* @words in lower-case ASCII letters, digits and underscores, for ids that need no quoting. */
char *substrate_slug (const char *words);

/* The file. Errors name @path and the line. */
Substrate *substrate_read (const char *path, GError **error);
Substrate *substrate_parse (const char *text, const char *path, GError **error);
char *substrate_to_text (const Substrate *self);

/* Refuses a substrate that could not be read again. */
gboolean substrate_write (const Substrate *self, const char *path, GError **error);
