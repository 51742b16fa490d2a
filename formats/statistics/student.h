#pragma once

/* The t within plus and minus which Student's distribution has @confidence. */
double student_reach (double confidence, double freedom);
