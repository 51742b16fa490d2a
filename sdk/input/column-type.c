/* A column is a number or a date if all its values are, apart from the marks for "missing".
 *
 * Numbers have two notations (1.5 and 1,5), and so have dates (month first and day first). Each
 * file may use another. The choice for a column in a file goes by, in this order: what the user
 * stated; that column's values in that file; the file's other columns; the column in other files.
 * If it is still open and changes a value, the user is told. */
#include "column-hints-private.h"
#include "column-type-private.h"
#include "value-text-private.h"

typedef double (*Parse) (const char *text, SmapNotation notation);

typedef struct {
  const char *noun;
  Parse parse;
  SmapNotation usual, other;
  const char *const *fields; /* common fields that are of this kind despite a few bad values */
} Kind;

static const Kind numbers = { "a number", number_from_text, SMAP_NOTATION_POINT,
                              SMAP_NOTATION_COMMA,
                              (const char *const[]){ "amount", "year", "citations", NULL } };
static const Kind dates = { "a date", date_from_text, SMAP_NOTATION_MONTH_FIRST,
                            SMAP_NOTATION_DAY_FIRST,
                            (const char *const[]){ "start", "end", NULL } };

typedef struct {
  SmapColumn *text;
  const Kind *kind;
  Parse loosely; /* NULL for most columns */
  guint8 *shown; /* for each batch, the notations that some value can only be read in */
  guint shown_in_any;
  guint n_good, n_bad, n_marks, first_bad;
} Survey;

static guint
end_of_batch (const GArray *batches, guint index, SmapColumn *column)
{
  return index + 1 < batches->len ? g_array_index (batches, Batch, index + 1).first_row
                                  : smap_column_length (column);
}

static Parse
loose_reading (const Kind *kind, const char *name)
{
  if (kind == &dates)
    return g_strv_contains (dates.fields, name) ? date_from_period : NULL;
  return g_str_equal (name, "year")     ? year_from_text
         : g_str_equal (name, "amount") ? amount_from_text
                                        : NULL;
}

static double
read_value (const Survey *survey, const char *text, SmapNotation notation)
{
  const Kind *kind = survey->kind;
  double value = kind->parse (text, notation);
  gboolean is_loose = isnan (value) && survey->loosely &&
                      isnan (kind->parse (text, notation ^ (kind->usual | kind->other)));
  return is_loose ? survey->loosely (text, notation) : value;
}

static guint
notations_of (const Survey *survey, const char *text)
{
  const Kind *kind = survey->kind;
  gboolean is_usual = !isnan (read_value (survey, text, kind->usual));
  if (kind == &numbers && !strpbrk (text, ".,"))
    return is_usual ? kind->usual | kind->other : 0;
  /* "$1,234" is never a little over one dollar. */
  if (is_usual && strchr (text, '$'))
    return kind->usual;
  return (is_usual ? kind->usual : 0) |
         (isnan (read_value (survey, text, kind->other)) ? 0 : kind->other);
}

/* Gives up early on a column of words. */
static void
take_survey (Survey *survey, const Kind *kind, const GArray *batches)
{
  *survey = (Survey){ survey->text, kind, loose_reading (kind, smap_column_name (survey->text)),
                      memset (survey->shown, 0, batches->len) };
  guint both = kind->usual | kind->other;
  for (guint b = 0; b < batches->len; b++) {
    const Batch *batch = &g_array_index (batches, Batch, b);
    for (guint row = batch->first_row; row < end_of_batch (batches, b, survey->text); row++) {
      const char *text = smap_column_text (survey->text, row);
      if (!text)
        continue;
      guint notations = notations_of (survey, text);
      survey->n_good += notations != 0;
      survey->shown[b] |= notations == both ? 0 : notations;
      if (!notations && text_means_missing (text))
        survey->n_marks++;
      else if (!notations && survey->n_bad++ == 0)
        survey->first_bad = row;
      if (survey->n_bad > survey->n_good + 100)
        return;
    }
    survey->shown_in_any |= survey->shown[b];
  }
}

