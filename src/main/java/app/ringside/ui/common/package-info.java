/** What the screens share: the open data, background jobs, dialogs, input fields, and the views of a section. */
@NullMarked
package app.ringside.ui.common;

import org.jspecify.annotations.NullMarked;
