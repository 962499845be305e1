/** The Skills analysis: which teams serve several queues. */
@NullMarked
package app.ringside.analysis.internal.skills;

import org.jspecify.annotations.NullMarked;
