#include "bookmarks.h"
#include "stored-file.h"

#define BOOKMARKS_VERSION 1

static gboolean
read_feedback (Feedback *feedback, const xmlNode *node, GError **error)
{
  feedback->is_used = xml_attribute (node, "used") != NULL;
  if (!stored_time (node, "made", &feedback->made, error))
    return FALSE;
  feedback->used = feedback->made;
  return stored_time (node, "used", &feedback->used, error) &&
         stored_number (node, "period", &feedback->period, error) &&
         stored_number (node, "uses", &feedback->uses, error) &&
         stored_number (node, "earlier-weight", &feedback->earlier, error);
}

static gboolean read_folder (Bookmarks *self, Bookmark *folder, xmlNode *parent, GError **error);

static gboolean
read_bookmark (Bookmarks *self, Bookmark *folder, xmlNode *node, GError **error)
{
  gboolean is_folder = xml_is (node, "folder");
  if (!is_folder && !stored_expect (node, "bookmark", error))
    return FALSE;
  const char *id = stored_text (node, "id", error);
  const char *name = id ? stored_text (node, "name", error) : NULL;
  if (!name)
    return FALSE;
  if (!*id || bookmarks_find (self, id))
    return xml_refuse (node, error, "the id '%s' is empty or used twice; give it another", id);
  Bookmark *bookmark = bookmarks_add (self, folder, name, NULL, 0);
  view_state_set_text (&bookmark->id, id);
  if (is_folder)
    return read_folder (self, bookmark, node, error);
  bookmark->view = saved_view_read (node, error);
  if (!bookmark->view)
    return FALSE;
  /* It would be lost at the next writing. */
  const xmlNode *stray = saved_view_next (node);
  if (stray)
    return xml_refuse (stray, error, "<%s> does not belong here; remove it",
                       (const char *) stray->name);
  return read_feedback (&bookmark->feedback, node, error);
}

static gboolean
read_folder (Bookmarks *self, Bookmark *folder, xmlNode *parent, GError **error)
{
  for (xmlNode *node = xmlFirstElementChild (parent); node; node = xmlNextElementSibling (node))
    if (!read_bookmark (self, folder, node, error))
      return FALSE;
  return TRUE;
}

Bookmarks *
bookmarks_read (const char *path, gboolean may_be_absent, GError **error)
{
  g_autoptr (xmlDoc) document =
      stored_read (path, "bookmarks", BOOKMARKS_VERSION, may_be_absent, error);
  g_autoptr (Bookmarks) self = bookmarks_new ();
  xmlNode *root = xmlDocGetRootElement (document);
  return document && stored_time (root, "iteration", &self->iteration, error) &&
                 read_folder (self, NULL, root, error)
             ? g_steal_pointer (&self)
             : NULL;
}

static void
write_feedback (const Feedback *feedback, xmlNode *node)
{
  stored_set_time (node, "made", feedback->made);
  if (feedback->is_used)
    stored_set_time (node, "used", feedback->used);
  xml_set_number (node, "period", feedback->period);
  xml_set_number (node, "uses", feedback->uses);
  xml_set_number (node, "earlier-weight", feedback->earlier);
}

/* With a NULL @bookmark, all that are at the top. */
static void
write_bookmark (const Bookmarks *self, const Bookmark *bookmark, xmlNode *parent,
                gboolean is_private)
{
  xmlNode *node = !bookmark ? parent
                            : xml_add (parent, bookmark->view ? "bookmark" : "folder", NULL, "id",
                                       bookmark->id, "name", bookmark->name, NULL);
  if (bookmark && bookmark->view) {
    if (is_private)
      write_feedback (&bookmark->feedback, node);
    saved_view_write (bookmark->view, node);
    return;
  }
  for (guint i = 0; i < self->all->len; i++)
    if (((Bookmark *) self->all->pdata[i])->folder == bookmark)
      write_bookmark (self, self->all->pdata[i], node, is_private);
}

gboolean
bookmarks_write (const Bookmarks *self, const char *path, GError **error)
{
  g_autoptr (xmlDoc) document = xml_file_new ("bookmarks", BOOKMARKS_VERSION);
  if (self->iteration > 0)
    stored_set_time (xmlDocGetRootElement (document), "iteration", self->iteration);
  write_bookmark (self, NULL, xmlDocGetRootElement (document), TRUE);
  return stored_write (document, path, error);
}

gboolean
bookmarks_export (const Bookmarks *self, const Bookmark *part, const char *path, GError **error)
{
  g_autoptr (xmlDoc) document = xml_file_new ("bookmarks", BOOKMARKS_VERSION);
  write_bookmark (self, part, xmlDocGetRootElement (document), FALSE);
  return stored_write (document, path, error);
}
