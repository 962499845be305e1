/** The commands. They print the same sections that the screens show. */
@NullMarked
package app.ringside.cli;

import org.jspecify.annotations.NullMarked;
