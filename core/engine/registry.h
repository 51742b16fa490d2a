/* The installed plugins. Their manifests are read at once; a module is loaded when it is used. */
#pragma once

#include "manifest.h"

typedef struct Registry Registry;

/* Told of each plugin that is skipped, and why. */
typedef void (*RegistryWarning) (const char *message);

Registry *registry_new (RegistryWarning warn);
void registry_free (Registry *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Registry, registry_free)

/* Of Manifest, by stage and then name. Borrowed. */
GPtrArray *registry_manifests (Registry *self);

/* The manifests called @name, which is "name" or "stage/name": one or more, or an error. */
GPtrArray *registry_find (Registry *self, const char *name, GError **error);

/* Fails, with the reason, if a plugin called @name was skipped. */
gboolean registry_check_not_skipped (Registry *self, const char *name, GError **error);

/* The plain name where no other plugin has it, else the full one. */
const char *registry_short_name (Registry *self, const Manifest *manifest);

GObject *registry_create (Registry *self, const Manifest *manifest, GError **error);

/* For a plugin that nobody asked for by name: a broken one is reported and gives NULL. */
GObject *registry_try_create (Registry *self, const Manifest *manifest);
