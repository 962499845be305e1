/** The Poisson-gamma day models of Oreshkin, Régnard and L'Ecuyer (2016): how much a day's arrivals vary, and how together. */
@NullMarked
package app.ringside.engine.arrivals;

import org.jspecify.annotations.NullMarked;
