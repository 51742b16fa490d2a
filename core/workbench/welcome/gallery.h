/* The shipped workflows that draw a figure, as thumbnails. */
#pragma once

#include "engine/registry.h"

#include <gtk/gtk.h>

/* Calls @chosen with @data and the workflow's name. */
GtkWidget *gallery_new (Registry *registry, void (*chosen) (gpointer data, const char *name),
                        gpointer data);

/* The name of the workflow that suits data of this @kind: "text", "links" or "table". */
char *gallery_suggestion (const char *kind);
