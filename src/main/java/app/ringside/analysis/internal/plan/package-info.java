/** The Plan analysis: agents for each interval of the coming days. */
@NullMarked
package app.ringside.analysis.internal.plan;

import org.jspecify.annotations.NullMarked;
