#include "workflow-edit.h"

#include "xml-text.h"

#include <smap.h>

/* Text that is being changed, and where its elements stand now. */
typedef struct {
  GString *text;
  TextElement *root;
} Draft;

static Draft
begin (const char *text)
{
  return (Draft){ g_string_new (text), xml_text_scan (text) };
}

static void
rescan (Draft *draft)
{
  text_element_free (draft->root);
  draft->root = xml_text_scan (draft->text->str);
}

static char *
finish (Draft *draft)
{
  text_element_free (draft->root);
  return g_string_free (draft->text, FALSE);
}

static TextElement *
find_step (const Draft *draft, const char *id)
{
  return text_element_find (draft->root, "step", id ? "id" : NULL, id);
}

static TextElement *
find_parameter (const Draft *draft, const char *step, const char *name)
{
  return text_element_find (find_step (draft, step), "param", name ? "name" : NULL, name);
}

static TextElement *
nth_child (const Draft *draft, const char *name, guint index)
{
  for (guint i = 0; i < draft->root->children->len; i++) {
    TextElement *child = draft->root->children->pdata[i];
    if (g_str_equal (child->name, name) && index-- == 0)
      return child;
  }
  return NULL;
}

static void
set (Draft *draft, const TextElement *element, const char *name, const char *value)
{
  xml_text_set (draft->text, element, name, value);
  rescan (draft);
}

static void
remove_element (Draft *draft, const TextElement *element)
{
  xml_text_remove (draft->text, element);
  rescan (draft);
}

/* All of them, with no @name. */
static void
remove_parameters (Draft *draft, const char *step, const char *name)
{
  for (const TextElement *parameter; (parameter = find_parameter (draft, step, name));)
    remove_element (draft, parameter);
  xml_text_collapse (draft->text, find_step (draft, step));
  rescan (draft);
}

char *
workflow_edit_set_parameter (const char *text, const char *step, const char *name,
                             const char *value)
{
  Draft draft = begin (text);
  if (!find_step (&draft, step))
    return finish (&draft);
  const TextElement *old = find_parameter (&draft, step, name);
  if (!value) {
    remove_parameters (&draft, step, name);
  } else if (!old) {
    g_autofree char *markup = xml_text_element ("param", "name", name, "value", value, NULL);
    xml_text_insert (draft.text, find_step (&draft, step), find_parameter (&draft, step, NULL),
                     markup);
  } else if (g_strcmp0 (text_element_attribute (old, "value"), value) != 0) {
    set (&draft, old, "value", value);
    set (&draft, find_parameter (&draft, step, name), "sha256", NULL);
  }
  /* A recorded `relative` is of the earlier file, or from the earlier folder. */
  if (old && value)
    set (&draft, find_parameter (&draft, step, name), "relative", NULL);
  return finish (&draft);
}

char *
workflow_edit_set_plugin (const char *text, const char *step, const char *plugin)
{
  Draft draft = begin (text);
  if (find_step (&draft, step)) {
    remove_parameters (&draft, step, NULL);
    set (&draft, find_step (&draft, step), "plugin", plugin);
  }
  return finish (&draft);
}

char *
workflow_edit_set_from (const char *text, const char *step, const char *from)
{
  Draft draft = begin (text);
  if (find_step (&draft, step))
    set (&draft, find_step (&draft, step), "from", from);
  return finish (&draft);
}

