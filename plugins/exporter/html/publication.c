#include "publication.h"

#include "common/atlas/page.h"
#include "privacy.h"

/* What a number or a text's place takes in the page, and a record in a mark's list. */
static const double cell_bytes = 5, listing_bytes = 1.3;

void
publication_free (Publication *self)
{
  g_ptr_array_unref (self->columns);
  g_ptr_array_unref (self->withheld);
  g_clear_pointer (&self->rows, smap_record_set_unref);
  g_strfreev (self->link);
  g_free (self->notice);
  g_free (self);
}

static void
withhold (Publication *self, SmapColumn *column, const char *reason)
{
  g_ptr_array_add (self->withheld, (gpointer) smap_column_name (column));
  g_ptr_array_add (self->withheld, (gpointer) reason);
}

static gboolean
choose_columns (Publication *self, char **chosen, GError **error)
{
  for (guint i = 0; chosen && chosen[i]; i++) {
    SmapColumn *column = smap_table_require (self->records, chosen[i], error);
    if (!column)
      return FALSE;
    if (!g_ptr_array_find (self->columns, column, NULL))
      g_ptr_array_add (self->columns, column);
  }
  for (guint i = 0; !chosen && i < smap_table_n_columns (self->records); i++) {
    SmapColumn *column = smap_table_column (self->records, i);
    const char *reason = reason_to_withhold (column);
    if (reason)
      withhold (self, column, reason);
    else
      g_ptr_array_add (self->columns, column);
  }
  /* The last of these that is published comes first. */
  static const char *const headings[] = { "name", "label", "title" };
  for (guint i = 0, place; i < G_N_ELEMENTS (headings); i++)
    if (g_ptr_array_find (self->columns, smap_table_find (self->records, headings[i]), &place))
      g_ptr_array_insert (self->columns, 0, g_ptr_array_remove_index (self->columns, place));
  return TRUE;
}

/* A text that repeats is stored once, but to find those costs time. */
static double
column_bytes (SmapColumn *column, gboolean exactly)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  double bytes = cell_bytes * smap_column_length (column);
  for (guint row = 0; row < smap_column_length (column); row++) {
    const char *text = smap_column_text (column, row);
    if (text && (!exactly || g_hash_table_add (seen, (gpointer) text)))
      bytes += (double) strlen (text) + 3;
  }
  return bytes;
}

static double
listings_bytes (SmapDataset *data)
{
  double bytes = 0;
  for (guint index = 0; index < smap_dataset_n_scenes (data); index++) {
    SmapScene *scene = smap_dataset_nth_scene (data, index);
    for (guint i = 0, n_rows; i < smap_scene_n_marks (scene); i++) {
      smap_mark_records (smap_scene_mark (scene, i), &n_rows);
      bytes += listing_bytes * n_rows;
    }
  }
  return bytes;
}

/* Every record with fewer columns is better than some records with all. */
static void
fit_budget (Publication *self, double spent, double megabytes)
{
  double budget = megabytes * 1e6, at_most = spent;
  for (guint i = 0; i < self->columns->len; i++)
    at_most += column_bytes (self->columns->pdata[i], FALSE);
  if (at_most <= budget)
    return;
  g_autoptr (GString) losses = g_string_new (NULL);
  spent += self->columns->len ? column_bytes (self->columns->pdata[0], TRUE) : 0;
  for (guint i = 1; i < self->columns->len;) {
    double bytes = column_bytes (self->columns->pdata[i], TRUE);
    if (spent + bytes <= budget) {
      spent += bytes;
      i++;
      continue;
    }
    g_string_append_printf (losses, "%s%s", losses->len ? ", " : "the columns ",
                            smap_column_name (g_ptr_array_remove_index (self->columns, i)));
  }
  if (spent > budget) {
    g_autofree char *all = format_count (self->n_rows);
    self->n_rows = (guint) (self->n_rows * budget / spent);
    g_autofree char *kept = format_count (self->n_rows);
    g_string_append_printf (losses, "%sall but the first %s of the %s records",
                            losses->len ? " and " : "", kept, all);
  }
  char limit[SMAP_NUMBER_SIZE];
  if (losses->len)
    self->notice = g_strdup_printf ("To keep them within %s MB, the page's lists leave out %s",
                                    smap_format_number (limit, megabytes), losses->str);
}

