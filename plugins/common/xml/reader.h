/* Reads XML one record at a time. It opens no other file and no address, whatever the DOCTYPE says.
 * A damaged record is reported through the job, and reading resumes at the next one. */
#pragma once

#include "common/tree/element.h"
#include "smap.h"

typedef enum {
  XML_FLAT,   /* a record that starts within another shows that the other was cut short */
  XML_NESTED, /* it is part of the other */
} XmlNesting;

typedef struct XmlReader XmlReader;

/* Records are the elements, at any depth, with one of these @names, which end with NULL and must
 * outlive the reader. Namespace prefixes are ignored throughout. */
XmlReader *xml_reader_new (SmapSource *source, const char *const *names, XmlNesting nesting,
                           SmapJob *job);
void xml_reader_free (XmlReader *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (XmlReader, xml_reader_free)

/* Sets @record, which lives until the next call, or to NULL after the last. Returns FALSE if the
 * file cannot be read or passes a limit, or the user cancelled. */
gboolean xml_reader_next (XmlReader *self, Element **record, GError **error);

/* For a probe: whether the file's root element has this name. @source may be NULL. */
gboolean xml_has_root (SmapSource *source, const char *name);
