#include "visit-log.h"

#include "keeping/stored-file.h"
#include "keeping/visits.h"
#include "part.h"

enum {
  DELAY = 2000 /* milliseconds */
};

typedef struct {
  char *source;
  GPtrArray *unwritten; /* keys */
  char *last;
  SmapRecordSet *selection;
  guint serial, timer;
} Log;

char *
visit_log_path (void)
{
  return stored_path ("visits.xml");
}

/* Visits that cannot be written wait for the next try. The pane says why, once it is opened. */
static gboolean
flush (Log *log, GError **error)
{
  g_clear_handle_id (&log->timer, g_source_remove);
  g_autofree char *path = visit_log_path ();
  if (log->unwritten->len > 0 && !visits_add (path, log->source, log->unwritten, error))
    return FALSE;
  g_ptr_array_set_size (log->unwritten, 0);
  return TRUE;
}

static void
flush_when_due (gpointer data)
{
  ((Log *) data)->timer = 0;
  flush (data, NULL);
}

static void
free_log (gpointer data)
{
  Log *log = data;
  flush (log, NULL);
  g_free (log->source);
  g_ptr_array_unref (log->unwritten);
  g_free (log->last);
  smap_record_set_unref (log->selection);
  g_free (log);
}

/* Workflows on the same files share their visits. */
static char *
name_source (const Workflow *workflow)
{
  GString *name = g_string_new (NULL);
  for (guint i = 0; i < workflow->inputs->len; i++) {
    g_string_append (name, i ? " " : "");
    g_string_append_uri_escaped (name, ((Input *) workflow->inputs->pdata[i])->path, "/", FALSE);
  }
  if (workflow->inputs->len == 0)
    g_string_append_uri_escaped (g_string_append (name, "sample:"), workflow->name, NULL, FALSE);
  return g_string_free (name, FALSE);
}

static Log *
log_of (Session *session)
{
  Log *log = g_object_get_data (G_OBJECT (session), "visit-log");
  g_autofree char *source = name_source (session_workflow (session));
  if (log && g_str_equal (log->source, source))
    return log;
  guint serial = log ? log->serial + 1 : 1;
  log = g_new (Log, 1);
  *log =
      (Log){ g_steal_pointer (&source), g_ptr_array_new_with_free_func (g_free), .serial = serial };
  g_object_set_data_full (G_OBJECT (session), "visit-log", log, free_log);
  return log;
}

void
visit_log_note (Session *session, SmapTable *records, guint row)
{
  Log *log = log_of (session);
  g_autofree char *key = visit_key (records, row);
  if (!text_changes (&log->last, key))
    return;
  g_ptr_array_add (log->unwritten, g_steal_pointer (&key));
  log->serial++;
  if (!log->timer)
    log->timer = g_timeout_add_once (DELAY, flush_when_due, log);
}

static void
follow_selection (Session *session)
{
  SmapRecordSet *selection = session_narrowed (session)->selection;
  if (!set_changes (&log_of (session)->selection, selection) || !selection ||
      smap_record_set_size (selection) != 1)
    return;
  guint n_rows;
  g_autofree guint *rows = smap_record_set_dup_rows (selection, &n_rows);
  visit_log_note (session, session_records (session), rows[0]);
}

void
visit_log_start (Session *session)
{
  g_signal_connect (session, "figure-changed", G_CALLBACK (follow_selection), NULL);
}

guint
visit_log_serial (Session *session)
{
  return log_of (session)->serial;
}

GHashTable *
visit_log_read (Session *session, GError **error)
{
  Log *log = log_of (session);
  g_autofree char *path = visit_log_path ();
  return flush (log, error) ? visits_read (path, log->source, error) : NULL;
}

gboolean
visit_log_forget (Session *session, GError **error)
{
  Log *log = log_of (session);
  g_autofree char *path = visit_log_path ();
  g_ptr_array_set_size (log->unwritten, 0);
  g_clear_pointer (&log->last, g_free);
  log->serial++;
  return visits_add (path, log->source, NULL, error);
}
