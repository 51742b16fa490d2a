#pragma once

/* Call it first. It only makes the program quicker, and does nothing where it cannot. */
void heap_prepare (void);
