/** What is worked out from the staffing models: curves and grids over agents and lines. */
@NullMarked
package app.ringside.engine.staffing.internal.curves;

import org.jspecify.annotations.NullMarked;
