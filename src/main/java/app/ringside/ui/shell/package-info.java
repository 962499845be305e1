/** The window: navigation, menus, the filter, the status bar and the themes. */
@NullMarked
package app.ringside.ui.shell;

import org.jspecify.annotations.NullMarked;
