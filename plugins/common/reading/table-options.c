#include "table-options.h"
#include "choice.h"
#include "row-reader.h"

char
table_options_separator (const TableOptions *self)
{
  static const char separators[] = { 0, ',', ';', '\t', '|', NO_SEPARATOR };
  return separators[self->separator];
}

gboolean
table_options_apply (const TableOptions *self, SmapSource *source, SmapSink *sink, GError **error)
{
  static const SmapNotation decimals[] = { 0, SMAP_NOTATION_POINT, SMAP_NOTATION_COMMA };
  static const SmapNotation dates[] = { 0, SMAP_NOTATION_MONTH_FIRST, SMAP_NOTATION_DAY_FIRST };
  if (!source) {
    smap_fail (error, SMAP_ERROR_USAGE, "there is no input; name a file to read");
    return FALSE;
  }
  smap_sink_set_notation (sink, decimals[self->decimal] | dates[self->dates]);
  return !self->encoding || source_is_sheet (source) ||
         smap_source_set_encoding (source, self->encoding, error);
}
