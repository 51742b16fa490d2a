/* An export in the form of a table. */
#pragma once

#include "export.h"

gboolean export_table_probe (const Export *export, SmapSource *source);
gboolean export_table_read (const Export *export, SmapSource *source, SmapSink *sink,
                            EntryFunc store, const TableOptions *options, SmapJob *job,
                            GError **error);
