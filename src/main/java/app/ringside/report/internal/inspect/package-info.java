/** Presents how the files were read. */
@NullMarked
package app.ringside.report.internal.inspect;

import org.jspecify.annotations.NullMarked;
