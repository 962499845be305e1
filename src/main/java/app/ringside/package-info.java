/** The entry point, which hands over to the window or to a command. */
@NullMarked
package app.ringside;

import org.jspecify.annotations.NullMarked;
