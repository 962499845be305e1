/** The forecasting models, and their backtest. */
@NullMarked
package app.ringside.engine.forecast.internal.models;

import org.jspecify.annotations.NullMarked;
