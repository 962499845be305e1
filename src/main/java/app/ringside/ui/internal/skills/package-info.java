/** The editor of the teams and queues of Skills. */
@NullMarked
package app.ringside.ui.internal.skills;

import org.jspecify.annotations.NullMarked;
