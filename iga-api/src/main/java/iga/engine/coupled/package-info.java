/** Problems that do not separate: their matrix-free pencil, its preconditioner, and their results. */
@NullMarked
package iga.engine.coupled;

import org.jspecify.annotations.NullMarked;
