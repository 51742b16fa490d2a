/* Text on pixels. A page of small text is mostly the same few letters, so each is drawn once for a
 * size, to within 1.5%, and a place, to within an eighth of a pixel, and then stamped. */
#include "outline-private.h"

enum {
  SIZES_TO_AN_OCTAVE = 24,
  PLACES = 4,     /* in a pixel, each way */
  HALO_STEPS = 8, /* in a pixel */
  MOST_STAMPS = 40000
};

#define LARGEST_STAMPED (26 / SMAP_TEXT_REFERENCE_SIZE)
#define WIDEST_STAMPED_HALO 8.0

typedef struct {
  cairo_path_t **outline; /* a counted reference */
  int size, halo, across, down;
} StampKey;

typedef struct {
  StampKey key;
  SmapPixelBox box; /* from the glyph's pixel; its width is a multiple of four */
  guint8 shares[];
} Stamp;

static guint
hash_key (gconstpointer data)
{
  const StampKey *key = data;
  return GPOINTER_TO_UINT (key->outline) * 2654435761U + (guint) key->size * 1021 +
         (guint) ((key->halo * PLACES + key->across) * PLACES + key->down);
}

static gboolean
keys_equal (gconstpointer a, gconstpointer b)
{
  return memcmp (a, b, sizeof (StampKey)) == 0;
}

static void
free_stamp (gpointer stamp)
{
  smap_glyph_outline_unref (((Stamp *) stamp)->key.outline);
  g_free (stamp);
}

static GHashTable *
stamps_of_thread (void)
{
  static GPrivate kept = G_PRIVATE_INIT ((GDestroyNotify) g_hash_table_unref);
  if (!g_private_get (&kept))
    g_private_set (&kept, g_hash_table_new_full (hash_key, keys_equal, free_stamp, NULL));
  return g_private_get (&kept);
}

/* Draws the glyph in white on black, with the outline that @page lends for it. */
static Stamp *
make_stamp (SmapOutline *page, StampKey key)
{
  double scale = exp2 ((double) key.size / SIZES_TO_AN_OCTAVE),
         halo = (double) key.halo / HALO_STEPS;
  cairo_matrix_t matrix = {
    scale, 0, 0, scale, (double) key.across / PLACES, (double) key.down / PLACES
  };
  smap_outline_add_path (page, *key.outline, &matrix);
  SmapPixelBox box = { 0 };
  const int far = SMAP_LEAST_COVERAGE_WIDTH / 2;
  SmapPixels pixels = { .clip = { -far, -far, far, far } };
  if (smap_pixels_touched (&pixels, page->bounds, key.halo ? halo / 2 + 0.5 : 0, &box))
    box.right += -(box.right - box.left) & 3;
  int width = box.right - box.left, height = box.bottom - box.top;
  for (guint i = 0; i < page->n_points; i++)
    page->points[i] = (SmapPoint){ page->points[i].x - box.left, page->points[i].y - box.top };
  page->bounds = (SmapBox){ 0, 0, width, height };

  gsize area = (gsize) width * height;
  g_autofree guint32 *data = g_new0 (guint32, area + 1);
  const SmapPixels *own = page->coverage.pixels;
  pixels = (SmapPixels){ data, width, { 0, 0, width, height } };
  page->coverage.pixels = &pixels;
  if (key.halo)
    smap_outline_stroke (page, halo, 0xffffffff);
  else
    smap_outline_fill (page, SMAP_COVER_NONZERO, 0xffffffff);
  page->coverage.pixels = own;
  smap_outline_reset (page);

  Stamp *stamp = g_malloc (sizeof *stamp + area);
  *stamp = (Stamp){ key, box };
  g_atomic_rc_box_acquire (key.outline);
  for (gsize i = 0; i < area; i++)
    stamp->shares[i] = data[i] & 0xff;
  return stamp;
}

typedef struct {
  const Stamp *stamp;
  SmapPixelBox box;
} Imprint;

static Imprint
place_glyph (SmapOutline *self, GHashTable *stamps, const SmapGlyph *glyph,
             const cairo_matrix_t *matrix, StampKey key)
{
  int x = smap_floor (PLACES * (matrix->x0 + matrix->xx * glyph->x) + 0.5),
      y = smap_floor (PLACES * (matrix->y0 + matrix->yy * glyph->y) + 0.5);
  key.outline = glyph->outline;
  key.across = x & (PLACES - 1);
  key.down = y & (PLACES - 1);
  Stamp *stamp = g_hash_table_lookup (stamps, &key);
  if (!stamp) {
    stamp = make_stamp (self, key);
    g_hash_table_add (stamps, stamp);
  }
  x = (x - key.across) / PLACES;
  y = (y - key.down) / PLACES;
  SmapPixelBox box = stamp->box;
  return (Imprint){ stamp, { x + box.left, y + box.top, x + box.right, y + box.bottom } };
}

