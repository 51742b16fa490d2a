/* Each group in turn takes the colour that clashes least, until none changes. A clash with a
 * neighbour counts steeply; sharing a colour with a distant group counts a little, as the legend
 * cannot tell those apart. */
#include "palette.h"

enum {
  N_HUES = 14,
  N_TONES = 4,
  N_COLOURS = N_HUES * N_TONES,
  MOST_ROUNDS = 30
};

static const double lightness[N_TONES] = { 0.955, 0.915, 0.87, 0.825 };
static const double chroma[N_TONES] = { 0.055, 0.065, 0.07, 0.065 };

static double
hue_of (guint colour)
{
  return 15 + 360.0 * (colour % N_HUES) / N_HUES;
}

static SmapColour
pastel (guint colour)
{
  /* At the chroma of the others, pale greens and cyans glare. */
  double glare = exp (-pow ((hue_of (colour) - 180) / 50, 2));
  return smap_colour_new (lightness[colour / N_HUES], chroma[colour / N_HUES] * (1 - 0.35 * glare),
                          hue_of (colour));
}

void
palette_free (Palette *self)
{
  g_free (self->choices);
  g_free (self);
}

/* How many mesh edges each two groups share. */
static SmapMatrix *
find_neighbours (const Mesh *mesh, const guint *groups, guint n_groups)
{
  g_autoptr (SmapNetwork) touching = smap_network_new (n_groups, FALSE);
  for (guint edge = 0; edge < mesh->edges->len; edge++) {
    guint a = mesh_origin (mesh, edge)->owner, b = mesh_end (mesh, edge)->owner;
    if (a < b && b != SEA)
      smap_network_add (touching, groups[a], groups[b], 1);
  }
  return smap_network_to_adjacency (touching);
}

typedef struct {
  double as_neighbours[N_COLOURS][N_COLOURS], apart[N_COLOURS][N_COLOURS], alone[N_COLOURS];
} Clashes;

static Clashes *
measure_clashes (void)
{
  Clashes *clashes = g_new (Clashes, 1);
  SmapColour colours[N_COLOURS];
  for (guint a = 0; a < N_COLOURS; a++) {
    colours[a] = pastel (a);
    /* No country should pass for sea, and paler ones carry their labels better. */
    clashes->alone[a] = (fabs (hue_of (a) - 240) < 50 && lightness[a / N_HUES] > 0.9 ? 100 : 0) +
                        2 * (lightness[0] - lightness[a / N_HUES]);
    for (guint b = 0; b <= a; b++) {
      double difference = smap_colour_difference (colours[a], colours[b]);
      double turn = fabs (remainder (hue_of (a) - hue_of (b), 360));
      clashes->as_neighbours[a][b] = clashes->as_neighbours[b][a] =
          exp (1.3 * (4.5 - difference)) + 0.6 * exp (-turn / 30);
      clashes->apart[a][b] = clashes->apart[b][a] = 0.9 * exp (-turn / 25 - difference / 5);
    }
  }
  return clashes;
}

static guint
choose_colour (const Palette *self, SmapRow neighbours, const guint *uses, const Clashes *clashes)
{
  guint best = 0;
  double least = INFINITY;
  for (guint colour = 0; colour < N_COLOURS; colour++) {
    double clash = clashes->alone[colour];
    for (guint other = 0; other < N_COLOURS; other++)
      clash += uses[other] * clashes->apart[colour][other] * MIN (1, 20.0 / self->n_groups);
    for (guint i = 0; i < neighbours.length; i++)
      if (self->choices[neighbours.columns[i]] < N_COLOURS)
        clash += clashes->as_neighbours[colour][self->choices[neighbours.columns[i]]] *
                 (1 + log1p (neighbours.values[i]) / 4);
    if (clash < least) {
      least = clash;
      best = colour;
    }
  }
  return best;
}

static gboolean
clashes_badly (const Palette *self, guint group, SmapRow neighbours, const Clashes *clashes)
{
  for (guint i = 0; i < neighbours.length; i++)
    if (clashes->as_neighbours[self->choices[group]][self->choices[neighbours.columns[i]]] > 1)
      return TRUE;
  return FALSE;
}

static void
improve (Palette *self, const Mesh *mesh, const guint *groups, gboolean only_clashes)
{
  g_autoptr (SmapMatrix) neighbours = find_neighbours (mesh, groups, self->n_groups);
  g_autofree Clashes *clashes = measure_clashes ();
  guint uses[N_COLOURS + 1] = { 0 };
  for (guint group = 0; group < self->n_groups; group++)
    uses[self->choices[group]]++;
  gboolean changed = TRUE;
  for (int round = 0; round < MOST_ROUNDS && changed; round++) {
    changed = FALSE;
    for (guint group = 0; group < self->n_groups; group++) {
      if (only_clashes &&
          !clashes_badly (self, group, smap_matrix_row (neighbours, group), clashes))
        continue;
      guint before = self->choices[group];
      uses[before]--;
      self->choices[group] =
          choose_colour (self, smap_matrix_row (neighbours, group), uses, clashes);
      uses[self->choices[group]]++;
      changed |= self->choices[group] != before;
    }
  }
}

Palette *
palette_new (const Mesh *mesh, const guint *groups, guint n_groups)
{
  Palette *self = g_new (Palette, 1);
  *self = (Palette){ n_groups, g_new (guint, n_groups + 1) };
  for (guint group = 0; group < n_groups; group++)
    self->choices[group] = N_COLOURS; /* none yet */
  improve (self, mesh, groups, FALSE);
  return self;
}

void
palette_adapt (Palette *self, const Mesh *mesh, const guint *groups)
{
  improve (self, mesh, groups, TRUE);
}

SmapColour
palette_pastel (const Palette *self, guint group)
{
  return pastel (self->choices[group]);
}

SmapColour
palette_strong (const Palette *self, guint group)
{
  guint colour = self->choices[group];
  return smap_colour_new (0.78 - 1.5 * (lightness[0] - lightness[colour / N_HUES]), 0.14,
                          hue_of (colour));
}

SmapColour
palette_ink (const Palette *self, guint group)
{
  return smap_colour_new (0.40, 0.11, hue_of (self->choices[group]));
}
