/** From a forecast to agents for each interval, and the chance that they are enough. */
@NullMarked
package app.ringside.engine.plan;

import org.jspecify.annotations.NullMarked;
