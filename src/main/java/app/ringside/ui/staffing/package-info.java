/** The Staffing screen. */
@NullMarked
package app.ringside.ui.staffing;

import org.jspecify.annotations.NullMarked;
