/** How long callers wait before hanging up: survival and hazard curves, and the frailty model of repeat calls. */
@NullMarked
package app.ringside.engine.patience;

import org.jspecify.annotations.NullMarked;
