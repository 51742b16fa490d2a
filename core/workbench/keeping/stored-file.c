#include "stored-file.h"

#include <errno.h>
#include <glib/gstdio.h>

char *
stored_path (const char *name)
{
  return g_build_filename (g_get_user_data_dir (), "smap", name, NULL);
}

xmlDoc *
stored_read (const char *path, const char *root, guint newest, gboolean may_be_absent,
             GError **error)
{
  if (may_be_absent && g_access (path, F_OK) != 0 && errno == ENOENT)
    return xml_file_new (root, newest);
  g_autoptr (xmlDoc) document = xml_file_read (path, error);
  return document && xml_file_check_root (document, root, newest, error)
             ? g_steal_pointer (&document)
             : NULL;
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
  g_autofree char *text = xml_file_to_text (document, TRUE);
  /* What could not be read again must not take the place of what can. */
  g_autoptr (xmlDoc) again = xml_file_parse (text, strlen (text), path, error);
  return again && stored_write_bytes (text, strlen (text), path, error);
}

/* The lock is on the folder, as each writing puts a new file in the old one's place. */
Lock
stored_lock (const char *path)
{
  make_folder_for (path);
  g_autofree char *folder = g_path_get_dirname (path);
  Lock lock = { 0 };
  lock_take (&lock, folder, TRUE);
  return lock;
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
  return xml_is (node, element) || xml_refuse (node, error, "<%s> does not belong here; remove it",
                                               (const char *) node->name);
}

const char *
stored_text (const xmlNode *node, const char *name, GError **error)
{
  const char *text = xml_attribute (node, name);
  if (!text)
    xml_refuse (node, error, "<%s> has no '%s'; give it one, or remove it",
                (const char *) node->name, name);
  return text;
}

gboolean
stored_number (const xmlNode *node, const char *name, double *value, GError **error)
{
  const char *text = xml_attribute (node, name);
  return !text || (smap_parse_number (text, value) && *value >= 0 && *value <= G_MAXINT) ||
         xml_refuse (node, error, "'%s' is '%s'; write a number from 0 to %d", name, text,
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
         xml_refuse (node, error, "'%s' is '%s'; write a time such as 2020-01-31T12:00:00Z", name,
                     text);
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
