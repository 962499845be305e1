/** A high percentile of the total calls of several groups, by the copula model of Kim, Kenkel and Brorsen (2009). */
@NullMarked
package app.ringside.engine.peaks;

import org.jspecify.annotations.NullMarked;
