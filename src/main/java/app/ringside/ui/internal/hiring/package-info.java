/** The editor of Hiring's classes. */
@NullMarked
package app.ringside.ui.internal.hiring;

import org.jspecify.annotations.NullMarked;
