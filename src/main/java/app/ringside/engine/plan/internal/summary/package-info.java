/** What is worked out from finished plans: their totals, and queues staffed apart. */
@NullMarked
package app.ringside.engine.plan.internal.summary;

import org.jspecify.annotations.NullMarked;
