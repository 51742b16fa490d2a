#include "smap.h"

/* Counts, and coordinates that are rounded to hundredths, are most of what is written. This gives
 * what "%.15g" would, many times sooner. */
static gboolean
format_hundredths (char buffer[SMAP_NUMBER_SIZE], double value)
{
  double hundredths = rint (value * 100);
  if (!(fabs (value) < 1e12) || hundredths / 100 != value)
    return FALSE;
  char digits[SMAP_NUMBER_SIZE];
  int length = 0, last = 0;
  for (guint64 rest = (guint64) fabs (hundredths); rest > 0 || length < 3; rest /= 10)
    digits[length++] = (char) ('0' + rest % 10);
  while (last < 2 && digits[last] == '0')
    last++;
  if (value < 0)
    *buffer++ = '-';
  while (length-- > last) {
    if (length == 1)
      *buffer++ = '.';
    *buffer++ = digits[length];
  }
  *buffer = '\0';
  return TRUE;
}

const char *
smap_format_number (char buffer[SMAP_NUMBER_SIZE], double value)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  if (format_hundredths (buffer, value))
    return buffer;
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