char *
workflow_edit_free_id (const char *text, const char *wanted)
{
  g_autoptr (TextElement) root = xml_text_scan (text);
  g_autofree char *stem = g_strconcat (g_ascii_isalpha (*wanted) ? "" : "step-", wanted, NULL);
  char *id = g_strdup (g_strcanon (stem, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_-", '-'));
  for (guint number = 2; text_element_find (root, "step", "id", id); number++)
    workflow_edit_take (&id, g_strdup_printf ("%s-%u", stem, number));
  return id;
}

char *
workflow_edit_add_step (const char *text, const char *id, const char *plugin, const char *after)
{
  Draft draft = begin (text);
  g_autofree char *markup = xml_text_element ("step", "id", id, "plugin", plugin, NULL);
  if (find_step (&draft, after))
    xml_text_insert (draft.text, draft.root, find_step (&draft, after), markup);
  return finish (&draft);
}

char *
workflow_edit_remove_step (const char *text, const char *step)
{
  Draft draft = begin (text);
  const TextElement *element = find_step (&draft, step);
  if (!element)
    return finish (&draft);
  guint index = 0;
  while (nth_child (&draft, "step", index) != element)
    index++;
  g_autofree char *from = g_strdup (text_element_attribute (element, "from"));
  g_autofree char *above =
      index ? g_strdup (text_element_attribute (nth_child (&draft, "step", index - 1), "id"))
            : NULL;
  remove_element (&draft, element);
  element = nth_child (&draft, "step", index);
  if (element && !text_element_attribute (element, "from"))
    set (&draft, element, "from", from);
  while ((element = text_element_find (draft.root, "step", "from", step)))
    set (&draft, element, "from", from && !g_str_equal (from, step) ? from : above);
  while ((element = text_element_find (draft.root, "require", "step", step)))
    remove_element (&draft, element);
  return finish (&draft);
}

char *
workflow_edit_move_step (const char *text, const char *step, guint index)
{
  Draft draft = begin (text);
  const TextElement *element = find_step (&draft, step), *place = nth_child (&draft, "step", index);
  if (!element || !place || element == place)
    return finish (&draft);
  g_autofree char *markup = xml_text_cut (draft.text, element);
  rescan (&draft);
  if (index == 0)
    xml_text_insert_before (draft.text, nth_child (&draft, "step", 0), markup);
  else
    xml_text_insert (draft.text, draft.root, nth_child (&draft, "step", index - 1), markup);
  return finish (&draft);
}

char *
workflow_edit_remove_requirement (const char *text, guint index)
{
  Draft draft = begin (text);
  if (nth_child (&draft, "require", index))
    remove_element (&draft, nth_child (&draft, "require", index));
  return finish (&draft);
}

gboolean
workflow_edit_check_paths (const char *const *paths, GError **error)
{
  for (guint i = 0; paths && paths[i]; i++)
    if (!g_utf8_validate (paths[i], -1, NULL) ||
        g_regex_match_simple ("[\\x01-\\x1f]", paths[i], 0, 0)) {
      g_autofree char *name = g_filename_display_name (paths[i]);
      smap_fail (error, SMAP_ERROR_INPUT,
                 "a workflow cannot name %s, as that is not plain UTF-8 text; rename it", name);
      return FALSE;
    }
  return TRUE;
}

char *
workflow_edit_set_inputs (const char *text, const char *const *paths)
{
  Draft draft = begin (text);
  guint count = 0;
  for (; paths && paths[count]; count++) {
    const TextElement *old = nth_child (&draft, "input", count);
    g_autofree char *markup = xml_text_element ("input", "path", paths[count], NULL);
    if (!old && count > 0) {
      xml_text_insert (draft.text, draft.root, nth_child (&draft, "input", count - 1), markup);
    } else if (!old) {
      xml_text_insert_before (draft.text, nth_child (&draft, "step", 0), markup);
    } else if (g_strcmp0 (text_element_attribute (old, "path"), paths[count]) != 0) {
      set (&draft, old, "path", paths[count]);
      xml_text_set (draft.text, nth_child (&draft, "input", count), "sha256", NULL);
    }
    rescan (&draft);
    set (&draft, nth_child (&draft, "input", count), "relative", NULL);
  }
  while (nth_child (&draft, "input", count))
    remove_element (&draft, nth_child (&draft, "input", count));
  return finish (&draft);
}

static char *
set_on_root (const char *text, const char *name, const char *value)
{
  Draft draft = begin (text);
  set (&draft, draft.root, name, value && *value ? value : NULL);
  return finish (&draft);
}

char *
workflow_edit_set_seed (const char *text, guint64 seed)
{
  g_autofree char *number = g_strdup_printf ("%" G_GUINT64_FORMAT, seed);
  return set_on_root (text, "seed", number);
}

char *
workflow_edit_set_title (const char *text, const char *title)
{
  return set_on_root (text, "title", title);
}

static char *
set_on_view (const char *text, const char *name, const char *value)
{
  Draft draft = begin (text);
  const TextElement *view = nth_child (&draft, "view", 0);
  const GPtrArray *children = draft.root->children;
  if (view) {
    set (&draft, view, name, value && *value ? value : NULL);
    view = nth_child (&draft, "view", 0);
    if (view->attributes->len == 0 && view->content == view->end)
      remove_element (&draft, view);
  } else if (value && *value) {
    g_autofree char *markup = xml_text_element ("view", name, value, NULL);
    xml_text_insert (draft.text, draft.root, children->pdata[children->len - 1], markup);
  }
  return finish (&draft);
}

char *
workflow_edit_set_filter (const char *text, const char *filter)
{
  return set_on_view (text, "filter", filter);
}

char *
workflow_edit_set_page (const char *text, const char *page)
{
  return set_on_view (text, "page", page);
}

char *
workflow_edit_copy_view (const char *text, const char *other)
{
  Draft draft = begin (text);
  g_autoptr (TextElement) root = xml_text_scan (other);
  const TextElement *view = text_element_find (root, "view", NULL, NULL),
                    *old = nth_child (&draft, "view", 0);
  const GPtrArray *children = draft.root->children;
  g_autofree char *markup = view ? g_strndup (other + view->start, view->end - view->start) : NULL;
  if (old) {
    g_string_erase (draft.text, (gssize) old->start, (gssize) (old->end - old->start));
    g_string_insert (draft.text, (gssize) old->start, markup ? markup : "");
  } else if (markup) {
    xml_text_insert (draft.text, draft.root, children->pdata[children->len - 1], markup);
  }
  return finish (&draft);
}

void
workflow_edit_take (char **text, char *edited)
{
  g_free (*text);
  *text = edited;
}
