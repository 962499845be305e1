/** The Start screen. */
@NullMarked
package app.ringside.ui.start;

import org.jspecify.annotations.NullMarked;
