/** Copying and saving what a screen shows. */
@NullMarked
package app.ringside.ui.internal.export;

import org.jspecify.annotations.NullMarked;
