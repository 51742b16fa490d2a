/* Columns, tables, matrices and models as stored bytes. Each may be NULL. */
#pragma once

#include "packed.h"

void packed_put_column (GString *bytes, SmapColumn *column);
void packed_put_table (GString *bytes, SmapTable *table);
void packed_put_matrix (GString *bytes, SmapMatrix *matrix);
void packed_put_model (GString *bytes, SmapModel *model);

SmapColumn *packed_next_column (Packed *packed);
SmapTable *packed_next_table (Packed *packed);
SmapMatrix *packed_next_matrix (Packed *packed);
SmapModel *packed_next_model (Packed *packed);
