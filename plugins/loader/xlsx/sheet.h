#pragma once

#include "cells.h"

/* A sheet as CSV with a line for each row, less the empty columns at its sides. */
GBytes *sheet_as_csv (Package *package, const char *part, Cells *cells, GError **error);
