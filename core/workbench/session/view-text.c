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
says_the_same (xmlNode *written, xmlNode *made)
{
  g_autoptr (ViewState) state = written ? view_state_read (written, "", NULL) : view_state_new ();
  if (!state)
    return FALSE;
  xmlNode *again = xmlNewNode (NULL, BAD_CAST "view");
  view_state_write (state, again);
  xmlBuffer *texts[] = { xmlBufferCreate (), xmlBufferCreate () };
  xmlNodeDump (texts[0], made->doc, made, 0, FALSE);
  xmlNodeDump (texts[1], made->doc, again, 0, FALSE);
  gboolean same = xmlStrEqual (xmlBufferContent (texts[0]), xmlBufferContent (texts[1]));
  xmlBufferFree (texts[0]);
  xmlBufferFree (texts[1]);
  xmlFreeNode (again);
  return same;
}

char *
text_with_view (const char *text, const ViewState *state)
{
  g_autoptr (xmlDoc) document = xml_file_parse (text, strlen (text), "", NULL);
  xmlNode *root = xmlDocGetRootElement (document), *old = xmlFirstElementChild (root);
  while (old && !xml_is (old, "view"))
    old = xmlNextElementSibling (old);
  xmlNode *view = xmlNewDocNode (document, NULL, BAD_CAST "view", NULL);
  view_state_write (state, view);
  if (says_the_same (old, view)) {
    xmlFreeNode (view);
    return g_strdup (text);
  }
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
  xmlChar *written;
  int length;
  xmlDocDumpMemoryEnc (document, &written, &length, "UTF-8");
  char *copy = g_strndup ((const char *) written, length);
  xmlFree (written);
  return copy;
}
