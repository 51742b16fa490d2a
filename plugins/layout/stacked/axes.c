#include "axes.h"
#include "common/thematic/scale.h"

typedef struct {
  const Chart *chart;
  const Stack *stack;
  Plot plot;
  SmapProjection seen;
} Axes;

/* The length, in the stack's unit, of what rate_name() names. */
static double
rate_length (const Stack *stack)
{
  double length = stack->step * stack->n_steps;
  if (stack->periods->unit != TIME_IN_DAYS || length < 120)
    return 1;
  return length < 2 * 365 ? DAYS_IN_YEAR / 12 : DAYS_IN_YEAR;
}

const char *
rate_name (const Stack *stack)
{
  if (stack->periods->unit != TIME_IN_DAYS)
    return stack->periods->unit == TIME_IN_YEARS ? "year" : "month";
  return rate_length (stack) > 31 ? "year" : rate_length (stack) > 1 ? "month" : "day";
}

static void
add_text (const Axes *self, SmapPoint point, const char *text, SmapAlign align)
{
  SmapStyle style = { .fill = FAINT_INK,
                      .font_size = MAX (0.95 * self->chart->unit, SMALLEST_TEXT),
                      .align = align };
  page_add_text (self->chart->scene, "axis", point, text, INFINITY, style);
}

static void
add_rule (const Axes *self, SmapPoint from, SmapPoint to, SmapColour colour)
{
  SmapStyle style = { .stroke = colour, .stroke_width = 1, .layer = SMAP_LAYER_GROUND };
  SmapMark *rule = smap_scene_add_path (self->chart->scene, &style);
  smap_mark_add_line (rule, (SmapPoint[]){ from, to }, 2);
  smap_mark_identify (rule, "axis", NULL, NULL);
}

static void
add_amount_axis (const Axes *self)
{
  const Plot *plot = &self->plot;
  SmapBox frame = self->chart->frame;
  double width = self->stack->n_steps > 0
                     ? plot->step_width * rate_length (self->stack) / self->stack->step
                     : plot->undated.right - plot->undated.left;
  double pixels = self->seen.scale * plot->scale / width; /* for an amount of 1 */
  double gap = MAX (3 * self->chart->unit, (frame.bottom - frame.top) / 9);
  double step = round_number_below (2.4 * gap / pixels);
  double zero = self->seen.offset.y + self->seen.scale * frame.bottom;
  double first = MAX (0, ceil ((zero - frame.bottom - 0.5) / (pixels * step)));
  for (int i = 0; zero - (first + i) * step * pixels >= frame.top && i < 20; i++) {
    double value = (first + i) * step, y = frame.bottom - value * pixels / self->seen.scale;
    g_autofree char *text = format_short (value);
    add_text (self, (SmapPoint){ frame.left - 0.45 * self->chart->unit, zero - value * pixels },
              text, SMAP_ALIGN_RIGHT);
    add_rule (self, (SmapPoint){ frame.left, y }, (SmapPoint){ frame.right, y }, 0xe3e6eaff);
  }
}

static void
add_time_tick (const Axes *self, double time, const char *text)
{
  const Stack *stack = self->stack;
  /* A year's amount stands at its middle, and so does its name. */
  double steps = (time - stack->from) / stack->step + (stack->periods->is_stepped ? 0.5 : 0);
  double x = self->seen.offset.x +
             self->seen.scale * (self->plot.dated.left + steps * self->plot.step_width);
  SmapBox frame = self->chart->frame;
  double unit = self->chart->unit, half = 0.28 * unit * (double) strlen (text);
  if (steps < -1e-9 || steps > stack->n_steps + 1e-9 || x < frame.left - 0.5 ||
      x + half > frame.right + 0.8 * unit)
    return;
  chart_add_patch (self->chart, "axis",
                   (SmapBox){ x - 0.5, frame.bottom, x + 0.5, frame.bottom + 0.35 * unit },
                   FAINT_INK);
  if (!self->stack->periods->any_undated ||
      x + half < self->seen.offset.x + self->seen.scale * self->plot.undated.left)
    add_text (self, (SmapPoint){ x, frame.bottom + 1.05 * unit }, text, SMAP_ALIGN_CENTRE);
}

