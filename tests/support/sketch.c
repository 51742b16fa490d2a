#include "sketch.h"

#include "trial.h"

#include <glib/gstdio.h>

static char *
write_workflow (const char *path, const char *command)
{
  g_auto (GStrv) words = NULL;
  g_assert_true (g_shell_parse_argv (command, NULL, &words, NULL));
  g_autofree char *start = g_markup_printf_escaped (
      "<workflow version='1'><input path='%s'/><step id='load' plugin='auto'/>"
      "<step id='layout' plugin='%s'>",
      path, words[0]);
  GString *text = g_string_new (start);
  for (guint i = 1; words[i]; i++) {
    g_auto (GStrv) sides = g_strsplit (words[i], "=", 2);
    g_autofree char *parameter =
        g_markup_printf_escaped ("<param name='%s' value='%s'/>", sides[0], sides[1]);
    g_string_append (text, parameter);
  }
  return g_string_free (g_string_append (text, "</step><view page='1000x800'/></workflow>"), FALSE);
}

Sketch
sketch_open (const char *table, const char *command)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *path = NULL;
  g_close (g_file_open_tmp ("smap-test-XXXXXX.csv", &path, NULL), NULL);
  g_assert_true (g_file_set_contents_full (path, table, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
  g_autofree char *text = write_workflow (path, command);
  Sketch self = { workflow_parse (text, "sketch.xml", &error) };
  self.plan = error ? NULL : plan_new (self.workflow, trial_registry (), &error);
  self.run = error ? NULL : run_plan (self.plan, &(RunOptions){ .n_threads = 1 }, &error);
  g_unlink (path);
  if (!self.run)
    g_error ("%s: %s", command, error ? error->message : "no run");
  self.state = view_state_copy (self.workflow->view);
  self.pane = view_state_pane (self.state, "layout");
  sketch_draw (&self);
  return self;
}

void
sketch_close (Sketch *self)
{
  smap_dataset_unref (self->figure);
  view_state_free (self->state);
  run_free (self->run);
  plan_free (self->plan);
  workflow_free (self->workflow);
}

void
sketch_draw (Sketch *self)
{
  g_autoptr (GError) error = NULL;
  smap_dataset_unref (self->figure);
  self->figure =
      viewer_draw (self->run->viewer, self->state, self->workflow->page, NULL, NULL, NULL, &error);
  g_assert_no_error (error);
  self->scene = smap_dataset_nth_scene (self->figure, 0);
}

SmapMark *
sketch_look_for (const Sketch *self, const char *id)
{
  guint index = smap_scene_n_marks (self->scene);
  while (index > 0 && g_strcmp0 (smap_mark_id (smap_scene_mark (self->scene, index - 1)), id) != 0)
    index--;
  return index > 0 ? smap_scene_mark (self->scene, index - 1) : NULL;
}

SmapMark *
sketch_mark (const Sketch *self, const char *id)
{
  SmapMark *mark = sketch_look_for (self, id);
  if (!mark)
    g_error ("there is no mark '%s'", id);
  return mark;
}

GPtrArray *
sketch_marks (const Sketch *self, const char *role)
{
  GPtrArray *marks = g_ptr_array_new ();
  for (guint i = 0; i < smap_scene_n_marks (self->scene); i++)
    if (g_str_equal (smap_mark_role (smap_scene_mark (self->scene, i)), role))
      g_ptr_array_add (marks, smap_scene_mark (self->scene, i));
  return marks;
}

char *
sketch_words (const Sketch *self, const char *role)
{
  g_autoptr (GPtrArray) marks = sketch_marks (self, role);
  GString *words = g_string_new (NULL);
  for (guint i = 0; i < marks->len; i++)
    if (smap_mark_shape (marks->pdata[i]) == SMAP_SHAPE_TEXT)
      g_string_append_printf (words, "%s%s", words->len ? " " : "",
                              smap_mark_label (marks->pdata[i]));
  return g_string_free (words, FALSE);
}
