/** The Patience analysis: how long callers wait before they hang up. */
@NullMarked
package app.ringside.analysis.internal.patience;

import org.jspecify.annotations.NullMarked;
