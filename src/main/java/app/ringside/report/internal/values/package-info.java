/** Numbers and words as reports write them. The public types of reports rest on these. */
@NullMarked
package app.ringside.report.internal.values;

import org.jspecify.annotations.NullMarked;
