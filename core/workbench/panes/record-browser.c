#include "record-browser.h"

#include "visit-log.h"
#include "widgets/column-roles.h"
#include "widgets/fittings.h"
#include "widgets/record-card.h"
#include "widgets/record-link.h"
#include "widgets/stock.h"
#include "widgets/table-view.h"
#include "widgets/wording.h"

enum {
  LIST_HEIGHT = 170,
  FIGURE_WIDTH = 110, /* at most */
};

struct RecordBrowser {
  Part part;
  GtkWidget *list, *list_scroller, *card, *card_scroller;
  SmapTable *records;
  SmapColumn *titles;
  GArray *rows;
  guint row; /* on the card */
  char *link;
  gboolean counts_visits;
};

static void
show_card (RecordBrowser *self, guint row)
{
  self->row = row;
  record_card_set (WORKBENCH_RECORD_CARD (self->card), row == NO_ROW ? NULL : self->records, row,
                   self->link);
  gtk_adjustment_set_value (
      gtk_scrolled_window_get_vadjustment (GTK_SCROLLED_WINDOW (self->card_scroller)), 0);
}

static void
refresh (gpointer data)
{
  RecordBrowser *self = data;
  if (text_changes (&self->link, session_view (self->part.session)->link))
    show_card (self, self->row);
}

/* Rows mean nothing once a run has brought other records. */
static gboolean
has_current_record (RecordBrowser *self)
{
  return !self->part.is_deaf && self->row != NO_ROW &&
         self->records == session_records (self->part.session);
}

static void
follow_cursor (RecordBrowser *self)
{
  guint row =
      self->part.is_deaf ? NO_ROW : table_view_cursor_row (WORKBENCH_TABLE_VIEW (self->list));
  if (row == NO_ROW)
    return;
  /* The keyboard's coming to the list puts the cursor on the first row, which is no visit. */
  g_autoptr (GdkEvent) event = gtk_get_current_event ();
  if (self->counts_visits && (row != self->row || (event && event->type == GDK_BUTTON_PRESS)))
    visit_log_note (self->part.session, self->records, row);
  if (row != self->row)
    show_card (self, row);
}

static void
open_page (RecordBrowser *self)
{
  g_autofree char *url =
      has_current_record (self) ? record_link (self->records, self->row, self->link) : NULL;
  if (url)
    link_open (self->list, url);
}

static void
find_related (RecordBrowser *self)
{
  if (!has_current_record (self))
    return;
  g_autoptr (ViewState) state = part_copy_view (&self->part);
  g_autofree char *id = smap_table_dup_row_id (self->records, self->row);
  view_state_set_text (&state->search, NULL);
  view_state_set_text (&state->related, id);
  part_set_view (&self->part, state, NULL);
  GActionGroup *actions = gtk_widget_get_action_group (self->list, "win");
  if (actions)
    g_action_group_activate_action (actions, "pane", g_variant_new_string ("search"));
}

static void
select_record (RecordBrowser *self)
{
  if (!has_current_record (self))
    return;
  g_autoptr (SmapRecordSet) one = smap_record_set_new (smap_table_n_rows (self->records));
  smap_record_set_add (one, self->row);
  session_select (self->part.session, one, SELECT_REPLACE);
}

static void
open_table (RecordBrowser *self)
{
  g_autofree char *title = word_count (self->rows->len, "record");
  GtkWidget *window = side_window_new (self->list, title, 900, 500);
  GtkWidget *table = table_view_new ();
  widget_set_spoken_name (table, "All fields of the records");
  widget_append (widget_append (window, gtk_scrolled_window_new (NULL, NULL)), table);
  table_view_set (WORKBENCH_TABLE_VIEW (table), self->records, (guint *) self->rows->data,
                  self->rows->len);
  gtk_widget_show (window);
}

static SmapColumn *
make_titles (SmapTable *records)
{
  SmapColumn *titles = records_title_column (records);
  if (titles || smap_table_n_columns (records) > 0)
    return smap_column_ref (titles ? titles : smap_table_column (records, 0));
  SmapColumn *numbers = smap_column_new ("record", SMAP_COLUMN_INTEGER);
  for (guint row = 0; row < smap_table_n_rows (records); row++)
    smap_column_append_number (numbers, row + 1);
  return numbers;
}

