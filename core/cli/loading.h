/* Loads inputs outside any workflow, for `inspect` and `convert`. */
#pragma once

#include "engine/registry.h"

typedef struct {
  char *use, **set, *output;
  char **inputs;
  Registry *registry;
} Loading;

void loading_clear (Loading *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Loading, loading_clear)

/* Parses `COMMAND INPUT... [OPTION...]`. Without @output_help there is no option -o. */
gboolean loading_parse (Loading *self, char **arguments, const char *summary,
                        const char *output_help, GError **error);

SmapDataset *loading_read (Loading *self, GError **error);

/* Runs an exporter, which writes into @folder. */
gboolean loading_export (Loading *self, const char *exporter, SmapDataset *data, const char *folder,
                         GError **error);
