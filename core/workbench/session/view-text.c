#include "view-text.h"

#include "xml/xml-file.h"

ViewState *
view_state_for (const ViewState *state, const Workflow *workflow)
{
  ViewState *copy = view_state_copy (state);
  for (guint i = copy->panes->len; i-- > 0;) {
    gboolean exists = FALSE;
    for (guint j = 0; j < workflow->steps->len; j++)
      exists |= g_str_equal (((Step *) workflow->steps->pdata[j])->id,
                             ((Pane *) copy->panes->pdata[i])->step);
    if (!exists)
      g_ptr_array_remove_index (copy->panes, i);
  }
  return copy;
}

static xmlNode *
blank (int depth)
{
  g_autofree char *text = g_strdup_printf ("\n%*s", 2 * depth, "");
  return xmlNewText (BAD_CAST text);
}

/* Each child on a line of its own. */
static void
indent (xmlNode *node, int depth)
{
  if (!node->children || node->children->type == XML_TEXT_NODE)
    return;
  for (xmlNode *child = node->children; child; child = child->next) {
    xmlAddPrevSibling (child, blank (depth + 1));
    indent (child, depth + 1);
  }
  xmlAddChild (node, blank (depth));
}

static void
move_comments (xmlNode *from, xmlNode *to)
{
  for (xmlNode *child = from->children; child; child = child->next)
    if (child->type == XML_COMMENT_NODE)
      xmlAddChild (to, xmlCopyNode (child, TRUE));
    else if (child->type == XML_ELEMENT_NODE)
      move_comments (child, to);
}

/* Text that says the same is left as its author spaced it. */
static gboolean
says_the_same (xmlNode *written, const ViewState *state)
{
  g_autoptr (ViewState) said = written ? view_state_read (written, NULL) : view_state_new ();
  g_autofree char *before = said ? view_state_to_text (said) : NULL,
                  *after = view_state_to_text (state);
  return g_strcmp0 (before, after) == 0;
}

char *
text_with_view (const char *text, const ViewState *state)
{
  g_autoptr (xmlDoc) document = xml_file_parse (text, strlen (text), "", NULL);
  xmlNode *root = xmlDocGetRootElement (document), *old = xml_find_child (root, "view", NULL, NULL);
  if (says_the_same (old, state))
    return g_strdup (text);
  xmlNode *view = xmlNewDocNode (document, NULL, BAD_CAST "view", NULL);
  view_state_write (state, view);
  if (old) {
    xml_set (view, "page", xml_attribute (old, "page"));
    xml_set (view, "filter", xml_attribute (old, "filter"));
    move_comments (old, view);
    xmlFreeNode (xmlReplaceNode (old, view));
  } else {
    xmlAddChild (root, blank (1));
    xmlAddChild (root, view);
    xmlAddChild (root, blank (0));
  }
  indent (view, 1);
  return xml_file_to_text (document, FALSE);
}
