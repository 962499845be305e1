/** The inspect command: how the files were read. */
@NullMarked
package app.ringside.analysis.internal.inspect;

import org.jspecify.annotations.NullMarked;
