/** The people needed and available week by week, and the classes that close the gap. It may change in any release. */
@NullMarked
package app.ringside.engine.hiring.internal;

import org.jspecify.annotations.NullMarked;