static void
fill_list (RecordBrowser *self, SmapColumn *figure)
{
  g_autoptr (SmapTable) brief = smap_table_new (smap_table_n_rows (self->records));
  smap_table_add (brief, self->titles);
  if (figure)
    smap_table_add (brief, figure);
  table_view_set (WORKBENCH_TABLE_VIEW (self->list), brief, (guint *) self->rows->data,
                  self->rows->len);
  GtkTreeView *tree = GTK_TREE_VIEW (self->list);
  g_object_set (gtk_tree_view_get_column (tree, 0), "fixed-width", 60, "expand", TRUE, "resizable",
                FALSE, NULL);
  GtkTreeViewColumn *second = gtk_tree_view_get_column (tree, 1);
  if (second)
    g_object_set (second, "resizable", FALSE, "fixed-width",
                  MIN (FIGURE_WIDTH, gtk_tree_view_column_get_fixed_width (second)), NULL);
}

void
record_browser_set (RecordBrowser *self, SmapTable *records, GArray *rows, SmapColumn *figure)
{
  gboolean is_new = table_changes (&self->records, records);
  if (is_new) {
    smap_column_unref (self->titles);
    self->titles = records ? make_titles (records) : NULL;
  }
  g_clear_pointer (&self->rows, g_array_unref);
  self->rows = records && rows && rows->len ? g_array_ref (rows) : NULL;
  gtk_widget_set_visible (self->list_scroller, self->rows != NULL);
  guint row = self->rows ? g_array_index (rows, guint, 0) : NO_ROW;
  for (guint i = 0; self->rows && !is_new && i < rows->len; i++)
    if (g_array_index (rows, guint, i) == self->row)
      row = self->row;
  self->part.is_deaf = TRUE;
  if (self->rows)
    fill_list (self, figure);
  self->part.is_deaf = FALSE;
  if (is_new || row != self->row)
    show_card (self, row);
}

void
record_browser_focus (RecordBrowser *self)
{
  if (self->rows)
    gtk_widget_grab_focus (self->list);
}

static void
clear (gpointer data)
{
  RecordBrowser *self = data;
  smap_table_unref (self->records);
  smap_column_unref (self->titles);
  g_clear_pointer (&self->rows, g_array_unref);
  g_free (self->link);
}

static GtkWidget *
make_card (RecordBrowser *self)
{
  RecordCard *card = WORKBENCH_RECORD_CARD (record_card_new ());
  GtkWidget *related = text_button_new ("Related", G_CALLBACK (find_related), self);
  gtk_widget_set_tooltip_text (related, "Find the records that are most like this one");
  record_card_add_action (card, related);
  record_card_add_action (card, icon_button_new ("find-location-symbolic", "Select this record",
                                                 G_CALLBACK (select_record), self));
  record_card_add_action (card, icon_button_new ("view-grid-symbolic", "Show the list as a table",
                                                 G_CALLBACK (open_table), self));
  gtk_widget_set_margin_top (GTK_WIDGET (card), 8);
  return GTK_WIDGET (card);
}

RecordBrowser *
record_browser_new (GtkWidget *box, Session *session, const char *name, gboolean counts_visits)
{
  RecordBrowser *self = part_new (sizeof *self, session, refresh, clear);
  self->row = NO_ROW;
  self->counts_visits = counts_visits;
  self->list = table_view_new ();
  widget_set_spoken_name (self->list, name);
  g_signal_connect_swapped (self->list, "cursor-changed", G_CALLBACK (follow_cursor), self);
  g_signal_connect_swapped (self->list, "row-activated", G_CALLBACK (open_page), self);
  self->list_scroller = widget_hold_back (framed_scroller_new (self->list));
  self->card = make_card (self);
  self->card_scroller = upright_scroller_new (self->card);

  widget_set_spoken_name (self->card_scroller, "The record's fields");

  GtkWidget *split = gtk_paned_new (GTK_ORIENTATION_VERTICAL);
  gtk_paned_pack1 (GTK_PANED (split), self->list_scroller, TRUE, FALSE);
  gtk_paned_pack2 (GTK_PANED (split), self->card_scroller, TRUE, FALSE);
  widget_set_spoken_name (split, "Divider between the list and the record");
  gtk_paned_set_position (GTK_PANED (split), LIST_HEIGHT);
  widget_append_filling (self->part.box, split);
  widget_append_filling (box, self->part.box);
  return self;
}
