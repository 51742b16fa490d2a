#include "document.h"

static void
allow_by_digest (GString *html, const char *directive, const char *text)
{
  guint8 digest[32];
  gsize length = sizeof digest;
  g_autoptr (GChecksum) sum = g_checksum_new (G_CHECKSUM_SHA256);
  g_checksum_update (sum, (const guchar *) text, -1);
  g_checksum_get_digest (sum, digest, &length);
  g_autofree char *encoded = g_base64_encode (digest, length);
  g_string_append_printf (html, "; %s 'sha256-%s'", directive, encoded);
}

static void
append_element (GString *html, const char *start, const char *content, const char *end)
{
  if (content)
    g_string_append (g_string_append (g_string_append (html, start), content), end);
}

gboolean
document_write (Document document, const char *name, SmapJob *job, GError **error)
{
  g_autofree char *head = g_markup_printf_escaped (
      "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n<title>%s</title>\n",
      document.language ? document.language : "en", document.title);
  g_autoptr (GString) html = g_string_new (head);
  g_string_append (html, "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src "
                         "'none'; img-src data:; base-uri 'none'; form-action 'none'");
  allow_by_digest (html, "style-src", document.style);
  if (document.script)
    allow_by_digest (html, "script-src", document.script);
  /* Without an icon of its own, a browser would ask the host for one. */
  g_string_append (html, "; require-trusted-types-for 'script'\">\n"
                         "<meta http-equiv=\"x-dns-prefetch-control\" content=\"off\">\n"
                         "<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\n"
                         "<meta name=\"referrer\" content=\"no-referrer\">\n"
                         "<meta name=\"generator\" content=\"Smap\">\n"
                         "<link rel=\"icon\" href=\"data:,\">\n");
  append_element (html, "<style>", document.style, "</style>\n");
  append_element (html, "</head>\n<body>\n", document.body, "");
  append_element (html, "<script type=\"application/json\" id=\"data\">", document.json,
                  "</script>\n");
  append_element (html, "<script type=\"module\">", document.script, "</script>\n");
  g_string_append (html, "</body>\n</html>\n");
  return smap_job_write_file (job, name, html, error);
}

char *
embedded_text (GResource *resource, const char *name)
{
  g_autofree char *path = g_strconcat ("/smap/", name, NULL);
  g_autoptr (GBytes) bytes = g_resource_lookup_data (resource, path, 0, NULL);
  if (!bytes)
    g_error ("%s is not in the plugin's resources.xml", name);
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

/* Each `import`, which must stand on one line, gives way to the module that it names. */
static void
append_module (GString *script, GResource *resource, const char *name, GHashTable *joined)
{
  if (!g_hash_table_add (joined, g_strdup (name)))
    return;
  g_autofree char *text = embedded_text (resource, name);
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  for (char **line = lines; *line; line++)
    if (g_str_has_prefix (*line, "import ")) {
      *strrchr (*line, '"') = '\0';
      append_module (script, resource, strrchr (*line, '/') + 1, joined);
    } else {
      g_string_append_printf (
          script, "%s\n", *line + (g_str_has_prefix (*line, "export ") ? strlen ("export ") : 0));
    }
}

gboolean
document_write_embedded (GResource *resource, Document document, const char *name, SmapJob *job,
                         GError **error)
{
  g_autoptr (GHashTable) joined = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GString) script = g_string_new (NULL);
  append_module (script, resource, "page.js", joined);
  g_autofree char *base = embedded_text (resource, "base.css"),
                  *own = embedded_text (resource, "page.css");
  g_autofree char *style = g_strconcat (base, own, NULL);
  g_autofree char *body = embedded_text (resource, "page.html");
  document.style = style;
  document.body = body;
  document.script = script->str;
  return document_write (document, name, job, error);
}
