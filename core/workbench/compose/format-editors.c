#include "format-editors.h"
#include "designer/designer.h"
#include "hierarchy-editor/hierarchy-editor.h"

static const struct {
  const char *format;
  FormatEditor edit;
} editors[] = {
  { "hierarchy", hierarchy_editor_open },
  { "substrate", designer_open },
  { NULL, NULL },
};

FormatEditor
format_editor_find (const char *format)
{
  for (guint i = 0; editors[i].format; i++)
    if (g_strcmp0 (editors[i].format, format) == 0)
      return editors[i].edit;
  return NULL;
}
