/** Turns a need into shifts, tours and people. It may change in any release. */
@NullMarked
package app.ringside.engine.schedule.internal;

import org.jspecify.annotations.NullMarked;
