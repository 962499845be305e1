/** The screen of any analysis, and the places on it that an editor can take. */
@NullMarked
package app.ringside.ui.internal.screen;

import org.jspecify.annotations.NullMarked;