char *
batches_describe_row (const GArray *batches, guint row)
{
  const Batch *batch = &g_array_index (batches, Batch, batches->len - 1);
  while (batch->first_row > row)
    batch--;
  return g_strdup_printf ("%s, record %u", batch->name, row - batch->first_row + 1);
}

/* Codes such as 2E3 read as numbers too. They are taken for numbers only in a column that shows
 * itself to hold quantities: by its name, or by a value with a sign, a unit or a fraction. */
static gboolean
holds_codes (const Survey *survey, const GArray *batches, SmapJob *job)
{
  const char *name = smap_column_name (survey->text);
  gboolean is_named_so = column_name_may_be_code (name);
  guint n_codes = 0, first = 0;
  for (guint row = 0; row < smap_column_length (survey->text); row++) {
    const char *text = smap_column_text (survey->text, row);
    if (!text || !text[strspn (text, G_CSET_DIGITS)] || !notations_of (survey, text))
      continue;
    if (number_may_be_code (text, is_named_so))
      first = n_codes++ == 0 ? row : first;
    else if (!is_named_so)
      return FALSE;
  }
  if (n_codes == 0)
    return FALSE;
  if (g_strv_contains (numbers.fields, name))
    return survey->n_bad > 0 && survey->n_bad + n_codes > survey->n_good - n_codes;
  g_autofree char *place = batches_describe_row (batches, first);
  smap_job_warn (job,
                 "%s: '%s' may be a code, so the column '%s' is read as text; if it holds numbers, "
                 "make them with the step `derive` and CAST(... AS REAL)",
                 place, smap_column_text (survey->text, first), name);
  return TRUE;
}

static gboolean
accept (const Survey *survey, const GArray *batches, SmapJob *job)
{
  /* Such a field with nothing but "NA" is as empty as one with nothing. */
  if (survey->n_good + survey->n_bad == 0)
    return survey->n_marks > 0 &&
           g_strv_contains (survey->kind->fields, smap_column_name (survey->text));
  const char *name = smap_column_name (survey->text);
  gboolean is_forced = g_strv_contains (survey->kind->fields, name);
  if (survey->n_good <= survey->n_bad)
    return FALSE;
  if (survey->kind == &numbers && (survey->n_bad == 0 || is_forced) &&
      holds_codes (survey, batches, job))
    return FALSE;
  if (survey->n_bad == 0)
    return TRUE;
  const char *text = smap_column_text (survey->text, survey->first_bad);
  gboolean is_code_or_list = text[strspn (text, "0123456789")] == '\0' || strstr (text, "; ");
  g_autofree char *place = batches_describe_row (batches, survey->first_bad);
  g_autofree char *shown = g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), 40));
  if (is_forced)
    smap_job_warn (job, "%s: '%s' is not %s, so its %s is missing (%u such in all)", place, shown,
                   survey->kind->noun, name, survey->n_bad);
  else if (!is_code_or_list && survey->n_bad <= 3 && survey->n_good >= 20 * survey->n_bad)
    smap_job_warn (job, "%s: '%s' is not %s, so the column '%s' is read as text", place, shown,
                   survey->kind->noun, name);
  return is_forced;
}

/* Returns 0 if nothing decides. */
static SmapNotation
choose_notation (const Survey *survey, const Batch *batch, guint in_column, guint in_file)
{
  const Kind *kind = survey->kind;
  guint clues[] = { batch->stated, in_column, in_file, survey->shown_in_any };
  for (guint i = 0; i < G_N_ELEMENTS (clues); i++) {
    guint clue = clues[i] & (kind->usual | kind->other);
    if (clue == kind->usual || clue == kind->other)
      return clue;
    if (clue && i == 1)
      return 0;
  }
  return 0;
}

static void
warn_of_guess (const Survey *survey, const Batch *batch, guint row, SmapNotation guess,
               SmapJob *job)
{
  const char *reading = guess == SMAP_NOTATION_POINT   ? "a decimal point"
                        : guess == SMAP_NOTATION_COMMA ? "a decimal comma"
                                                       : "the month first";
  const char *cure = guess == SMAP_NOTATION_POINT   ? "decimal=point or decimal=comma"
                     : guess == SMAP_NOTATION_COMMA ? "decimal=comma or decimal=point"
                                                    : "dates=month-first or dates=day-first";
  smap_job_warn (job,
                 "%s: '%s' in the column '%s' is ambiguous, and was read with %s; to settle it, "
                 "set the loader's parameter %s",
                 batch->name, smap_column_text (survey->text, row), smap_column_name (survey->text),
                 reading, cure);
}

