/* Columns, tables, matrices and models as stored bytes. Each may be NULL. */
#pragma once

#include "stored.h"

void stored_put_column (GString *bytes, SmapColumn *column);
void stored_put_table (GString *bytes, SmapTable *table);
void stored_put_matrix (GString *bytes, SmapMatrix *matrix);
void stored_put_model (GString *bytes, SmapModel *model);

SmapColumn *stored_next_column (Stored *stored);
SmapTable *stored_next_table (Stored *stored);
SmapMatrix *stored_next_matrix (Stored *stored);
SmapModel *stored_next_model (Stored *stored);
