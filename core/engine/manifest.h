/* What the host knows of a plugin without loading it: its .plugin file. */
#pragma once

#include <libpeas/peas.h>
#include <smap.h>

typedef struct {
  char *name;
  char *full_name; /* stage/name */
  SmapStage stage;
  char *summary, *reference;
  SmapParts needs, needs_any, adds;
  GArray *figures; /* of SmapFigure, with interned strings */
  gboolean automatic;
  PeasPluginInfo *info; /* owned by the engine that found it */
  char *module;         /* the path of its shared library, or of its Python file or package */
  gboolean is_python;
  gboolean is_own; /* the user's, and not shipped */
} Manifest;

/* By SmapStage, and ended by NULL. */
extern const char *const stage_names[];

gboolean stage_parse (const char *name, SmapStage *stage, GError **error);
gboolean manifest_name_is_valid (const char *name);
char *parts_to_text (SmapParts parts, const char *separator);

/* The .plugin file for a C module. */
char *manifest_to_text (const SmapDefinition *definition, const char *name, const char *module);

Manifest *manifest_read (PeasPluginInfo *info, GError **error);
void manifest_free (Manifest *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Manifest, manifest_free)

gboolean manifest_can_run_on (const Manifest *self, SmapParts parts);
gboolean manifest_reports (const Manifest *self, const char *figure);
