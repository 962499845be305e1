/** Immutable call logs and volume tables, the filter over them, and where they came from. */
@NullMarked
package app.ringside.data;

import org.jspecify.annotations.NullMarked;
