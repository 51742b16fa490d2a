#include "xml-file.h"

#include "version/version.h"

#include <libxml/parser.h>
#include <libxml/relaxng.h>

typedef struct {
  const char *path;
  GError *first;
} Problems;

static void
keep_first_problem (void *data, xmlError *problem)
{
  Problems *problems = data;
  g_autofree char *message =
      g_strchomp (g_strdup (problem->message ? problem->message : "invalid XML"));
  if (!problems->first && problem->level >= XML_ERR_ERROR)
    smap_fail (&problems->first, SMAP_ERROR_USAGE, "%s:%d: %s", problems->path,
               MAX (problem->line, 1), message);
}

xmlDoc *
xml_file_read (const char *path, GError **error)
{
  g_autofree char *text = NULL;
  g_autoptr (GError) unreadable = NULL;
  gsize length;
  if (!g_file_get_contents (path, &text, &length, &unreadable))
    return smap_fail (error, SMAP_ERROR_USAGE, "%s", unreadable->message);
  return xml_file_parse (text, length, path, error);
}

xmlDoc *
xml_file_parse (const char *text, gsize length, const char *path, GError **error)
{
  Problems problems = { path, NULL };
  xmlSetStructuredErrorFunc (&problems, keep_first_problem);
  g_autoptr (xmlDoc) document = xmlReadMemory (text, (int) MIN (length, G_MAXINT), NULL, NULL,
                                               XML_PARSE_NONET | XML_PARSE_BIG_LINES);
  xmlSetStructuredErrorFunc (NULL, NULL);
  g_autoptr (GError) problem = problems.first;
  if (problem)
    return smap_fail (error, SMAP_ERROR_USAGE, "%s; the file must be well-formed XML",
                      problem->message);
  if (!document)
    return smap_fail (error, SMAP_ERROR_USAGE, "%s:1: the file is empty; it must be XML", path);
  if (document->intSubset)
    return smap_fail (error, SMAP_ERROR_USAGE, "%s:1: a DOCTYPE is not allowed here; remove it",
                      path);
  document->URL = xmlStrdup (BAD_CAST path);
  return g_steal_pointer (&document);
}

xmlDoc *
xml_file_new (const char *root, guint version)
{
  xmlDoc *document = xmlNewDoc (BAD_CAST "1.0");
  xml_set_number (xml_add ((xmlNode *) document, root, NULL, NULL), "version", version);
  return document;
}

char *
xml_file_to_text (xmlDoc *document, gboolean indent)
{
  xmlChar *dumped;
  xmlDocDumpFormatMemoryEnc (document, &dumped, &(int){ 0 }, "UTF-8", indent);
  char *text = g_strdup ((const char *) dumped);
  xmlFree (dumped);
  return text;
}

gboolean
xml_file_check_root (xmlDoc *document, const char *name, guint newest, GError **error)
{
  const xmlNode *root = xmlDocGetRootElement (document);
  const char *cure = xml_is (root, "workflow") ? "it is a workflow, for `smap run`"
                     : xml_is (root, "study")  ? "it is a study, for `smap compare`"
                                               : "choose another";
  if (!xml_is (root, name))
    return xml_refuse (root, error,
                       "this is not a %s file, which begins with <%s version=\"%u\">; %s", name,
                       name, newest, cure);
  return version_check (xml_attribute (root, "version"), newest, SMAP_ERROR_USAGE, error) ||
         xml_blame (root, error);
}

/* The <element> or <attribute> rules that apply directly within @rule. */
static void
collect_rules (xmlNode *rule, const char *kind, GPtrArray *rules)
{
  for (xmlNode *child = xmlFirstElementChild (rule); child; child = xmlNextElementSibling (child))
    if (xml_is (child, kind))
      g_ptr_array_add (rules, child);
    else if (!xml_is (child, "element"))
      collect_rules (child, kind, rules);
}

static xmlNode *
find_rule (xmlNode *within, const char *kind, const xmlChar *name, const xmlNode *holder,
           char **problem)
{
  g_autoptr (GPtrArray) rules = g_ptr_array_new ();
  collect_rules (within, kind, rules);
  g_autofree const char **names = g_new0 (const char *, rules->len + 1);
  for (guint i = 0; i < rules->len; i++) {
    names[i] = xml_attribute (rules->pdata[i], "name");
    if (xmlStrEqual (name, BAD_CAST names[i]))
      return rules->pdata[i];
  }
  g_autofree char *cure = smap_suggest ((const char *) name, names);
  *problem = g_strdup_printf ("<%s> has no %s '%s'; %s", holder->name, kind, name, cure);
  return NULL;
}

/* Returns the first element that breaks its rule, and sets @problem. */
static const xmlNode *
find_misnamed (xmlNode *node, xmlNode *rule, char **problem)
{
  for (const xmlAttr *attribute = node->properties; attribute; attribute = attribute->next)
    if (!find_rule (rule, "attribute", attribute->name, node, problem))
      return node;
  for (xmlNode *part = xmlFirstElementChild (rule); part; part = xmlNextElementSibling (part))
    if (xml_is (part, "attribute") && !xml_attribute (node, xml_attribute (part, "name"))) {
      *problem = g_strdup_printf ("<%s> needs the attribute '%s'; add it", node->name,
                                  xml_attribute (part, "name"));
      return node;
    }
  for (xmlNode *child = xmlFirstElementChild (node); child; child = xmlNextElementSibling (child)) {
    xmlNode *child_rule = find_rule (rule, "element", child->name, node, problem);
    const xmlNode *misnamed = child_rule ? find_misnamed (child, child_rule, problem) : child;
    if (misnamed)
      return misnamed;
  }
  return NULL;
}

gboolean
xml_file_check_names (xmlDoc *document, xmlDoc *schema, GError **error)
{
  g_autofree char *problem = NULL;
  const xmlNode *misnamed =
      find_misnamed (xmlDocGetRootElement (document), xmlDocGetRootElement (schema), &problem);
  return !misnamed || xml_refuse (misnamed, error, "%s", problem);
}

gboolean
xml_file_validate (xmlDoc *document, xmlDoc *schema, GError **error)
{
  Problems problems = { (const char *) document->URL, NULL };
  xmlRelaxNGParserCtxt *parser = xmlRelaxNGNewDocParserCtxt (schema);
  xmlRelaxNG *grammar = xmlRelaxNGParse (parser);
  xmlRelaxNGValidCtxt *validator = xmlRelaxNGNewValidCtxt (grammar);
  xmlRelaxNGSetValidStructuredErrors (validator, keep_first_problem, &problems);
  gboolean valid = xmlRelaxNGValidateDoc (validator, document) == 0;
  xmlRelaxNGFreeValidCtxt (validator);
  xmlRelaxNGFree (grammar);
  xmlRelaxNGFreeParserCtxt (parser);
  g_autoptr (GError) problem = problems.first;
  if (!valid)
    smap_fail (error, SMAP_ERROR_USAGE, "%s; look for stray text or a repeated element",
               problem ? problem->message : problems.path);
  return valid;
}
