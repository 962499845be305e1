/** The editor of Schedule's roster. */
@NullMarked
package app.ringside.ui.internal.schedule;

import org.jspecify.annotations.NullMarked;
