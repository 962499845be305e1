/** What is worked out from a finished forecast: its intervals, groups, handle times and tracking. */
@NullMarked
package app.ringside.engine.forecast.internal.outlook;

import org.jspecify.annotations.NullMarked;
