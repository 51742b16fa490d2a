/* Oklab is Ottosson's (2020). Colour blindness is simulated after Machado, Oliveira and Fernandes
 * (2009), at full severity. */
#include "smap.h"

#include <pango/pango.h>

typedef struct {
  double v[3];
} Triple;

static const double rgb_to_cones[9] = { 0.4122214708, 0.5363325363, 0.0514459929,
                                        0.2119034982, 0.6806995451, 0.1073969566,
                                        0.0883024619, 0.2817188376, 0.6299787005 };
static const double cones_to_lab[9] = { 0.2104542553, 0.7936177850,  -0.0040720468,
                                        1.9779984951, -2.4285922050, 0.4505937099,
                                        0.0259040371, 0.7827717662,  -0.8086757660 };
static const double lab_to_cones[9] = { 1, 0.3963377774,  0.2158037573,
                                        1, -0.1055613458, -0.0638541728,
                                        1, -0.0894841775, -1.2914855480 };
static const double cones_to_rgb[9] = { 4.0767416621,  -3.3077115913, 0.2309699292,
                                        -1.2684380046, 2.6097574011,  -0.3413193965,
                                        -0.0041960863, -0.7034186147, 1.7076147010 };
static const double visions[4][9] = {
  { 1, 0, 0, 0, 1, 0, 0, 0, 1 },
  { 0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998 },
  { 0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881 },
  { 1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900 },
};

static Triple
multiply (const double matrix[9], Triple in)
{
  Triple out = { 0 };
  for (int i = 0; i < 9; i++)
    out.v[i / 3] += matrix[i] * in.v[i % 3];
  return out;
}

static Triple
light_of_colour (SmapColour colour)
{
  Triple light;
  for (int i = 0; i < 3; i++) {
    double coded = (colour >> (24 - 8 * i) & 0xff) / 255.0;
    light.v[i] = coded <= 0.04045 ? coded / 12.92 : pow ((coded + 0.055) / 1.055, 2.4);
  }
  return light;
}

static SmapColour
colour_of_light (Triple light)
{
  SmapColour colour = 0xff;
  for (int i = 0; i < 3; i++) {
    double linear = CLAMP (light.v[i], 0, 1);
    double coded = linear <= 0.0031308 ? 12.92 * linear : 1.055 * pow (linear, 1 / 2.4) - 0.055;
    colour |= (SmapColour) lround (coded * 255) << (24 - 8 * i);
  }
  return colour;
}

static Triple
lab_of_light (Triple light)
{
  for (int i = 0; i < 3; i++)
    light.v[i] = CLAMP (light.v[i], 0, 1);
  Triple cones = multiply (rgb_to_cones, light);
  for (int i = 0; i < 3; i++)
    cones.v[i] = cbrt (cones.v[i]);
  return multiply (cones_to_lab, cones);
}

static Triple
light_of_lab (Triple lab)
{
  Triple cones = multiply (lab_to_cones, lab);
  for (int i = 0; i < 3; i++)
    cones.v[i] *= cones.v[i] * cones.v[i];
  return multiply (cones_to_rgb, cones);
}

gboolean
smap_colour_parse (const char *text, SmapColour *colour, GError **error)
{
  PangoColor parsed;
  guint16 alpha;
  if (!pango_color_parse_with_alpha (&parsed, &alpha, text)) {
    smap_fail (error, SMAP_ERROR_USAGE, "'%s' is not a colour; write one as #3366cc or steelblue",
               text);
    return FALSE;
  }
  *colour = (SmapColour) (parsed.red >> 8) << 24 | (SmapColour) (parsed.green >> 8) << 16 |
            (SmapColour) (parsed.blue >> 8) << 8 | alpha >> 8;
  return TRUE;
}

SmapColour
smap_colour_new (double lightness, double chroma, double hue)
{
  double angle = hue * G_PI / 180;
  for (;;) {
    Triple light =
        light_of_lab ((Triple){ { lightness, chroma * cos (angle), chroma * sin (angle) } });
    double least = MIN (light.v[0], MIN (light.v[1], light.v[2]));
    double most = MAX (light.v[0], MAX (light.v[1], light.v[2]));
    if ((least >= 0 && most <= 1) || !(chroma > 0.001))
      return colour_of_light (light);
    chroma *= 0.96;
  }
}

SmapColour
smap_colour_mix (SmapColour a, SmapColour b, double share)
{
  Triple from = lab_of_light (light_of_colour (a)), to = lab_of_light (light_of_colour (b));
  for (int i = 0; i < 3; i++)
    from.v[i] += share * (to.v[i] - from.v[i]);
  return smap_colour_with_opacity (colour_of_light (light_of_lab (from)),
                                   ((1 - share) * (a & 0xff) + share * (b & 0xff)) / 255);
}

SmapColour
smap_colour_with_opacity (SmapColour colour, double opacity)
{
  return (colour & 0xffffff00) | (SmapColour) lround (CLAMP (opacity, 0, 1) * 255);
}

double
smap_colour_lightness (SmapColour colour)
{
  return lab_of_light (light_of_colour (colour)).v[0];
}

double
smap_colour_difference (SmapColour a, SmapColour b)
{
  double least = INFINITY;
  for (guint i = 0; i < G_N_ELEMENTS (visions); i++) {
    Triple p = lab_of_light (multiply (visions[i], light_of_colour (a)));
    Triple q = lab_of_light (multiply (visions[i], light_of_colour (b)));
    least = fmin (least, hypot (p.v[0] - q.v[0], hypot (p.v[1] - q.v[1], p.v[2] - q.v[2])));
  }
  return 100 * least;
}

SmapColour
smap_colour_sequential (double value)
{
  value = CLAMP (value, 0, 1);
  return smap_colour_new (0.97 - 0.47 * value, 0.045 + 0.10 * sin (value * 0.55 * G_PI),
                          100 - 100 * value);
}

SmapColour
smap_colour_diverging (double value)
{
  double departure = MIN (fabs (2 * value - 1), 1);
  return smap_colour_new (0.97 - 0.37 * departure, 0.15 * departure, value < 0.5 ? 250 : 35);
}
