/** The spectrum of a problem that does not separate. */
@NullMarked
package iga.engine.solve.coupled;

import org.jspecify.annotations.NullMarked;