/* A funder's own files do not say where its awards are on the web. */
static const char *
funders_link (const Publication *self, const char *format)
{
  gboolean is_nsf = format && g_regex_match_simple ("^NSF[^,]*(, NSF[^,]*)*$", format, 0, 0);
  return is_nsf && g_ptr_array_find (self->columns, smap_table_find (self->records, "id"), NULL)
             ? "https://www.nsf.gov/awardsearch/showAward?AWD_ID={id}"
             : NULL;
}

Publication *
publication_new (SmapDataset *data, SmapRecordSet *shown, char **chosen, const char *link,
                 double megabytes, GError **error)
{
  g_autoptr (Publication) self = g_new0 (Publication, 1);
  self->records = smap_dataset_records (data);
  self->columns = g_ptr_array_new ();
  self->withheld = g_ptr_array_new ();
  self->n_rows = smap_table_n_rows (self->records);
  if (!choose_columns (self, chosen, error))
    return NULL;
  link = link && *link ? link : funders_link (self, smap_dataset_note (data, "format"));
  self->link = link ? g_regex_split_simple ("\\{([^{}]*)\\}", link, 0, 0) : NULL;
  double spent = listings_bytes (data);
  for (guint i = 1; self->link && i < g_strv_length (self->link); i += 2) {
    SmapColumn *column = smap_table_require (self->records, self->link[i], error);
    if (!column) {
      g_prefix_error (error, "the link: ");
      return NULL;
    }
    spent += column_bytes (column, FALSE);
  }
  fit_budget (self, spent, megabytes);
  self->rows = smap_record_set_new (smap_table_n_rows (self->records));
  for (guint row = 0; row < self->n_rows; row++)
    if (!shown || smap_record_set_contains (shown, row))
      smap_record_set_add (self->rows, row);
  return g_steal_pointer (&self);
}

static void
write_column (const Publication *self, PageData *page, SmapColumn *column)
{
  SmapColumnType type = smap_column_type (column);
  page_data_open_object (page, NULL);
  page_data_text (page, "name", smap_column_name (column));
  page_data_text (page, "type",
                  type == SMAP_COLUMN_TEXT   ? "text"
                  : type == SMAP_COLUMN_DATE ? "date"
                                             : "number");
  page_data_open_array (page, "values");
  for (guint row = 0; row < self->n_rows; row++)
    page_data_number (page, NULL,
                      !smap_record_set_contains (self->rows, row) ? NAN
                      : type == SMAP_COLUMN_TEXT
                          ? page_data_intern (page, smap_column_text (column, row))
                          : smap_column_number (column, row));
  page_data_close_array (page);
  page_data_close_object (page);
}

void
publication_write (const Publication *self, PageData *page)
{
  page_data_open_object (page, "records");
  page_data_number (page, "count", smap_table_n_rows (self->records));
  page_data_number (page, "published", smap_record_set_size (self->rows));
  page_data_open_array (page, "columns");
  for (guint i = 0; i < self->columns->len; i++)
    write_column (self, page, self->columns->pdata[i]);
  page_data_close_array (page);
  page_data_open_array (page, "link");
  for (guint i = 0; self->link && self->link[i]; i++)
    if (i % 2)
      write_column (self, page, smap_table_find (self->records, self->link[i]));
    else
      page_data_text (page, NULL, self->link[i]);
  page_data_close_array (page);
  page_data_open_array (page, "withheld");
  for (guint i = 0; i < self->withheld->len; i += 2) {
    page_data_open_object (page, NULL);
    page_data_text (page, "name", self->withheld->pdata[i]);
    page_data_text (page, "reason", self->withheld->pdata[i + 1]);
    page_data_close_object (page);
  }
  page_data_close_array (page);
  page_data_close_object (page);
}
