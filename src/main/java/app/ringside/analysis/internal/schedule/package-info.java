/** The Schedule analysis: the shifts that cover a plan. */
@NullMarked
package app.ringside.analysis.internal.schedule;

import org.jspecify.annotations.NullMarked;