/* Ticks @gap or more apart between @from and @to, on days, months or years. */
static void
add_time_ticks (const Axes *self, double from, double to, double gap)
{
  static const char *const months[] = { "Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                        "Jul", "Aug", "Sep", "Oct", "Nov", "Dec" };
  static const int strides[] = { 1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000, 12000, 60000 };
  TimeUnit unit = self->stack->periods->unit;
  if (unit == TIME_IN_DAYS && gap < 14) {
    GDate date;
    for (int day = (int) from; day <= to && day_to_date (day, &date); day += (int) ceil (gap)) {
      g_autofree char *text =
          g_strdup_printf ("%d %s", g_date_get_day (&date), months[g_date_get_month (&date) - 1]);
      add_time_tick (self, day, text);
    }
    return;
  }
  double month = unit == TIME_IN_DAYS ? DAYS_IN_YEAR / 12 : month_to_time (1, unit);
  guint choice = unit == TIME_IN_YEARS ? 4 : 0;
  while (choice + 1 < G_N_ELEMENTS (strides) &&
         strides[choice] * month < gap * (strides[choice] < 12 ? 1.3 : 0.8))
    choice++;
  int stride = strides[choice];
  for (int at = time_to_month (from, unit) / stride * stride; at <= time_to_month (to, unit);
       at += stride) {
    g_autofree char *text = stride < 12 ? g_strdup_printf ("%s %d", months[at % 12], at / 12)
                                        : g_strdup_printf ("%d", at / 12);
    add_time_tick (self, month_to_time (at, unit), text);
  }
}

static void
add_time_axis (const Axes *self)
{
  const Stack *stack = self->stack;
  SmapBox frame = self->chart->frame, column = self->plot.undated;
  if (stack->n_steps > 0) {
    double pixel = stack->step / (self->plot.step_width * self->seen.scale);
    double left = self->seen.offset.x + self->seen.scale * self->plot.dated.left;
    add_time_ticks (self, stack->from + MAX (0, frame.left - left) * pixel,
                    stack->from + MIN ((frame.right - left) * pixel, stack->n_steps * stack->step),
                    5 * self->chart->unit * pixel);
  }
  double x = self->seen.offset.x + self->seen.scale * (column.left + column.right) / 2;
  if (stack->periods->any_undated && x > frame.left && x < frame.right)
    add_text (self, (SmapPoint){ x, frame.bottom + 1.05 * self->chart->unit }, "no date",
              SMAP_ALIGN_CENTRE);
}

/* Equal areas are equal amounts in the graph and in the column, which is made wide enough not to
 * tower over the graph. */
static Plot
divide (const Stack *stack, SmapBox frame, double unit)
{
  double peak = 0, undated = stack_height (stack, stack->n_steps);
  for (guint step = 0; step < stack->n_steps; step++)
    peak = MAX (peak, stack_height (stack, step));
  double width = frame.right - frame.left, column = 0, gap = 0;
  if (stack->n_steps == 0) {
    column = width;
  } else if (stack->periods->any_undated) {
    column = width * undated / (undated + peak * stack->n_steps);
    column = MIN (MAX (column, 3.6 * unit), 0.6 * width);
    gap = MIN (unit, 0.05 * width);
  }
  Plot plot = { frame, frame, .step_width = (width - column - gap) / MAX (stack->n_steps, 1) };
  plot.dated.right -= column + gap;
  plot.undated.left = frame.right - column;
  double tallest = MAX (peak > 0 ? peak / plot.step_width : 0, undated > 0 ? undated / column : 0);
  plot.scale = 0.97 * (frame.bottom - frame.top) / tallest;
  return plot;
}

Plot
plot_begin (Chart *chart, const Stack *stack)
{
  chart->frame.left += 3.4 * chart->unit;
  chart->frame.top += 0.3 * chart->unit;
  chart->frame.bottom -= 1.8 * chart->unit;
  SmapBox frame = chart_finish (chart);
  Axes axes = { chart, stack, divide (stack, frame, chart->unit),
                smap_scene_projection_through (chart->scene, smap_scene_camera (chart->scene)) };
  add_amount_axis (&axes);
  add_time_axis (&axes);
  return axes.plot;
}
