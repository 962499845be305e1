/** Results as sections of headline, charts and tables, defined once for the screen, the terminal and exported files. */
@NullMarked
package app.ringside.report;

import org.jspecify.annotations.NullMarked;
