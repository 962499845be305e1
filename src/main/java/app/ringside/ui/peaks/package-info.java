/** The Peaks screen. */
@NullMarked
package app.ringside.ui.peaks;

import org.jspecify.annotations.NullMarked;