static inline SmapFourShares
shares_at (const Imprint *imprint, int x, int y)
{
  SmapPixelBox box = imprint->box;
  const guint8 *bytes =
      imprint->stamp->shares + (gsize) (y - box.top) * (box.right - box.left) + (x - box.left);
  return __builtin_convertvector((SmapFourWords){ bytes[0], bytes[1], bytes[2], bytes[3] },
                                 SmapFourShares) *
         (1.0F / 255);
}

static void
press (const SmapPixels *pixels, const Imprint *imprint, const SmapInk *ink)
{
  SmapPixelBox box = imprint->box, clip = pixels->clip;
  for (int y = MAX (box.top, clip.top); y < MIN (box.bottom, clip.bottom); y++)
    for (int x = box.left; x < MIN (box.right, clip.right); x += 4) {
      guint32 *row = pixels->data + y * pixels->stride;
      SmapFourShares shares = shares_at (imprint, x, y);
      if (x >= clip.left)
        smap_ink_four (ink, row + x, shares, clip.right - x);
      for (int i = clip.left - x; x < clip.left && i < MIN (4, clip.right - x); i++)
        smap_ink_pixel (ink, row + x + i, shares[i]);
    }
}

/* Where the halos of neighbours meet they must be no denser, so they are joined first. */
static void
press_together (SmapCoverage *coverage, const Imprint *imprints, guint count, SmapColour colour)
{
  SmapBox all = { INFINITY, INFINITY, -INFINITY, -INFINITY };
  for (guint i = 0; i < count; i++) {
    SmapPixelBox box = imprints[i].box;
    all = (SmapBox){ MIN (all.left, box.left), MIN (all.top, box.top), MAX (all.right, box.right),
                     MAX (all.bottom, box.bottom) };
  }
  for (gboolean more = smap_coverage_begin (coverage, all, 0); more;
       more = smap_coverage_finish_band (coverage, SMAP_COVER_SEGMENTS, colour)) {
    SmapPixelBox band = coverage->box;
    for (const Imprint *each = imprints; each < imprints + count; each++)
      for (int y = MAX (each->box.top, band.top); y < MIN (each->box.bottom, band.bottom); y++)
        for (int x = each->box.left; x < MIN (each->box.right, band.right); x += 4)
          smap_coverage_raise (coverage, x, y, shares_at (each, x, y));
  }
}

static void
stamp_text (SmapOutline *self, const SmapLettering *text, const cairo_matrix_t *matrix,
            const SmapStyle *style, double halo)
{
  GHashTable *stamps = stamps_of_thread ();
  if (g_hash_table_size (stamps) > MOST_STAMPS)
    g_hash_table_remove_all (stamps);
  StampKey key = { .size = (int) lround (SIZES_TO_AN_OCTAVE * log2 (matrix->xx)),
                   .halo = (int) lround (HALO_STEPS * halo) };
  if (key.halo > 0) {
    g_autofree Imprint *imprints = g_new (Imprint, text->n_glyphs + 1);
    for (guint i = 0; i < text->n_glyphs; i++)
      imprints[i] = place_glyph (self, stamps, text->glyphs + i, matrix, key);
    press_together (&self->coverage, imprints, text->n_glyphs, style->stroke);
  }
  key.halo = 0;
  SmapInk ink = smap_ink (style->fill);
  for (guint i = 0; i < text->n_glyphs; i++) {
    Imprint imprint = place_glyph (self, stamps, text->glyphs + i, matrix, key);
    press (self->coverage.pixels, &imprint, &ink);
  }
}

void
smap_outline_draw_text (SmapOutline *self, const SmapLettering *text, cairo_matrix_t matrix,
                        const SmapStyle *style, double halo)
{
  if (style->angle == 0 && matrix.xx > 0 && matrix.xx <= LARGEST_STAMPED &&
      halo <= WIDEST_STAMPED_HALO) {
    stamp_text (self, text, &matrix, style, halo);
    return;
  }
  for (guint i = 0; i < text->n_glyphs; i++) {
    cairo_matrix_t own = matrix;
    cairo_matrix_translate (&own, text->glyphs[i].x, text->glyphs[i].y);
    smap_outline_add_path (self, *text->glyphs[i].outline, &own);
  }
  smap_outline_stroke (self, halo, style->stroke);
  smap_outline_fill (self, SMAP_COVER_NONZERO, style->fill);
  smap_outline_reset (self);
}