static SmapColumn *
convert (const Survey *survey, const GArray *batches, const guint8 *shown_in_file, SmapJob *job)
{
  const Kind *kind = survey->kind;
  guint n_rows = smap_column_length (survey->text);
  g_autofree double *values = g_new (double, n_rows);
  gboolean is_whole = TRUE, has_warned = FALSE;
  for (guint b = 0; b < batches->len; b++) {
    const Batch *batch = &g_array_index (batches, Batch, b);
    SmapNotation known = choose_notation (survey, batch, survey->shown[b], shown_in_file[b]);
    gboolean likely_other = kind == &numbers && (batch->stated & SMAP_NOTATION_LIKELY_COMMA);
    SmapNotation first = known ? known : likely_other ? kind->other : kind->usual;
    SmapNotation second = first ^ (kind->usual | kind->other);
    for (guint row = batch->first_row; row < end_of_batch (batches, b, survey->text); row++) {
      const char *text = smap_column_text (survey->text, row);
      double value = text ? read_value (survey, text, first) : NAN;
      gboolean may_doubt =
          text && !known && !has_warned &&
          (kind == &dates || likely_other || survey->shown[b] || strchr (text, ','));
      double other = (text && isnan (value)) || may_doubt ? read_value (survey, text, second) : NAN;
      if (!isnan (value) && !isnan (other) && other != value) {
        warn_of_guess (survey, batch, row, first, job);
        has_warned = TRUE;
      }
      values[row] = isnan (value) ? other : value;
      is_whole &=
          isnan (values[row]) || (values[row] == floor (values[row]) && fabs (values[row]) < 1e15);
    }
  }
  SmapColumnType type = kind == &dates ? SMAP_COLUMN_DATE
                        : is_whole     ? SMAP_COLUMN_INTEGER
                                       : SMAP_COLUMN_NUMBER;
  return smap_column_new_numbers (smap_column_name (survey->text), type, values, n_rows);
}

static gboolean
has_date_name (SmapColumn *column)
{
  g_autofree char *name = g_ascii_strdown (smap_column_name (column), -1);
  return g_strv_contains (dates.fields, name) ||
         g_regex_match_simple ("(^|[ _.-])date(time)?($|[ _.-])", name, 0, 0);
}

/* A column that is named as a date may hold 20200304, or the 43894 of a cell that lost its format.
 */
static SmapColumn *
numbers_as_dates (SmapColumn *column, const GArray *batches, SmapJob *job)
{
  if (!has_date_name (column))
    return smap_column_ref (column);
  guint n_rows = smap_column_length (column), serial = n_rows;
  g_autofree double *days = g_new (double, n_rows);
  for (guint row = 0; row < n_rows; row++) {
    double number = smap_column_number (column, row);
    days[row] = isnan (number) ? NAN : date_from_number (number);
    if (isnan (days[row]) && !isnan (number))
      return smap_column_ref (column);
    serial = number < 60000 ? MIN (serial, row) : serial;
  }
  if (serial < n_rows) {
    g_autofree char *place = batches_describe_row (batches, serial);
    smap_job_warn (job, "%s: the numbers in the column '%s' are read as a spreadsheet's dates",
                   place, smap_column_name (column));
  }
  return smap_column_new_numbers (smap_column_name (column), SMAP_COLUMN_DATE, days, n_rows);
}

/* A name for one more column, which no other has. */
static char *
spare_name (const GPtrArray *columns, const char *prefix, const char *suffix)
{
  GString *name = g_string_append (g_string_new (prefix), suffix);
  for (guint i = 0; i < columns->len;)
    if (g_ascii_strcasecmp (smap_column_name (columns->pdata[i++]), name->str) == 0) {
      g_string_append_c (name, '_');
      i = 0;
    }
  return g_string_free (name, FALSE);
}

