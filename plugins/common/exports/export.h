/* A database's export, described as data. From the description come the probe and the reading of
 * each form that the database offers: tagged text, a table, XML or JSON. */
#pragma once

#include "columns.h"
#include "common/reading/table-options.h"
#include "tagged.h"

/* Lists end with NULL. What a database does not offer is left NULL. */
typedef struct {
  const char *name;
  const Field *fields;
  void (*prepare) (Entry *entry); /* derives what the table of fields cannot */
  gboolean has_month_first;

  const TagSyntax *tags;

  /* Each is a set of headings that gives the table away: "A&B|C" is A with either B or C. */
  const char *const *headers;
  gboolean is_unquoted; /* its tab-delimited files never quote a cell */

  const char *const *xml_roots, *const *xml_records;
  const char *const *json_keys, *const *json_paths;  /* any of the keys gives the file away */
  const char *json_mark;                             /* this text makes it likely */
  void (*read_tree) (Element *record, Entry *entry); /* entry_add_tree() unless it is set */
} Export;

int export_probe (const Export *self, SmapSource *source);
gboolean export_read (const Export *self, SmapSource *source, SmapSink *sink,
                      const TableOptions *options, SmapJob *job, GError **error);

/* Adds each match of @path as "Family, Given", or by its @whole name if it has no family name.
 * @given and @whole may offer several paths, parted by "|". */
void add_people (Entry *entry, const char *name, Element *element, const char *path,
                 const char *family, const char *given, const char *whole);

#define DEFINE_EXPORT_LOADER(export, ...)                                                          \
  static const SmapParam params[] = { TABLE_PARAMS };                                              \
  static int probe (SmapSource *source)                                                            \
  {                                                                                                \
    return export_probe (&(export), source);                                                       \
  }                                                                                                \
  static gboolean load (SmapSource *source, SmapSink *sink, const TableOptions *p, SmapJob *job,   \
                        GError **error)                                                            \
  {                                                                                                \
    return export_read (&(export), source, sink, p, job, error);                                   \
  }                                                                                                \
  SMAP_DEFINE_LOADER (TableOptions, params, load, .probe = probe, __VA_ARGS__)
