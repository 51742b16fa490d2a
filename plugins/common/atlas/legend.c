#include "legend.h"

Legend
legend_begin (SmapScene *scene, const char *role)
{
  smap_scene_remove (scene, "legend");
  Legend self = { scene, role, page_divide (smap_scene_page (scene)), 0 };
  self.y = self.page.legend.top;
  for (guint i = 0; i < smap_scene_n_marks (scene); i++)
    if (g_str_equal (smap_mark_role (smap_scene_mark (scene, i)), role))
      self.y =
          MAX (self.y, smap_mark_bounds (smap_scene_mark (scene, i)).bottom + 1.5 * self.page.unit);
  return self;
}

static void
add_line (const Legend *self, double indent, double y, const char *text, SmapStyle style)
{
  style.align = SMAP_ALIGN_LEFT;
  double left = self->page.legend.left + indent;
  page_add_text (self->scene, self->role, (SmapPoint){ left, y }, text,
                 self->page.legend.right - left, style);
}

static void
add_paragraph (Legend *self, const char *text, SmapStyle style)
{
  g_auto (GStrv) words = g_strsplit (text, " ", -1);
  g_autoptr (GString) line = g_string_new (NULL);
  for (guint i = 0; words[i]; i++) {
    g_string_append_printf (line, "%s%s", line->len ? " " : "", words[i]);
    g_autofree char *longer = g_strjoin (" ", line->str, words[i + 1], NULL);
    if (words[i + 1] && smap_text_measure (longer, style.font, style.font_size).width <=
                            self->page.legend.right - self->page.legend.left)
      continue;
    add_line (self, 0, self->y + 0.6 * style.font_size, line->str, style);
    self->y += 1.3 * style.font_size;
    g_string_truncate (line, 0);
  }
  self->y += 0.5 * self->page.unit;
}

void
legend_add_heading (Legend *self, const char *text)
{
  add_paragraph (
      self, text,
      (SmapStyle){ .fill = INK, .font = "Lato Bold", .font_size = 1.1 * self->page.unit });
}

void
legend_add_note (Legend *self, const char *text)
{
  self->y += 0.4 * self->page.unit;
  add_paragraph (self, text, (SmapStyle){ .fill = FAINT_INK, .font_size = 0.85 * self->page.unit });
}

SmapStyle
legend_style (const Legend *self, SmapColour fill)
{
  return (SmapStyle){ .fill = fill,
                      .stroke = 0x22262b70,
                      .stroke_width = 0.04 * self->page.unit,
                      .on_page = TRUE,
                      .layer = SMAP_LAYER_PAGE + 1 };
}

void
legend_add_beside (Legend *self, double indent, double height, const char *text)
{
  add_line (self, indent, self->y + height / 2, text,
            (SmapStyle){ .fill = INK, .font_size = 0.95 * self->page.unit });
  self->y += height;
}

void
legend_add_swatch (Legend *self, SmapColour colour, const char *text, const char *detail,
                   double scale)
{
  double unit = self->page.unit * scale, height = (detail ? 2.6 : 1.55) * unit,
         left = self->page.legend.left;
  SmapStyle style = legend_style (self, colour);
  SmapBox patch = { left, self->y + 0.15 * unit, left + 1.3 * unit,
                    self->y + height - (detail ? 0.45 : 0.15) * unit };
  smap_mark_identify (smap_scene_add_box (self->scene, patch, &style), self->role, NULL, NULL);
  add_line (self, 1.9 * unit, self->y + (detail ? 0.6 : 0.75) * unit, text,
            (SmapStyle){ .fill = INK, .font_size = 0.95 * unit });
  if (detail)
    add_line (self, 1.9 * unit, self->y + 1.65 * unit, detail,
              (SmapStyle){ .fill = FAINT_INK, .font_size = 0.8 * unit });
  self->y += height;
}
