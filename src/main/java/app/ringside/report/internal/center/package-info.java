/** How a center works, as a section. */
@NullMarked
package app.ringside.report.internal.center;

import org.jspecify.annotations.NullMarked;
