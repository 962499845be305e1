/** Fits a copula to groups whose counts may be tied, draws from it, and sets it beside the data. */
@NullMarked
package app.ringside.engine.peaks.internal.copula;

import org.jspecify.annotations.NullMarked;
