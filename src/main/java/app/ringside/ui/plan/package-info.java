/** The Plan screen. */
@NullMarked
package app.ringside.ui.plan;

import org.jspecify.annotations.NullMarked;
