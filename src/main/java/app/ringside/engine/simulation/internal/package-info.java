/** Centers of several queues and teams, as the simulator takes them. These types may change. */
@NullMarked
package app.ringside.engine.simulation.internal;

import org.jspecify.annotations.NullMarked;
