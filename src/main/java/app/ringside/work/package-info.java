/** Progress and cancellation for any long job. */
@NullMarked
package app.ringside.work;

import org.jspecify.annotations.NullMarked;
