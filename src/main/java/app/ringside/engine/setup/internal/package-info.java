/** A center as a whole, and what its recent calls show of it. */
@NullMarked
package app.ringside.engine.setup.internal;

import org.jspecify.annotations.NullMarked;
