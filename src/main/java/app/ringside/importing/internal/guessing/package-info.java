/** Proposes a layout: which columns hold what, judging by their headers and their values. */
@NullMarked
package app.ringside.importing.internal.guessing;

import org.jspecify.annotations.NullMarked;
