/* One record of an XML or JSON file, as a small tree that can be asked for paths. */
#pragma once

#include <glib.h>

typedef enum {
  ELEMENT_PARENT, /* an XML element or a JSON object */
  ELEMENT_ARRAY,
  ELEMENT_ATTRIBUTE,
  ELEMENT_TEXT, /* XML character data or a JSON string */
  ELEMENT_NUMBER,
  ELEMENT_BOOLEAN,
  ELEMENT_NULL,
} ElementKind;

/* @name is an XML name without its prefix, or a JSON key; the members of an array have the array's
 * name, and XML character data has "". A record's @parent is what stands around it in the file,
 * with its attributes but none of its other content. */
typedef struct Element Element;
struct Element {
  ElementKind kind;
  guint line;
  Element *parent, *first, *last, *next;
  char *text;
  char name[];
};

Element *element_new (ElementKind kind, const char *name, guint line);
void element_append (Element *parent, Element *child);
void element_free (Element *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Element, element_free)

gboolean element_is (const Element *self, const char *name);

/* A path is names parted by "/". It passes through JSON arrays as through repeated XML elements.
 * "@" marks an attribute, "*" is any name, and [path=text] keeps the elements in which that path
 * has that text: "ArticleIdList/ArticleId[@IdType=doi]". Each of these takes a NULL @self. */
Element *element_find (Element *self, const char *path);

/* Every match, in the order of the file. The array does not own them. */
GPtrArray *element_find_all (Element *self, const char *path);

/* The value, or all the text within, in order and untrimmed. It lives as long as the element. */
const char *element_text (Element *self);

/* The text of the first match, or NULL if there is none or it is a JSON null. */
const char *element_get (Element *self, const char *path);
