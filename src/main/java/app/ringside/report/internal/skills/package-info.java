/** Presents teams and the service that they give each queue. */
@NullMarked
package app.ringside.report.internal.skills;

import org.jspecify.annotations.NullMarked;
