/** The Forecast analysis: how many calls will come. */
@NullMarked
package app.ringside.analysis.internal.forecast;

import org.jspecify.annotations.NullMarked;
