#include "labels.h"
#include "common/chart/lettering.h"

enum {
  N_LETTERS = 0x800, /* that are remembered; the others are about a square each */
  FEWEST_LETTERS = 4,
  MOST_LINES = 5,
};

static const char *const fonts[] = { NULL, "Lato Bold" };

/* In ems. Kerning seldom widens a word, and then by little. */
static const double line_height = 1.2, kerning_allowance = 1.015, ellipsis_width = 0.78;

struct Typesetter {
  double widths[G_N_ELEMENTS (fonts)][N_LETTERS];
  double line_pitch; /* in ems */
};

Typesetter *
typesetter_get (SmapJob *job)
{
  Typesetter *self = smap_job_recall (job, "typesetter");
  if (self)
    return self;
  self = g_new0 (Typesetter, 1);
  self->line_pitch =
      smap_text_measure ("x\nx", NULL, 1).height - smap_text_measure ("x", NULL, 1).height;
  smap_job_remember (job, "typesetter", self, g_free);
  return self;
}

static double
letter_width (Typesetter *self, gunichar letter, gboolean is_bold)
{
  if (letter >= N_LETTERS)
    return g_unichar_iszerowidth (letter)                             ? 0
           : g_unichar_ispunct (letter) && !g_unichar_iswide (letter) ? ellipsis_width
                                                                      : 1.05;
  double *width = &self->widths[is_bold][letter];
  char text[8] = { 0 };
  if (*width == 0 && g_unichar_to_utf8 (letter, text))
    *width = kerning_allowance * smap_text_measure (text, fonts[is_bold], 1).width;
  return *width;
}

/* Passes as much of *text as fits in @room ems, and returns its width. */
static double
advance (Typesetter *self, const char **text, gboolean is_bold, double room)
{
  double width = 0;
  for (; **text; *text = g_utf8_next_char (*text)) {
    double next = width + letter_width (self, g_utf8_get_char (*text), is_bold);
    if (next > room)
      break;
    width = next;
  }
  return width;
}

/* Appends @text, cut short with an ellipsis if need be. FALSE if too little of it fits. */
static gboolean
append_line (Typesetter *self, GString *lines, const char *text, gboolean is_bold, double room)
{
  const char *end = text;
  advance (self, &end, is_bold, room);
  if (*end) {
    end = text;
    advance (self, &end, is_bold, room - ellipsis_width);
    if (g_utf8_strlen (text, end - text) < FEWEST_LETTERS)
      return FALSE;
  }
  gboolean is_cut = *end != '\0';
  while (end > text && end[-1] == ' ')
    end--;
  g_string_append (g_string_append_len (lines, text, end - text), is_cut ? "…" : "");
  return TRUE;
}

/* Breaks between words. Returns the number of lines: 0 if too little fits. */
static guint
wrap (Typesetter *self, GString *lines, const char *text, double room, guint most_lines)
{
  const char *starts[MOST_LINES] = { text };
  gsize lengths[MOST_LINES] = { 0 };
  guint last = 0;
  while (last + 1 < MIN (most_lines, MOST_LINES)) {
    const char *end = text;
    advance (self, &end, FALSE, room);
    while (*end && end > text && *end != ' ' && !strchr ("-/,", end[-1]))
      end--;
    if (!*end || end == text)
      break;
    g_string_append_c (g_string_append_len (lines, text, end - text), '\n');
    starts[++last] = text = end + strspn (end, " ");
    lengths[last] = lines->len;
  }
  /* Where a line has no room for a few letters and the ellipsis, the one above ends the label. */
  for (guint line = last + 1; line-- > 0;)
    if (append_line (self, g_string_truncate (lines, lengths[line]), starts[line], FALSE, room))
      return line + 1;
  return 0;
}

static char *
one_line_label (SmapMark *mark)
{
  return g_strstrip (g_strdelimit (g_strdup (smap_mark_label (mark)), "\n\r\t\v\f", ' '));
}

