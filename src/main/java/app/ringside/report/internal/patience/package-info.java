/** Presents patience and repeat calls. */
@NullMarked
package app.ringside.report.internal.patience;

import org.jspecify.annotations.NullMarked;
