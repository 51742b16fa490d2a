/* Numbers and dates as people and spreadsheets write them. Each function returns NaN for text that
 * is no such value in that notation. */
#pragma once

#include "smap.h"

/* Takes "$1,234.00", "(12)", "1.234,5 €" and "12%", but not "007", which is a code. */
double number_from_text (const char *text, SmapNotation notation);

/* Days since 1970, from "2020-03-04", "3/4/20", "4 March 2020" and the like. A time is ignored. */
double date_from_text (const char *text, SmapNotation notation);

/* The same from 20200304, or from a spreadsheet's serial number such as 43894. */
double date_from_number (double number);

/* The time of day in a text that is a date; NULL if there is none, or it is midnight. */
const char *time_of_date (const char *text);

/* Looser readings, for the columns whose names say what they hold. */

/* The first day of "2020", "2020-03" or "Mar 2020"; also what date_from_number() takes. */
double date_from_period (const char *text, SmapNotation notation);

/* The first year in "FY2019", "2019-20" or "1987 Jul-Aug". */
double year_from_text (const char *text, SmapNotation notation);

/* Takes "CHF 300", "$1.2M", "50k" and "12*". */
double amount_from_text (const char *text, SmapNotation notation);
