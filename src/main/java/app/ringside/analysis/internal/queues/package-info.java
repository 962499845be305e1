/** The tables that describe queues, as they are read and written. */
@NullMarked
package app.ringside.analysis.internal.queues;

import org.jspecify.annotations.NullMarked;
