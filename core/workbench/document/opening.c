#include "opening.h"

#include "editing/workflow-edit.h"
#include "editing/xml-text.h"
#include "engine/installation.h"
#include "xml/xml-file.h"

#include <libxml/xmlreader.h>

void
opening_free (Opening *self)
{
  g_free (self->text);
  g_free (self->path);
  g_free (self->file);
  g_free (self->stamp);
  g_strfreev (self->inputs);
  g_free (self);
}

char *
shipped_path (const char *name)
{
  g_autofree char *folder = workflow_folder ();
  return g_strdup_printf ("%s/%s.xml", folder, name);
}

gboolean
is_shipped (const char *path)
{
  g_autofree char *folder = workflow_folder (), *parent = g_path_get_dirname (path);
  g_autofree char *shipped = realpath (folder, NULL), *file = realpath (path, NULL);
  g_autofree char *home = file ? g_path_get_dirname (file) : realpath (parent, NULL);
  return shipped && home && g_str_has_prefix (home, shipped) &&
         strchr ("/", home[strlen (shipped)]);
}

/* Reads only as far as the first tag, since data may be XML too, and huge. */
static gboolean
has_workflow_root (const char *path)
{
  xmlTextReader *reader =
      xmlReaderForFile (path, NULL, XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING);
  while (reader && xmlTextReaderRead (reader) == 1 &&
         xmlTextReaderNodeType (reader) != XML_READER_TYPE_ELEMENT)
    continue;
  gboolean found = reader && xmlStrEqual (xmlTextReaderConstName (reader), BAD_CAST "workflow");
  xmlFreeTextReader (reader);
  return found;
}

gboolean
names_workflow (const char *name)
{
  g_autofree char *path = g_file_test (name, G_FILE_TEST_IS_DIR)
                              ? g_build_filename (name, "run.xml", NULL)
                              : g_canonicalize_filename (name, NULL);
  return g_file_test (path, G_FILE_TEST_IS_REGULAR) ? has_workflow_root (path)
                                                    : !g_file_test (name, G_FILE_TEST_EXISTS);
}

/* The edits need UTF-8, so a file in another encoding is converted. */
static char *
read_text (const char *path, char **stamp, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autofree char *bytes = NULL;
  gsize length;
  if (!g_file_load_contents (file, NULL, &bytes, &length, stamp, error))
    return NULL;
  g_autoptr (xmlDoc) document = xml_file_parse (bytes, length, path, error);
  if (!document)
    return NULL;
  if (g_utf8_validate (bytes, (gssize) length, NULL) &&
      (!document->encoding || xmlStrcasecmp (document->encoding, BAD_CAST "UTF-8") == 0))
    return g_steal_pointer (&bytes);
  return xml_file_to_text (document, FALSE);
}

/* The timings and outputs of a recorded run are not true of what is made from it. */
static gboolean
drop_record (char **text)
{
  g_autoptr (TextElement) root = xml_text_scan (*text);
  const TextElement *record = text_element_find (root, "run", NULL, NULL);
  if (!record)
    return FALSE;
  GString *rest = g_string_new (*text);
  xml_text_remove (rest, record);
  workflow_edit_take (text, g_string_free (rest, FALSE));
  return TRUE;
}

static gboolean
read_workflow (Opening *self, const char *workflow, GError **error)
{
  g_autofree char *record = g_build_filename (workflow, "run.xml", NULL);
  g_autofree char *found =
      workflow_locate (g_file_test (record, G_FILE_TEST_EXISTS) ? record : workflow, error);
  self->text = found ? read_text (found, &self->stamp, error) : NULL;
  g_autoptr (Workflow) parsed = self->text ? workflow_parse (self->text, found, error) : NULL;
  if (!parsed)
    return FALSE;
  self->path = g_canonicalize_filename (found, NULL);
  if (!drop_record (&self->text) && !is_shipped (self->path))
    self->file = g_strdup (self->path);
  if (self->inputs)
    workflow_edit_take (&self->text,
                        workflow_edit_set_inputs (self->text, (const char *const *) self->inputs));
  return TRUE;
}

Opening *
opening_new (const char *workflow, const char *const *inputs, GError **error)
{
  g_autoptr (Opening) self = g_new0 (Opening, 1);
  if (inputs && inputs[0]) {
    self->inputs = g_new0 (char *, g_strv_length ((char **) inputs) + 1);
    for (guint i = 0; inputs[i]; i++)
      self->inputs[i] = g_canonicalize_filename (inputs[i], NULL);
  }
  if (!workflow_edit_check_paths ((const char *const *) self->inputs, error))
    return NULL;
  return !workflow || read_workflow (self, workflow, error) ? g_steal_pointer (&self) : NULL;
}