/* Ids that begin with a slash are no node's. */
static void
add_text (const Labeller *self, SmapMark *mark, const char *kind, const char *text, SmapPoint point,
          SmapStyle style)
{
  SmapColour ink = ink_on (smap_mark_style (mark)->fill);
  style.fill = g_str_equal (kind, "value") ? smap_colour_with_opacity (ink, 0.75) : ink;
  style.layer = SMAP_LAYER_LABELS;
  style.font_size /= self->zoom;
  g_autofree char *id = g_strconcat ("/", kind, "/", smap_mark_id (mark), NULL);
  smap_mark_identify (smap_scene_add_text (self->scene, point, text, &style), "label", id,
                      smap_mark_id (mark));
}

void
label_header (const Labeller *self, SmapMark *mark, SmapBox box, double size, gboolean is_bold)
{
  size = MIN (size * MIN (self->zoom, 1.5), box_height (box) * self->zoom / line_height);
  double em = size / self->zoom, room = box_width (box) / em - 0.6;
  if (size < SMALLEST_TEXT)
    return;
  g_autofree char *name = one_line_label (mark), *value = format_short (smap_mark_value (mark));
  g_autoptr (GString) line = g_string_new (NULL);
  if (!append_line (self->typesetter, line, name, is_bold, room))
    return;
  SmapPoint at = { box.left + 0.3 * em, (box.top + box.bottom) / 2 };
  SmapStyle style = { .font = fonts[is_bold], .font_size = size, .align = SMAP_ALIGN_LEFT };
  add_text (self, mark, "label", line->str, at, style);
  const char *rest = line->str, *digits = value;
  double taken = advance (self->typesetter, &rest, is_bold, INFINITY) + 0.5;
  style.font = NULL;
  if (taken + advance (self->typesetter, &digits, FALSE, INFINITY) <= room)
    add_text (self, mark, "value", value, (SmapPoint){ at.x + taken * em, at.y }, style);
}

/* The size at which the longest word fits across, if that is less than @size. */
static double
size_for_words (Typesetter *self, const char *text, double width, double size)
{
  for (double word = 0; *text; text = g_utf8_next_char (text)) {
    word = *text == ' ' ? 0 : word + letter_width (self, g_utf8_get_char (text), FALSE);
    size = MIN (size, width / (word + 0.61));
  }
  return size;
}

void
label_leaf (const Labeller *self, SmapMark *mark, SmapBox box, double size)
{
  double width = box_width (box) * self->zoom, height = box_height (box) * self->zoom;
  if (width < 1.9 * SMALLEST_TEXT || height < 1.35 * SMALLEST_TEXT)
    return;
  g_autofree char *name = one_line_label (mark), *value = format_short (smap_mark_value (mark));
  size = CLAMP (sqrt (width * height) / 8, 0.85 * size, 1.25 * size);
  size = size_for_words (self->typesetter, name, width, MIN (size, height / 1.5));
  size = MAX (size, SMALLEST_TEXT);
  double em = size / self->zoom, room = width / size - 0.6;
  double pitch = self->typesetter->line_pitch;
  guint most_lines = (guint) MAX (1, 1 + (height / size - 0.4 - line_height) / pitch);
  g_autoptr (GString) lines = g_string_new (NULL);
  guint n_lines = wrap (self->typesetter, lines, name, room, most_lines - (most_lines > 3));
  if (n_lines == 0)
    return;
  SmapPoint at = { box.left + 0.3 * em,
                   box.top + (0.12 + (line_height + pitch * (n_lines - 1)) / 2) * em };
  SmapStyle style = { .font_size = size, .align = SMAP_ALIGN_LEFT };
  add_text (self, mark, "label", lines->str, at, style);
  const char *digits = value;
  at.y += (line_height + pitch * (n_lines - 1) / 2) * em;
  if (n_lines < most_lines && advance (self->typesetter, &digits, FALSE, INFINITY) <= room)
    add_text (self, mark, "value", value, at, style);
}
