/* Asks for files, without blocking. */
#pragma once

#include <gtk/gtk.h>

/* @paths is not empty. The dialog is hidden, but its widgets can still be read. */
typedef void (*FilesChosen) (const char *const *paths, gpointer data);

typedef struct {
  const char *title, *button;
  GtkFileChooserAction action;
  gboolean many;
  const char *folder, *name; /* to begin with; each may be NULL */
  /* The ending, such as "xml", that a name to save under must be given, or NULL. May be NULL. */
  const char *(*ending) (const char *path, gpointer data);
} FileChoice;

/* The dialog closes with @owner, so @data need live no longer than that. */
GtkFileChooser *file_choice_ask (GtkWidget *owner, FileChoice choice, FilesChosen chosen,
                                 gpointer data);
