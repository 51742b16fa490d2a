#include "pie.h"

/* Of the focus's radius: that of the other slices, and that of one that was clicked. */
static const double context_radius = 0.62, clicked_radius = 1.08;

/* Slices outside the focus that have less of the whole than this are drawn as one. */
static const double least_share = 0.003;

typedef struct {
  const Chart *chart;
  const Tally *tally;
  double whole;
  SmapWedge last;   /* the slice before, at the focus's radius */
  SmapBox list;     /* what is left of it */
  double pitch, em; /* of its lines, and the size of their text */
  GPtrArray *names; /* of those in the list */
} Pie;

/* The list stands to the right of the pie, or under it in a tall frame. The pie's left side has the
 * radius @left, against that of the focus. */
static Pie
arrange (const Chart *chart, const Tally *tally, guint n_lines, double left)
{
  SmapBox frame = chart->frame, list = frame;
  double width = frame.right - frame.left, height = frame.bottom - frame.top, unit = chart->unit;
  double breadth = (left + clicked_radius) / (2 * clicked_radius); /* against its height */
  double beside = MIN (height, MAX (width - 28 * unit, 0.3 * width) / breadth);
  double above = MIN (width, height - 1.4 * unit * n_lines), side = MAX (beside, above);
  SmapPoint centre = { frame.left + width / 2, frame.top + side / 2 };
  if (beside >= above) {
    double spare = MAX (0, width - breadth * side - 44 * unit) / 2;
    centre = (SmapPoint){ frame.left + spare + (breadth - 0.5) * side, frame.top + height / 2 };
    list.left += spare + breadth * side + unit;
    list.right -= spare;
  } else {
    list.top += side;
  }
  double pitch = CLAMP ((list.bottom - list.top) / n_lines, 1.2 * unit, 2.4 * unit);
  list.top += MAX (0, list.bottom - list.top - pitch * n_lines) / 2;
  SmapWedge start = { centre, 0, MAX (side / 2 - 2, 1) / clicked_radius, -G_PI_2, -G_PI_2 };
  double em = CLAMP (MIN (pitch / 1.7, (list.right - list.left) / 28), unit, 1.25 * unit);
  return (Pie){ chart, tally, tally_sums (tally, HIERARCHY_ROOT).size, start, list, pitch, em };
}

static SmapMark *
add_slice (Pie *self, double size, double radius, SmapStyle style)
{
  self->last.start_angle = self->last.end_angle;
  self->last.end_angle += 2 * G_PI * size / self->whole;
  SmapWedge wedge = self->last;
  wedge.outer_radius *= radius;
  double width = (wedge.end_angle - wedge.start_angle) * wedge.outer_radius;
  style.stroke = style.stroke ? style.stroke : 0xffffffff;
  style.stroke_width = MAX (style.stroke_width, MIN (width / 10, 1));
  return smap_scene_add_wedge (self->chart->scene, wedge, &style);
}

static void
add_rank (const Pie *self, SmapMark *slice, guint rank)
{
  SmapWedge wedge = smap_mark_wedge (slice);
  double size = 1.05 * self->chart->unit, radius = wedge.outer_radius - 1.1 * size;
  double middle = (wedge.start_angle + wedge.end_angle) / 2;
  if ((wedge.end_angle - wedge.start_angle) * radius < (rank < 10 ? 0.9 : 1.1) * size)
    return;
  g_autofree char *text = g_strdup_printf ("%u", rank);
  g_autofree char *id = g_strconcat ("/label/", smap_mark_id (slice), NULL);
  SmapStyle style = { .fill = ink_on (smap_mark_style (slice)->fill),
                      .font = "Lato Bold",
                      .font_size = size,
                      .layer = SMAP_LAYER_LABELS };
  SmapPoint at = { wedge.centre.x + radius * cos (middle), wedge.centre.y + radius * sin (middle) };
  smap_mark_identify (smap_scene_add_text (self->chart->scene, at, text, &style), "label", id,
                      smap_mark_id (slice));
}

static SmapMark *
add_words (const Pie *self, double x, const char *text, SmapAlign align, SmapStyle style)
{
  style.align = align;
  style.font_size = self->em;
  style.layer = SMAP_LAYER_LABELS;
  SmapMark *mark = smap_scene_add_text (
      self->chart->scene, (SmapPoint){ x, self->list.top + self->pitch / 2 }, text, &style);
  smap_mark_identify (mark, "legend", NULL, NULL);
  return mark;
}

