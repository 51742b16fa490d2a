/* Excel and LibreOffice workbooks (ECMA-376). One sheet is turned into CSV and offered to the other
 * loaders, so that an export is understood as well in a workbook as out of it. */
#include "common/reading/choice.h"
#include "common/reading/table-options.h"
#include "common/reading/table-shape.h"
#include "sheet.h"

static const SmapParam params[] = { SHEET_PARAM, HEADER_PARAM, DATES_PARAM };

enum {
  MOST_SHEETS_TRIED = 8,
  COVER_RATIO = 10, /* a sheet so many times smaller than another is a cover or a note */
};

typedef struct {
  char *name, *part;
  gint64 size;
  gboolean is_hidden;
} SheetEntry;

typedef struct {
  const char *file;
  Package *package;
  GHashTable *parts; /* by the id, and by the last word of the type, of their relationship */
  GArray *sheets;
  gboolean from_1904;
  Cells *cells;
  const SheetEntry *opened;
} Workbook;

static void
entry_clear (SheetEntry *entry)
{
  g_free (entry->name);
}

static gboolean
add_relationship (Element *element, gpointer data, GError **error)
{
  Workbook *self = data;
  const char *id = element_get (element, "@Id"), *type = element_get (element, "@Type");
  const char *target = element_get (element, "@Target");
  if (!id || !type || !target || !strchr (type, '/'))
    return TRUE;
  g_autofree char *path = g_canonicalize_filename (target, "/xl");
  g_hash_table_insert (self->parts, g_strdup (strrchr (type, '/')), g_strdup (path + 1));
  if (g_str_has_suffix (type, "/worksheet"))
    g_hash_table_insert (self->parts, g_strdup (id), g_strdup (path + 1));
  return TRUE;
}

static gboolean
add_sheet (Element *element, gpointer data, GError **error)
{
  Workbook *self = data;
  const char *from_1904 = element_get (element, "@date1904"), *id = element_get (element, "@id");
  const char *name = element_get (element, "@name"), *state = element_get (element, "@state");
  self->from_1904 |= g_strcmp0 (from_1904, "1") == 0 || g_strcmp0 (from_1904, "true") == 0;
  char *part = id && name ? g_hash_table_lookup (self->parts, id) : NULL;
  if (part) {
    SheetEntry entry = { g_strdup (name), part, package_part_size (self->package, part),
                         state && !g_str_equal (state, "visible") };
    g_array_append_val (self->sheets, entry);
  }
  return TRUE;
}

static const SheetEntry *
find_sheet (const GArray *sheets, const char *wanted, const char *file, GError **error)
{
  g_autofree const char **names = g_new0 (const char *, sheets->len + 1);
  for (guint i = 0; i < sheets->len; i++) {
    names[i] = g_array_index (sheets, SheetEntry, i).name;
    if (g_ascii_strcasecmp (names[i], wanted) == 0)
      return &g_array_index (sheets, SheetEntry, i);
  }
  guint64 number;
  if (g_ascii_string_to_unsigned (wanted, 10, 1, sheets->len, &number, NULL))
    return &g_array_index (sheets, SheetEntry, number - 1);
  g_autofree char *cure = smap_suggest (wanted, names);
  return smap_fail (error, SMAP_ERROR_USAGE, "%s: there is no sheet '%s'; %s", file, wanted, cure);
}

static SmapSource *
open_sheet (Workbook *self, const SheetEntry *sheet, GError **error)
{
  if (sheet->size < 0)
    return smap_fail (error, SMAP_ERROR_INPUT, "%s: the sheet '%s' is lost; save the file again",
                      self->file, sheet->name);
  g_autoptr (GBytes) csv = sheet_as_csv (self->package, sheet->part, self->cells, error);
  self->opened = sheet;
  return csv ? sheet_source_new (self->file, sheet->name, csv, error) : NULL;
}

static gboolean
has_rows_and_columns (SmapSource *sheet)
{
  TableShape shape = table_shape_detect (smap_source_head (sheet), ',');
  return shape.n_agreeing >= 2;
}

/* The first visible sheet that holds a table, passing over covers and notes. */
static SmapSource *
open_likeliest_sheet (Workbook *self, GError **error)
{
  const SheetEntry *entries = &g_array_index (self->sheets, SheetEntry, 0), *largest = entries;
  for (guint i = 1; i < self->sheets->len; i++)
    if (!entries[i].is_hidden && (largest->is_hidden || entries[i].size > largest->size))
      largest = entries + i;
  for (guint i = 0; i < MIN (self->sheets->len, MOST_SHEETS_TRIED); i++) {
    if (entries[i].is_hidden || entries[i].size < largest->size / COVER_RATIO)
      continue;
    g_autoptr (SmapSource) sheet = open_sheet (self, entries + i, error);
    if (!sheet || has_rows_and_columns (sheet))
      return g_steal_pointer (&sheet);
  }
  return open_sheet (self, largest, error);
}

