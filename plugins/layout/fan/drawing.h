/* The marks of a fan that has been placed. */
#pragma once

#include "colours.h"

/* @text_size is in pixels on the screen, and @pixel is the size of one in the scene. */
void fan_draw (const Fan *fan, const Colours *colours, SmapScene *scene, double text_size,
               double pixel);