/* A date holds no time of day, so the times get a column of their own. */
static void
keep_times (SmapColumn *text, SmapColumn *typed, GPtrArray *columns)
{
  g_autofree char *name = spare_name (columns, smap_column_name (text), "_time");
  g_autoptr (SmapColumn) times = smap_column_new (name, SMAP_COLUMN_TEXT);
  gboolean has_time = FALSE;
  for (guint row = 0; row < smap_column_length (text); row++) {
    const char *time =
        smap_column_is_missing (typed, row) ? NULL : time_of_date (smap_column_text (text, row));
    smap_column_append_text (times, time);
    has_time |= time != NULL;
  }
  if (has_time)
    g_ptr_array_add (columns, g_steal_pointer (&times));
}

static void
keep_loose_text (const Survey *survey, SmapColumn *typed, GPtrArray *columns, const GArray *batches,
                 SmapJob *job)
{
  const Kind *kind = survey->kind;
  guint n_rows = smap_column_length (typed), n_loose = 0, first = 0;
  for (guint row = 0; row < n_rows; row++) {
    const char *text = smap_column_text (survey->text, row);
    if (!smap_column_is_missing (typed, row) && isnan (kind->parse (text, kind->usual)) &&
        isnan (kind->parse (text, kind->other)) && n_loose++ == 0)
      first = row;
  }
  if (n_loose == 0)
    return;
  g_autofree char *name = spare_name (columns, "original_", smap_column_name (typed));
  g_autofree char *place = batches_describe_row (batches, first);
  g_autofree char *value = smap_column_format (typed, first);
  smap_job_warn (
      job, "%s: the %s '%s' is read as %s (%u such in all); the column '%s' has the text", place,
      smap_column_name (typed), smap_column_text (survey->text, first), value, n_loose, name);
  g_ptr_array_add (columns, smap_column_take (survey->text, name, NULL, n_rows));
}

static void
choose_kind (Survey *survey, const GArray *batches)
{
  take_survey (survey, &numbers, batches);
  guint n_bad_numbers = survey->n_bad;
  if (survey->n_bad == 0 && g_strv_contains (numbers.fields, smap_column_name (survey->text)))
    return;
  if (survey->n_good <= survey->n_bad) {
    take_survey (survey, &dates, batches);
  } else if (n_bad_numbers > 0 && g_strv_contains (dates.fields, smap_column_name (survey->text))) {
    /* Among dates, 2020 is one too. */
    take_survey (survey, &dates, batches);
    if (survey->n_bad >= n_bad_numbers)
      take_survey (survey, &numbers, batches);
  }
}

void
column_types_settle (GPtrArray *columns, const gboolean *is_text, const GArray *batches,
                     SmapJob *job)
{
  g_autofree Survey *surveys = g_new0 (Survey, columns->len);
  g_autofree guint8 *shown_in_file = g_malloc0 (batches->len);
  guint n_columns = columns->len;
  for (guint i = 0; i < n_columns; i++) {
    Survey *survey = surveys + i;
    if (is_text[i]) {
      column_clear_missing_marks ((SmapColumn **) columns->pdata + i);
      continue;
    }
    *survey = (Survey){ .text = columns->pdata[i], .shown = g_malloc (batches->len) };
    choose_kind (survey, batches);
    if (!accept (survey, batches, job))
      g_clear_pointer (&survey->shown, g_free);
    for (guint b = 0; survey->shown && b < batches->len; b++)
      shown_in_file[b] |= survey->shown[b];
  }
  for (guint i = 0; i < n_columns; i++)
    if (surveys[i].shown) {
      g_autoptr (SmapColumn) typed = convert (surveys + i, batches, shown_in_file, job);
      columns->pdata[i] = surveys[i].kind == &numbers ? numbers_as_dates (typed, batches, job)
                                                      : smap_column_ref (typed);
      if (surveys[i].kind == &dates)
        keep_times (surveys[i].text, typed, columns);
      if (surveys[i].loosely)
        keep_loose_text (surveys + i, typed, columns, batches, job);
      smap_column_unref (surveys[i].text);
      g_free (surveys[i].shown);
    }
}
