/** The editor of Plan's grid. */
@NullMarked
package app.ringside.ui.internal.plan;

import org.jspecify.annotations.NullMarked;
