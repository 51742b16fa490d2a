/* Tells how much of the whole is in view: of the frame, and of the records. It is blank while all
 * is. Its label's widget name is "extent". */
#pragma once

#include "canvas.h"

GtkWidget *extent_new (Canvas *canvas);
