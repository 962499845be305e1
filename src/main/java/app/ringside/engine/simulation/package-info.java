/** A discrete-event simulator of the center that the staffing formulas describe, and of what they leave out. */
@NullMarked
package app.ringside.engine.simulation;

import org.jspecify.annotations.NullMarked;