static void
warn_of_other_sheets (const Workbook *self, SmapSink *sink)
{
  g_autoptr (GString) others = g_string_new (NULL);
  for (guint i = 0; i < self->sheets->len; i++) {
    const SheetEntry *entry = &g_array_index (self->sheets, SheetEntry, i);
    if (entry != self->opened)
      g_string_append_printf (others, "%s'%s'", others->len ? ", " : "", entry->name);
  }
  if (others->len > 0)
    smap_sink_warn (
        sink, 0, "the sheet '%s' is read and not %.200s; the loader's parameter `sheet` picks one",
        self->opened->name, others->str);
}

static SmapSource *
open_workbook (SmapSource *source, SmapSink *sink, const char *wanted, SmapJob *job, GError **error)
{
  static const char *const relationships[] = { "Relationship", NULL };
  static const char *const contents[] = { "workbookPr", "sheet", NULL };
  const char *file = smap_source_name (source);
  g_autoptr (Package) package = package_open (source, job, error);
  g_autoptr (GHashTable) parts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GArray) sheets = g_array_new (FALSE, FALSE, sizeof (SheetEntry));
  g_array_set_clear_func (sheets, (GDestroyNotify) entry_clear);
  Workbook book = { file, package, parts, sheets };
  if (!package ||
      !package_read (package, "xl/_rels/workbook.xml.rels", relationships, add_relationship, &book,
                     error) ||
      !package_read (package, "xl/workbook.xml", contents, add_sheet, &book, error))
    return NULL;
  if (sheets->len == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "%s: this document has no xlsx sheets; save it as xlsx, CSV or text", file);
  const SheetEntry *entry = wanted ? find_sheet (sheets, wanted, file, error) : NULL;
  if (wanted && !entry)
    return NULL;
  g_autoptr (Cells) cells =
      cells_new (package, g_hash_table_lookup (parts, "/sharedStrings"),
                 g_hash_table_lookup (parts, "/styles"), book.from_1904, error);
  if (!cells)
    return NULL;
  book.cells = cells;
  SmapSource *sheet =
      entry ? open_sheet (&book, entry, error) : open_likeliest_sheet (&book, error);
  if (sheet && !wanted)
    warn_of_other_sheets (&book, sink);
  if (sheet)
    smap_sink_set_note (sink, "sheet", book.opened->name);
  return sheet;
}

static gboolean
load (SmapSource *source, SmapSink *sink, const TableOptions *p, SmapJob *job, GError **error)
{
  if (!table_options_apply (p, source, sink, error))
    return FALSE;
  g_autoptr (SmapSource) sheet = open_workbook (source, sink, p->sheet, job, error);
  if (!sheet)
    return FALSE;
  SmapLoader *loader = choose_loader (sheet, job);
  if (!loader) {
    smap_fail (error, SMAP_ERROR_INPUT, "%s: the sheet is empty", smap_source_name (sheet));
    return FALSE;
  }
  smap_sink_set_note (sink, "format", "xlsx");
  smap_sink_begin_source (sink, sheet);
  smap_sink_set_notation (sink, SMAP_NOTATION_POINT);
  return table_options_apply (p, sheet, sink, error) &&
         smap_loader_read (loader, sheet, sink, job, error);
}

/* By the zip's first entry. Other office documents are claimed too, so as to be refused in one
 * clear sentence rather than opened as archives. */
static int
probe (SmapSource *source)
{
  static const char *const first_entries[] = { "[Content_Types].xml", "_rels/", "docProps/", "xl/",
                                               "mimetypeapplication/vnd.oasis" };
  gsize length = 0, name_offset = 30;
  const char *head = source ? g_bytes_get_data (smap_source_head_bytes (source), &length) : NULL;
  if (length < 2 * name_offset || memcmp (head, "PK\3\4", 4) != 0)
    return 0;
  for (guint i = 0; i < G_N_ELEMENTS (first_entries); i++)
    if (memcmp (head + name_offset, first_entries[i], strlen (first_entries[i])) == 0)
      return 90;
  return 0;
}

SMAP_DEFINE_LOADER (TableOptions, params, load, .probe = probe,
                    .summary = "Reads a sheet of an Excel or LibreOffice workbook")
