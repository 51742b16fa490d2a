#include "study.h"

#include "engine/folders.h"
#include "engine/installation.h"
#include "factors.h"
#include "values/values.h"

enum {
  STUDY_VERSION = 1,
  MOST_SEEDS = 10000
};

void
request_clear (Request *self)
{
  g_free (self->path);
  g_free (self->text);
  g_strfreev (self->inputs);
  g_free (self->seeds);
  g_free (self->classes);
  g_free (self->filter);
}

static char *
shipped_file (const char *name)
{
  g_autofree char *folder = workflow_folder ();
  return g_build_filename (folder, name, NULL);
}

char **
shipped_studies (void)
{
  g_autofree char *folder = shipped_file ("studies");
  return xml_files_in (folder);
}

gboolean
request_locate (Request *self, const char *path_or_name, GError **error)
{
  g_auto (GStrv) names = shipped_studies ();
  if (g_file_test (path_or_name, G_FILE_TEST_EXISTS) &&
      !g_file_test (path_or_name, G_FILE_TEST_IS_DIR)) {
    self->path = g_strdup (path_or_name);
  } else if (g_strv_contains ((const char *const *) names, path_or_name)) {
    g_autofree char *file = g_strdup_printf ("studies/%s.xml", path_or_name);
    self->path = shipped_file (file);
  } else {
    g_autofree char *cure = smap_suggest (path_or_name, (const char *const *) names);
    smap_fail (error, SMAP_ERROR_USAGE, "'%s' is neither a file nor a shipped study; %s",
               path_or_name, cure);
    return FALSE;
  }
  g_autoptr (xmlDoc) document = xml_file_read (self->path, error);
  if (!document && !g_str_has_suffix (self->path, ".xml"))
    g_prefix_error (error, "the study comes before the input, as in `smap compare rankers FILE`: ");
  gsize length = 0;
  if (!document || !g_file_get_contents (self->path, &self->text, &length, error))
    return FALSE;
  if (strlen (self->text) < length)
    smap_fail (error, SMAP_ERROR_USAGE, "%s: a study must be UTF-8; save it so", self->path);
  return strlen (self->text) == length;
}

char *
study_origin (const Study *self, const xmlNode *node)
{
  return g_strdup_printf ("%s:%ld",
                          node->doc == self->defaults ? "the defaults" : self->request->path,
                          xmlGetLineNo (node));
}

gboolean
study_blame (const Study *self, const xmlNode *node, GError **error)
{
  g_autofree char *origin = study_origin (self, node);
  g_prefix_error (error, "%s: ", origin);
  return FALSE;
}

GPtrArray *
elements_named (xmlNode *parent, const char *name)
{
  GPtrArray *nodes = g_ptr_array_new ();
  for (xmlNode *node = xmlFirstElementChild (parent); node; node = xmlNextElementSibling (node))
    if (xml_is (node, name))
      g_ptr_array_add (nodes, node);
  return nodes;
}

static gboolean
add_seeds (GArray *seeds, const char *range)
{
  g_auto (GStrv) ends = g_strsplit (range, "-", 2);
  guint64 first, last;
  if (!g_ascii_string_to_unsigned (ends[0], 10, 0, G_MAXUINT64, &first, NULL) ||
      !g_ascii_string_to_unsigned (ends[ends[1] != NULL], 10, first, G_MAXUINT64, &last, NULL) ||
      last - first >= MOST_SEEDS - seeds->len)
    return FALSE;
  for (guint i = 0; i < seeds->len; i++)
    if (g_array_index (seeds, guint64, i) >= first && g_array_index (seeds, guint64, i) <= last)
      return FALSE;
  for (guint64 offset = 0; offset <= last - first; offset++)
    g_array_append_vals (seeds, &(guint64){ first + offset }, 1);
  return TRUE;
}

static gboolean
read_seeds (Study *self, GError **error)
{
  const char *given = self->request->seeds;
  const char *text = given ? given : xml_attribute (self->root, "seeds");
  g_autofree char *spaced = g_strdelimit (g_strdup (text ? text : "1"), ",", ' ');
  g_auto (GStrv) ranges = split_at_blanks (spaced);
  gboolean sound = ranges[0] != NULL;
  for (guint i = 0; ranges[i] && sound; i++)
    sound = add_seeds (self->seeds, ranges[i]);
  if (sound)
    return TRUE;
  smap_fail (error, SMAP_ERROR_USAGE,
             "'%s' is not a list of seeds; write up to %d different ones, as 1-5 or 1,4,9", text,
             MOST_SEEDS);
  return !given && study_blame (self, self->root, error);
}

static gboolean
check_document (const Study *self, GError **error)
{
  if (xml_is (self->root, "workflow"))
    return xml_refuse (self->root, error,
                       "this is not a study but a workflow; give it to `smap run`");
  if (!xml_file_check_root (self->document, "study", STUDY_VERSION, error))
    return FALSE;
  g_autofree char *schema_path = shipped_file ("study.rng");
  g_autoptr (xmlDoc) schema = xml_file_read (schema_path, error);
  return schema && xml_file_check_names (self->document, schema, error) &&
         xml_file_validate (self->document, schema, error);
}

static void
read_names (Study *self)
{
  g_autofree char *absolute = g_canonicalize_filename (self->request->path, NULL);
  self->folder = g_path_get_dirname (absolute);
  self->name = g_path_get_basename (absolute);
  if (g_str_has_suffix (self->name, ".xml"))
    *strrchr (self->name, '.') = '\0';
  const char *title = xml_attribute (self->root, "title");
  self->title = g_utf8_make_valid (title ? title : self->name, -1);
  g_autofree char *text = xml_content (xml_find_child (self->root, "description", NULL, NULL));
  g_auto (GStrv) words = split_at_blanks (text);
  self->description = g_strjoinv (" ", words);
}

Study *
study_read (const Request *request, GError **error)
{
  g_autoptr (Study) self = g_new0 (Study, 1);
  self->request = request;
  self->seeds = g_array_new (FALSE, FALSE, sizeof (guint64));
  g_autofree char *defaults = shipped_file ("studies/common/defaults.xml");
  self->defaults = xml_file_read (defaults, error);
  if (self->defaults)
    self->document = xml_file_parse (request->text, strlen (request->text), request->path, error);
  if (!self->document)
    return NULL;
  self->root = xmlDocGetRootElement (self->document);
  if (!check_document (self, error) || !read_seeds (self, error))
    return NULL;
  read_names (self);
  self->factors = factors_read (self, error);
  return self->factors ? g_steal_pointer (&self) : NULL;
}

void
study_free (Study *self)
{
  g_free (self->name);
  g_free (self->title);
  g_free (self->description);
  g_free (self->folder);
  xmlFreeDoc (self->document);
  xmlFreeDoc (self->defaults);
  g_clear_pointer (&self->factors, g_ptr_array_unref);
  g_array_unref (self->seeds);
  g_free (self);
}
