/** The settings that describe the center, which several analyses follow. */
@NullMarked
package app.ringside.analysis.internal.center;

import org.jspecify.annotations.NullMarked;
