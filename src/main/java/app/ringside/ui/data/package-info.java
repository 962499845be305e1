/** The Data screen, and opening files from anywhere in the window. */
@NullMarked
package app.ringside.ui.data;

import org.jspecify.annotations.NullMarked;