/* Whether another name in the list begins like @cut, but for its last two letters. */
static gboolean
is_ambiguous (const Pie *self, const char *name, const char *cut)
{
  g_autofree char *start = g_utf8_substring (cut, 0, MAX (g_utf8_strlen (cut, -1) - 3, 1));
  for (guint i = 0; i < self->names->len; i++)
    if (g_str_has_prefix (self->names->pdata[i], start) &&
        !g_str_equal (self->names->pdata[i], name))
      return TRUE;
  return FALSE;
}

/* As fit_label(), but names that begin alike, as a university's campuses do, keep their ends. */
static char *
fit_name (const Pie *self, const char *name, const char *font, double width)
{
  g_autofree char *cut = fit_label (name, font, self->em, width, NULL);
  if (!cut || !g_str_has_suffix (cut, "…") || !is_ambiguous (self, name, cut))
    return g_steal_pointer (&cut);
  g_autofree char *line = g_strdelimit (g_utf8_make_valid (name, -1), "\n\r\t", ' ');
  glong whole = g_utf8_strlen (line, -1);
  for (glong kept = g_utf8_strlen (cut, -1) - 1; kept >= 3; kept--) {
    g_autofree char *start = g_utf8_substring (line, 0, kept / 3);
    g_autofree char *end = g_utf8_substring (line, whole - (kept - kept / 3), whole);
    g_autofree char *shown = g_strconcat (g_strchomp (start), "…", g_strchug (end), NULL);
    if (smap_text_measure (shown, font, self->em).width <= width)
      return g_steal_pointer (&shown);
  }
  return g_steal_pointer (&cut);
}

/* Returns the name's mark, or NULL if the list has no room for it. A @rank of 0 is none. */
static SmapMark *
add_line (Pie *self, guint rank, SmapColour colour, const char *name, double size, const char *font)
{
  SmapBox list = self->list;
  if (list.top + self->pitch > list.bottom + 1)
    return NULL;
  double em = self->em, y = list.top + self->pitch / 2, right = list.right;
  SmapStyle faint = { .fill = FAINT_INK }, plain = { .fill = INK, .font = font };
  g_autofree char *place = g_strdup_printf ("%u", rank), *amount = format_short (size);
  if (rank > 0)
    add_words (self, list.left + 1.5 * em, place, SMAP_ALIGN_RIGHT, faint);
  SmapBox patch = { list.left + 1.9 * em, y - 0.42 * em, list.left + 2.74 * em, y + 0.42 * em };
  if (colour)
    smap_mark_identify (
        smap_scene_add_box (self->chart->scene, patch, &(SmapStyle){ .fill = colour }), "legend",
        NULL, NULL);
  if (right - list.left > 30 * em) {
    g_autofree char *share = format_share (size, self->whole);
    add_words (self, right, share, SMAP_ALIGN_RIGHT, faint);
    right -= 3.3 * em;
  }
  add_words (self, right, amount, SMAP_ALIGN_RIGHT, plain);
  g_autofree char *fitted = fit_name (self, name, font, right - list.left - 6.4 * em);
  SmapMark *mark =
      fitted ? add_words (self, list.left + 3.2 * em, fitted, SMAP_ALIGN_LEFT, plain) : NULL;
  self->list.top += self->pitch;
  return mark;
}

/* One hue, since the others stand for directorates in the views beside this one. */
static SmapColour
rank_colour (guint rank)
{
  return smap_colour_new (0.6 - 0.24 * pow (0.8, rank - 1), 0.075, 235);
}

/* An organisation that was clicked here, or that is all of the selection. */
static gboolean
is_chosen (const Tally *tally, guint node, SmapView *view)
{
  g_autofree char *id = hierarchy_id (tally_hierarchy (tally), node);
  Sums own = tally_sums (tally, node), all = tally_sums (tally, HIERARCHY_ROOT);
  return smap_view_is_expanded (view, id) ||
         (own.n_selected > 0 && own.n_selected == all.n_selected && own.n_records < all.n_records);
}

