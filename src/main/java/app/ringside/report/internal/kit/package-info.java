/** What every presenter builds its section from. */
@NullMarked
package app.ringside.report.internal.kit;

import org.jspecify.annotations.NullMarked;
