/* The files that let a result serve as a base map. docs/base-maps.md describes them. */
#pragma once

#include <smap.h>

#define SAVED_MODEL_VERSION 1
#define SAVED_HEADER_SIZE 192

/* By SmapItemKind. */
#define SAVED_ITEM_KINDS "terms", "documents", "topics", "nodes"

/* One value of a sparse matrix, as the file holds it. */
typedef struct {
  guint32 row, column;
  float value;
} SavedEntry;

/* The start of a NumPy file: that of a dense array of floats, or of @n_entries SavedEntry. */
static inline GString *
saved_matrix_header (gboolean is_dense, guint n_rows, guint n_columns, gsize n_entries)
{
  static const char magic[] = "\x93NUMPY\x01\x00\xb6\x00";
  const char order = G_BYTE_ORDER == G_LITTLE_ENDIAN ? '<' : '>';
  GString *header = g_string_new_len (magic, sizeof magic - 1);
  if (is_dense)
    g_string_append_printf (header, "{'descr': '%cf4', 'shape': (%u, %u), ", order, n_rows,
                            n_columns);
  else
    g_string_append_printf (
        header,
        "{'descr': [('row', '%cu4'), ('column', '%cu4'), ('value', '%cf4')], 'shape': (%zu,), ",
        order, order, order, n_entries);
  g_string_append (header, "'fortran_order': False}");
  /* The magic ends with the length of the rest. */
  while (header->len < SAVED_HEADER_SIZE - 1)
    g_string_append_c (header, ' ');
  return g_string_append_c (header, '\n');
}
