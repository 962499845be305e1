/** Stored files whose classes are not part of the released interface. */
@NullMarked
package app.ringside.project.internal;

import org.jspecify.annotations.NullMarked;
