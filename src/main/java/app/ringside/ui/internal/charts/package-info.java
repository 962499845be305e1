/** A chart on screen, to read, zoom and pick days on. */
@NullMarked
package app.ringside.ui.internal.charts;

import org.jspecify.annotations.NullMarked;
