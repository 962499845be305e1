/** Writes charts, tables and sections to files and to the clipboard's formats. */
@NullMarked
package app.ringside.report.export;

import org.jspecify.annotations.NullMarked;
