/** What Ringside keeps for the user between runs. */
@NullMarked
package app.ringside.project;

import org.jspecify.annotations.NullMarked;
