/* A searchable list of plugins, with their summaries and references. */
#pragma once

#include "engine/registry.h"

#include <gtk/gtk.h>

typedef void (*PluginChosen) (const Manifest *manifest, gpointer data);

typedef struct {
  Registry *registry;
  const Manifest *current; /* only its stage is offered; NULL for all */
  SmapParts parts;         /* that reach the step, to mark the plugins that need more; 0 for none */
  PluginChosen chosen;
  gpointer data;
} PluginChoice;

/* Pops up at @button. */
void plugin_chooser_show (GtkWidget *button, const PluginChoice *choice);
