/** The Patience screen. */
@NullMarked
package app.ringside.ui.patience;

import org.jspecify.annotations.NullMarked;
