/* Hands each file to the loader that is surest of it, judging by its content. */
#include "common/reading/choice.h"
#include "common/reading/table-options.h"

static const SmapParam params[] = { TABLE_PARAMS, SHEET_PARAM };

static const char *
describe_unknown (SmapSource *source)
{
  gsize length;
  const char *bytes = g_bytes_get_data (smap_source_head_bytes (source), &length);
  const char *head = smap_source_head (source);
  if (length >= 4 && memcmp (bytes, "\xd0\xcf\x11\xe0", 4) == 0)
    return "this is an old or encrypted Office file; save it as xlsx or CSV";
  if (length >= 4 && memcmp (bytes, "%PDF", 4) == 0)
    return "this is a PDF; make a text file of it, for instance with pdftotext";
  if (!head)
    return "this is neither text nor a format that Smap knows; `smap list loader` names them";
  if (head[strspn (head, " \t\n")] == '\0')
    return "the file is empty; export or download it again";
  return "the format is not one that Smap knows; `smap list loader` names them, and "
         "`--use load=csv` reads any text as a table";
}

static gboolean
load (SmapSource *source, SmapSink *sink, const TableOptions *p, SmapJob *job, GError **error)
{
  if (source && !table_options_apply (p, source, sink, error))
    return FALSE;
  SmapLoader *loader = choose_loader (source, job);
  if (loader)
    return smap_loader_read (loader, source, sink, job, error);
  if (source)
    smap_fail (error, SMAP_ERROR_INPUT, "%s: %s", smap_source_name (source),
               describe_unknown (source));
  else
    smap_fail (error, SMAP_ERROR_USAGE, "there is no input; name a file to read");
  return FALSE;
}

SMAP_DEFINE_LOADER (TableOptions, params, load,
                    .summary = "Reads any format that Smap knows, or with no input makes a sample")
