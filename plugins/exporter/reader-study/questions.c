#include "questions.h"

#include "common/atlas/atlas.h"
#include "common/writing/csv-writer.h"

guint
quiz_allot (const Quiz *self, Task task, guint available)
{
  guint wanted = self->protocol->counts[task], count = MIN (wanted, available / self->n_sets);
  if (count < wanted)
    smap_job_warn (self->job,
                   "each condition gets %u of the %u questions of the task %s, as the map has no "
                   "more that are not near ties; map more %s",
                   count, wanted, task_names[task],
                   task <= TASK_FIND ? "items" : "clusters or links, or lower `margin`");
  return count;
}

/* Such as "find-3", as new text. */
static char *
question_id (const Quiz *self, guint index)
{
  const Question *all = (const Question *) self->questions->data;
  guint number = 0;
  for (guint i = 0; i <= index; i++)
    number += all[i].task == all[index].task;
  return g_strdup_printf ("%s-%u", task_names[all[index].task], number);
}

/* What a responses file has for this answer, as new text. Clusters are numbered as in files. */
static char *
option_value (const Quiz *self, const Option *option)
{
  if (option->n_clusters == 0)
    return g_strdup (smap_items_id (smap_dataset_items (self->data), option->item));
  if (option->n_clusters == 1)
    return g_strdup_printf ("cluster %u", option->clusters[0] + 1);
  return g_strdup_printf ("clusters %u and %u", option->clusters[0] + 1, option->clusters[1] + 1);
}

static char *
true_answer (const Quiz *self, const Question *question)
{
  if (question->task == TASK_SEEN)
    return g_strdup (self->withheld[question->item] ? "absent" : "present");
  return option_value (self, question->n_options ? &question->options[question->truth]
                                                 : &(Option){ .item = question->item });
}

static void
write_subject (const Quiz *self, PageData *page, const Option *subject)
{
  SmapItems *items = smap_dataset_items (self->data);
  g_autofree char *id = subject->n_clusters ? NULL : atlas_item_id (items, subject->item);
  page_data_text (page, "mark", id ? id : "");
  page_data_text (page, "label", id ? smap_items_label (items, subject->item) : "");
  page_data_open_array (page, "clusters");
  for (guint i = 0; i < subject->n_clusters; i++)
    page_data_number (page, NULL, subject->clusters[i]);
  page_data_close_array (page);
}

static void
write_question (const Quiz *self, PageData *page, guint index)
{
  const Question *question = &g_array_index (self->questions, Question, index);
  g_autofree char *id = question_id (self, index), *truth = true_answer (self, question);
  page_data_open_object (page, NULL);
  page_data_text (page, "id", id);
  page_data_text (page, "task", task_names[question->task]);
  page_data_number (page, "set", question->set);
  page_data_text (page, "truth", truth);
  if (question->task <= TASK_FIND)
    write_subject (self, page, &(Option){ .item = question->item });
  else if (question->task == TASK_GATEWAY)
    write_subject (self, page, &(Option){ 0, 2, { question->between[0], question->between[1] } });
  else
    page_data_text (page, "label", "");
  page_data_open_array (page, "options");
  for (guint i = 0; i < question->n_options; i++) {
    g_autofree char *value = option_value (self, &question->options[i]);
    page_data_open_object (page, NULL);
    page_data_text (page, "value", value);
    write_subject (self, page, &question->options[i]);
    page_data_close_object (page);
  }
  page_data_close_array (page);
  page_data_close_object (page);
}

void
quiz_write (const Quiz *self, PageData *page)
{
  page_data_open_array (page, "questions");
  for (guint i = 0; i < self->questions->len; i++)
    write_question (self, page, i);
  page_data_close_array (page);
}

/* As new text; NULL where the options are all that a question is about. */
static char *
subject_of (const Quiz *self, const Question *question)
{
  if (question->task == TASK_GATEWAY)
    return option_value (self, &(Option){ 0, 2, { question->between[0], question->between[1] } });
  return question->task <= TASK_FIND ? option_value (self, &(Option){ .item = question->item })
                                     : NULL;
}

gboolean
quiz_write_key (const Quiz *self, const char *study, GError **error)
{
  g_autoptr (GString) csv = g_string_new ("study,question,task,set,subject,truth,option,measure\n");
  for (guint index = 0; index < self->questions->len; index++) {
    const Question *question = &g_array_index (self->questions, Question, index);
    g_autofree char *id = question_id (self, index), *truth = true_answer (self, question),
                    *subject = subject_of (self, question);
    for (guint i = 0; i < MAX (question->n_options, 1); i++) {
      g_autofree char *option =
          question->n_options ? option_value (self, &question->options[i]) : NULL;
      csv_add_text (csv, study);
      csv_add_text (csv, id);
      csv_add_text (csv, task_names[question->task]);
      csv_add_number (csv, question->set + 1);
      csv_add_text (csv, subject);
      csv_add_text (csv, truth);
      csv_add_text (csv, option);
      csv_add_number (csv, option ? question->options[i].measure : NAN);
      csv_end_row (csv);
    }
  }
  return smap_job_write_file (self->job, "reader-questions.csv", csv, error);
}
