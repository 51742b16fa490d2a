#include "saved-view.h"

#include "document/paths.h"
#include "editing/workflow-edit.h"
#include "session/view-text.h"
#include "stored-file.h"

SavedView *
saved_view_new (Session *session)
{
  g_autoptr (ViewState) state = view_state_for (session_view (session), session_workflow (session));
  for (guint i = 0; i < state->panes->len; i++)
    ((Pane *) state->panes->pdata[i])->pointer = (SmapPoint){ NAN, NAN };
  SavedView *self = g_new (SavedView, 1);
  *self = (SavedView){ g_canonicalize_filename (session_path (session), NULL),
                       g_strdup (session_text (session)), xmlNewNode (NULL, BAD_CAST "view") };
  view_state_write (state, self->view);
  return self;
}

void
saved_view_free (SavedView *self)
{
  g_free (self->path);
  g_free (self->text);
  xmlFreeNode (self->view);
  g_free (self);
}

void
saved_view_write (const SavedView *self, xmlNode *parent)
{
  xml_add (parent, "workflow", self->text, "path", self->path, NULL);
  xmlAddChild (parent, xmlDocCopyNode (self->view, parent->doc, TRUE));
}

SavedView *
saved_view_read (xmlNode *parent, GError **error)
{
  xmlNode *workflow = xmlFirstElementChild (parent), *view = xmlNextElementSibling (workflow);
  if (!view || !xml_is (workflow, "workflow") || !xml_is (view, "view")) {
    xml_refuse (parent, error, "<%s> must begin with a <workflow> and a <view>; remove it",
                (const char *) parent->name);
    return NULL;
  }
  const char *path = stored_text (workflow, "path", error);
  if (!path)
    return NULL;
  SavedView *self = g_new (SavedView, 1);
  *self = (SavedView){ g_strdup (path), xml_content (workflow), xmlCopyNode (view, TRUE) };
  return self;
}

xmlNode *
saved_view_next (xmlNode *parent)
{
  return xmlNextElementSibling (xmlNextElementSibling (xmlFirstElementChild (parent)));
}

/* Within a workflow, so that the workflow's schema checks it. */
ViewState *
saved_view_state (const SavedView *self, GError **error)
{
  g_autofree char *view = xml_to_text (self->view);
  g_autofree char *text = g_strconcat ("<workflow version='1'><step id='load' plugin='auto'/>",
                                       view, "</workflow>", NULL);
  g_autoptr (Workflow) holder = workflow_parse (text, "the saved <view>", error);
  return holder ? view_state_copy (holder->view) : NULL;
}

static gboolean
have_same_name (const char *a, const char *b)
{
  g_autofree char *one = g_path_get_basename (a), *other = g_path_get_basename (b);
  return g_str_equal (one, other);
}

static const char *
find_input (const char *path, const GPtrArray *open, GError **error)
{
  if (g_file_test (path, G_FILE_TEST_EXISTS))
    return path;
  for (guint i = 0; i < open->len; i++)
    if (have_same_name (path, ((Input *) open->pdata[i])->path))
      return ((Input *) open->pdata[i])->path;
  return smap_fail (error, SMAP_ERROR_INPUT,
                    "it shows %s, which is not there; open a file of that name, and try again in "
                    "its window",
                    path);
}

/* A file of the name that @path has, as a new path: one that a step of @session uses, else one
 * beside those, its inputs or its workflow. NULL if there is none. */
static char *
find_namesake (const char *path, Session *session)
{
  const Workflow *open = session_workflow (session);
  g_autoptr (GPtrArray) known = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < open->settings->len; i++) {
    char *file = setting_file (open->settings->pdata[i], open, session_registry (session));
    if (file)
      g_ptr_array_insert (known, have_same_name (file, path) ? 0 : -1, file);
  }
  for (guint i = 0; i < open->inputs->len; i++)
    g_ptr_array_add (known,
                     g_canonicalize_filename (((Input *) open->inputs->pdata[i])->path, NULL));
  g_ptr_array_add (known, g_canonicalize_filename (session_path (session), NULL));
  g_autofree char *name = g_path_get_basename (path);
  for (guint i = 0; i < known->len; i++) {
    g_autofree char *folder = g_path_get_dirname (known->pdata[i]);
    g_autofree char *found = g_build_filename (folder, name, NULL);
    if (g_file_test (found, G_FILE_TEST_EXISTS) &&
        workflow_edit_check_paths ((const char *[]){ found, NULL }, NULL))
      return g_steal_pointer (&found);
  }
  return NULL;
}

/* Edits *@text, which is that of @saved. A file that is found nowhere is left to its step, which
 * names it and offers to choose another. */
static void
follow_moved_files (char **text, const Workflow *saved, Session *session)
{
  for (guint i = 0; i < saved->settings->len; i++) {
    const Setting *setting = saved->settings->pdata[i];
    g_autofree char *path = setting_file (setting, saved, session_registry (session));
    g_autofree char *found =
        path && !g_file_test (path, G_FILE_TEST_EXISTS) ? find_namesake (path, session) : NULL;
    if (found)
      workflow_edit_take (text,
                          workflow_edit_set_parameter (*text, setting->step, setting->name, found));
  }
}

char *
saved_view_workflow (const SavedView *self, Session *session, gboolean *is_here, GError **error)
{
  g_autoptr (Workflow) saved = workflow_parse (self->text, self->path, error);
  if (!saved)
    return NULL;
  g_autofree char *here = g_canonicalize_filename (session_path (session), NULL);
  const GPtrArray *open = session_workflow (session)->inputs;
  *is_here = saved->inputs->len == open->len &&
             (g_str_equal (here, self->path) ||
              (have_same_name (here, self->path) && !g_file_test (self->path, G_FILE_TEST_EXISTS)));
  g_autofree const char **paths = g_new0 (const char *, saved->inputs->len + 1);
  gboolean has_moved =
      !g_file_test (self->path, G_FILE_TEST_EXISTS) && !g_str_equal (here, self->path);
  for (guint i = 0; i < saved->inputs->len; i++) {
    const char *path = ((Input *) saved->inputs->pdata[i])->path;
    paths[i] = find_input (path, open, error);
    if (!paths[i])
      return NULL;
    has_moved |= !g_str_equal (paths[i], path);
    *is_here = *is_here && g_str_equal (paths[i], ((Input *) open->pdata[i])->path);
  }
  char *text = has_moved ? workflow_edit_set_inputs (self->text, paths) : g_strdup (self->text);
  follow_moved_files (&text, saved, session);
  return text;
}
