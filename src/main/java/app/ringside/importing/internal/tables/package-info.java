/** Reads the small tables that go with the calls, such as a need or a list of people, by a declaration of their columns. */
@NullMarked
package app.ringside.importing.internal.tables;

import org.jspecify.annotations.NullMarked;
