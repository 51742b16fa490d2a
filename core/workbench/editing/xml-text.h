/* Changes XML in place, as text. A document that went through libxml2 and back would keep its
 * comments, but lose the spacing and quotes within its tags. The text must be well-formed UTF-8.
 * After a change, scan it again: the offsets have moved. */
#pragma once

#include <glib.h>

typedef struct {
  char *name, *value; /* the value is decoded */
  gsize start;        /* of the space before its name */
  gsize open, end;    /* its first quote, and just after its last */
} TextAttribute;

typedef struct {
  char *name;
  gsize start, end;
  gsize attributes_end;
  gsize content, close; /* between its tags; both are @end in <name/> */
  GArray *attributes;
  GPtrArray *children;
} TextElement;

/* The root element. */
TextElement *xml_text_scan (const char *text);
void text_element_free (TextElement *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (TextElement, text_element_free)

/* NULL if it is absent. */
const char *text_element_attribute (const TextElement *self, const char *name);

/* The last child of that name whose @attribute has @value, or NULL. @attribute may be NULL. */
TextElement *text_element_find (const TextElement *self, const char *name, const char *attribute,
                                const char *value);

/* An empty element, from pairs of name and value that end with a NULL name. */
G_GNUC_NULL_TERMINATED char *xml_text_element (const char *element, ...);

/* A NULL @value removes the attribute. */
void xml_text_set (GString *text, const TextElement *element, const char *name, const char *value);

/* Puts @markup on a line of its own after @sibling, or first in @parent if that is NULL. */
void xml_text_insert (GString *text, const TextElement *parent, const TextElement *sibling,
                      const char *markup);

/* Puts @markup before @sibling and the comments that stand directly above it. */
void xml_text_insert_before (GString *text, const TextElement *sibling, const char *markup);

/* Removes the element, and its line if that is left empty. Comments round it stay. */
void xml_text_remove (GString *text, const TextElement *element);

/* Removes the element with the comments directly above it and at the end of its line, and returns
 * them all. */
char *xml_text_cut (GString *text, const TextElement *element);

/* Turns <name></name> into <name/>, if nothing but space is between the tags. */
void xml_text_collapse (GString *text, const TextElement *element);
