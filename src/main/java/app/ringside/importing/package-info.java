/** Files to data. A {@code Book} streams rows; a {@code Sample} of them gives the {@code Layout}; a builder reads the rest. */
@NullMarked
package app.ringside.importing;

import org.jspecify.annotations.NullMarked;
