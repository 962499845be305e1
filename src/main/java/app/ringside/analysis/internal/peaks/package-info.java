/** The Peaks analysis: how high the volume can go. */
@NullMarked
package app.ringside.analysis.internal.peaks;

import org.jspecify.annotations.NullMarked;
