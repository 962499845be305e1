/** What describes a center to every engine: when it is open, and how much paid time is off the phones. */
@NullMarked
package app.ringside.engine.center.internal;

import org.jspecify.annotations.NullMarked;
