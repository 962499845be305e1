/** The Hiring analysis: the classes to hire over the coming year. */
@NullMarked
package app.ringside.analysis.internal.hiring;

import org.jspecify.annotations.NullMarked;
