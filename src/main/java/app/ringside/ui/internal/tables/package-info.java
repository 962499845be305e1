/** Tables on screen, to browse or to type in. */
@NullMarked
package app.ringside.ui.internal.tables;

import org.jspecify.annotations.NullMarked;
