#include "smap.h"

const char *
smap_format_number (char buffer[SMAP_NUMBER_SIZE], double value)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  buffer[0] = '\0';
  for (guint i = 0; i < G_N_ELEMENTS (formats) && !isnan (value); i++) {
    g_ascii_formatd (buffer, SMAP_NUMBER_SIZE, formats[i], value == 0 ? 0 : value);
    if (g_ascii_strtod (buffer, NULL) == value)
      break;
  }
  return buffer;
}

gboolean
smap_parse_number (const char *text, double *value)
{
  /* strtod alone would also take hexadecimal, "inf", "nan" and leading space. */
  if (text[0] == '\0' || text[strspn (text, "0123456789+-.eE")] != '\0')
    return FALSE;
  char *end;
  *value = g_ascii_strtod (text, &end);
  return *end == '\0' && isfinite (*value);
}
