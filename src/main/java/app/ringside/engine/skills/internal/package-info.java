/** Staffing several queues with shared agents. These types may change. */
@NullMarked
package app.ringside.engine.skills.internal;

import org.jspecify.annotations.NullMarked;
