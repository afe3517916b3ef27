/** The spectrum of a problem that does not separate. */
@NullMarked
package iga.engine.coupled;

import org.jspecify.annotations.NullMarked;
