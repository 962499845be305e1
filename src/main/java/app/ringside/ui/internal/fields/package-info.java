/** The controls of settings. */
@NullMarked
package app.ringside.ui.internal.fields;

import org.jspecify.annotations.NullMarked;
