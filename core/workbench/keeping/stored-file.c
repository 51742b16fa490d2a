#include "stored-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define VERSION "1"

char *
stored_path (const char *name)
{
  return g_build_filename (g_get_user_data_dir (), "smap", name, NULL);
}

xmlDoc *
stored_new (const char *root)
{
  xmlDoc *document = xmlNewDoc (BAD_CAST "1.0");
  xmlDocSetRootElement (document, xmlNewDocNode (document, NULL, BAD_CAST root, NULL));
  xml_set (xmlDocGetRootElement (document), "version", VERSION);
  return document;
}

gboolean
stored_refuse (const xmlNode *node, GError **error, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *fault = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  smap_fail (error, SMAP_ERROR_INPUT, "%s:%ld: %s", (const char *) node->doc->URL,
             xmlGetLineNo (node), fault);
  return FALSE;
}

xmlDoc *
stored_read (const char *path, const char *root, gboolean may_be_absent, GError **error)
{
  if (may_be_absent && g_access (path, F_OK) != 0 && errno == ENOENT)
    return stored_new (root);
  g_autoptr (xmlDoc) document = xml_file_read (path, error);
  if (!document)
    return NULL;
  xmlFree ((xmlChar *) document->URL);
  document->URL = xmlStrdup (BAD_CAST path);
  const xmlNode *top = xmlDocGetRootElement (document);
  const char *version = xml_attribute (top, "version");
  if (!xml_is (top, root) || !version)
    stored_refuse (
        top, error,
        "this is another kind of file; choose one that begins with <%s version=\"" VERSION "\">",
        root);
  else if (!g_str_equal (version, VERSION))
    stored_refuse (top, error,
                   "this Smap reads <%s> of version " VERSION ", not '%s'; use a newer Smap", root,
                   version);
  else
    return g_steal_pointer (&document);
  return NULL;
}

static void
make_folder_for (const char *path)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_mkdir_with_parents (folder, 0700);
}

gboolean
stored_write_bytes (const void *bytes, gsize length, const char *path, GError **error)
{
  make_folder_for (path);
  return g_file_set_contents (path, bytes, (gssize) length, error);
}

gboolean
stored_write (xmlDoc *document, const char *path, GError **error)
{
  xmlChar *text;
  int length;
  xmlDocDumpFormatMemoryEnc (document, &text, &length, "UTF-8", TRUE);
  /* What could not be read again must not take the place of what can. */
  g_autoptr (xmlDoc) again = xml_file_parse ((const char *) text, length, path, error);
  gboolean is_written = again && stored_write_bytes (text, length, path, error);
  xmlFree (text);
  return is_written;
}

/* The lock is on the folder, as each writing puts a new file in the old one's place. Where the file
 * system has no locks, the writing is still whole. */
StoredLock
stored_lock (const char *path)
{
  make_folder_for (path);
  g_autofree char *folder = g_path_get_dirname (path);
  int lock = g_open (folder, O_RDONLY | O_CLOEXEC, 0);
  while (lock >= 0 && flock (lock, LOCK_EX) != 0 && errno == EINTR)
    continue;
  return lock;
}

void
stored_unlock (StoredLock lock)
{
  g_close (lock, NULL);
}

char *
stored_stamp (const char *path)
{
  GStatBuf status;
  if (g_stat (path, &status) != 0)
    return g_strdup ("absent");
  return g_strdup_printf ("%ju %jd %jd.%ld", (uintmax_t) status.st_ino, (intmax_t) status.st_size,
                          (intmax_t) status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
}

char *
stored_set_aside (const char *path, GError **error)
{
  for (guint number = 1;; number++) {
    g_autofree char *aside = g_strdup_printf ("%s.unread-%u", path, number);
    if (g_file_test (aside, G_FILE_TEST_EXISTS))
      continue;
    return g_rename (path, aside) == 0
               ? g_steal_pointer (&aside)
               : smap_fail (error, SMAP_ERROR_FAILED, "%s cannot be renamed: %s", path,
                            g_strerror (errno));
  }
}

gboolean
stored_expect (const xmlNode *node, const char *element, GError **error)
{
  return xml_is (node, element) ||
         stored_refuse (node, error, "<%s> does not belong here; remove it",
                        (const char *) node->name);
}

const char *
stored_text (const xmlNode *node, const char *name, GError **error)
{
  const char *text = xml_attribute (node, name);
  if (!text)
    stored_refuse (node, error, "<%s> has no '%s'; give it one, or remove it",
                   (const char *) node->name, name);
  return text;
}

gboolean
stored_number (const xmlNode *node, const char *name, double *value, GError **error)
{
  const char *text = xml_attribute (node, name);
  return !text || (smap_parse_number (text, value) && *value >= 0 && *value <= G_MAXINT) ||
         stored_refuse (node, error, "'%s' is '%s'; write a number from 0 to %d", name, text,
                        G_MAXINT);
}

gboolean
stored_time (const xmlNode *node, const char *name, double *value, GError **error)
{
  const char *text = xml_attribute (node, name);
  g_autoptr (GDateTime) time = text ? g_date_time_new_from_iso8601 (text, NULL) : NULL;
  if (time)
    *value = (double) g_date_time_to_unix (time);
  return !text || time ||
         stored_refuse (node, error, "'%s' is '%s'; write a time such as 2020-01-31T12:00:00Z",
                        name, text);
}

void
stored_set_number (xmlNode *node, const char *name, double value)
{
  char text[SMAP_NUMBER_SIZE];
  xml_set (node, name, smap_format_number (text, value));
}

void
stored_set_time (xmlNode *node, const char *name, double value)
{
  g_autoptr (GDateTime) time = g_date_time_new_from_unix_utc ((gint64) value);
  g_autofree char *text = time ? g_date_time_format_iso8601 (time) : NULL;
  xml_set (node, name, text);
}

double
time_now (void)
{
  return floor ((double) g_get_real_time () / G_USEC_PER_SEC);
}
