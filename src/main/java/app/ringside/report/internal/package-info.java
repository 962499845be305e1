/** Parts of reports that other packages of Ringside use. */
@NullMarked
package app.ringside.report.internal;

import org.jspecify.annotations.NullMarked;