static void
add_member (Pie *self, Child child, guint rank, gboolean is_top, SmapView *view)
{
  g_autofree char *id = hierarchy_id (tally_hierarchy (self->tally), child.node);
  gboolean is_clicked = is_chosen (self->tally, child.node, view);
  SmapStyle style = { .fill = rank % 2 ? 0xc9ccd1ffU : 0xdadde1ffU };
  if (is_top || is_clicked)
    style.fill = rank_colour (rank);
  if (is_clicked)
    style = (SmapStyle){ style.fill, INK, 1.5, .layer = 2 };
  SmapMark *slice = add_slice (self, child.size,
                               is_clicked ? clicked_radius
                               : is_top   ? 1
                                          : context_radius,
                               style);
  smap_mark_identify (slice, "datum", id, NULL);
  tally_describe (self->tally, child.node, slice);
  smap_mark_set_behaviour (slice, SMAP_MARK_EXPANDS | SMAP_MARK_OPENS | SMAP_MARK_SHOWS_MATCH,
                           NULL);
  if (!is_top && !is_clicked)
    return;
  add_rank (self, slice, rank);
  SmapMark *name = add_line (self, rank, smap_view_scores (view) ? 0 : style.fill,
                             smap_mark_label (slice), child.size, is_clicked ? "Lato Bold" : NULL);
  if (!name)
    return;
  guint n_rows;
  const guint *rows = smap_mark_records (slice, &n_rows);
  smap_mark_set_records (name, rows, n_rows);
  smap_mark_set_note (name, smap_mark_label (slice));
  smap_mark_set_behaviour (name, SMAP_MARK_EXPANDS, id);
}

static void
add_smallest (Pie *self, const GArray *members)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));
  double size = 0, selected = 0;
  for (guint i = 0, n_rows; i < members->len; i++) {
    Child child = g_array_index (members, Child, i);
    const guint *own = tally_rows (self->tally, child.node, &n_rows);
    g_array_append_vals (rows, own, n_rows);
    size += child.size;
    selected += tally_sums (self->tally, child.node).selected;
  }
  SmapMark *slice = add_slice (self, size, context_radius, (SmapStyle){ .fill = 0xe8eaedff });
  g_autofree char *count = format_count (members->len);
  g_autofree char *label = g_strdup_printf ("the smallest %s", count);
  smap_mark_identify (slice, "datum", "/others", NULL);
  smap_mark_describe (slice, label, size);
  smap_mark_set_selected (slice, selected);
  smap_mark_set_records (slice, (const guint *) rows->data, rows->len);
  smap_mark_set_behaviour (slice, SMAP_MARK_SHOWS_MATCH, NULL);
}

void
pie_draw (const Chart *chart, const Tally *tally, SmapView *view, guint count)
{
  g_autoptr (GArray) members = tally_children (tally, HIERARCHY_ROOT, CHILDREN_BY_SIZE);
  g_autofree gboolean *is_focus = g_new0 (gboolean, members->len + 1);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  guint n_focused = 0;
  double rest = 0, sum = 0, left = context_radius;
  for (guint i = 0; i < members->len; i++) {
    is_focus[i] = i < count || is_chosen (tally, g_array_index (members, Child, i).node, view);
    n_focused += is_focus[i];
    if (is_focus[i])
      g_ptr_array_add (
          names, hierarchy_label (tally_hierarchy (tally), g_array_index (members, Child, i).node));
    sum += g_array_index (members, Child, i).size;
    if (is_focus[i] && sum > tally_sums (tally, HIERARCHY_ROOT).size / 2)
      left = clicked_radius;
    rest += is_focus[i] ? 0 : g_array_index (members, Child, i).size;
  }
  Pie self = arrange (chart, tally, n_focused + (n_focused < members->len), left);
  self.names = names;
  g_autoptr (GArray) smallest = g_array_new (FALSE, FALSE, sizeof (Child));
  for (guint i = 0; i < members->len; i++) {
    Child child = g_array_index (members, Child, i);
    if (is_focus[i] || child.size >= least_share * self.whole)
      add_member (&self, child, i + 1, i < count, view);
    else
      g_array_append_val (smallest, child);
  }
  if (smallest->len > 0)
    add_smallest (&self, smallest);
  g_autofree char *n_others = format_count (members->len - n_focused);
  g_autofree char *label =
      g_strdup_printf ("%s other%s", n_others, members->len - n_focused > 1 ? "s" : "");
  if (n_focused < members->len)
    add_line (&self, 0, smap_view_scores (view) ? 0 : 0xdadde1ff, label, rest, "Lato Italic");
}
