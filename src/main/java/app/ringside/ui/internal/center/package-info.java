/** The Center screen, and the editors of its hours and tables. */
@NullMarked
package app.ringside.ui.internal.center;

import org.jspecify.annotations.NullMarked;
