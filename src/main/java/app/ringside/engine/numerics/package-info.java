/** Optimisers, quadrature, the normal law and seeded random streams. */
@NullMarked
package app.ringside.engine.numerics;

import org.jspecify.annotations.NullMarked;
