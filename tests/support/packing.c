#include "packing.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib.h>
#include <string.h>

void
write_zip (int file, const char *text, const char *end)
{
  struct archive *zip = archive_write_new ();
  archive_write_set_format_zip (zip);
  archive_write_set_bytes_in_last_block (zip, 1);
  archive_write_open_fd (zip, file);
  for (const char *content; text && (content = memchr (text, '\n', end - text));) {
    g_autofree char *name = g_strndup (text + 1, content++ - text - 1);
    text = memchr (content, '\f', end - content);
    struct archive_entry *entry = archive_entry_new ();
    archive_entry_set_pathname (entry, *name ? name : "unnamed");
    archive_entry_set_filetype (entry, AE_IFREG);
    archive_entry_set_size (entry, (text ? text : end) - content);
    if (archive_write_header (zip, entry) == ARCHIVE_OK)
      archive_write_data (zip, content, archive_entry_size (entry));
    archive_entry_free (entry);
  }
  archive_write_free (zip);
}
