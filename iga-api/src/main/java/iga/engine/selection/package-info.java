/** Modes that are chosen by value. This lies above the solve, which it asks only for ranges of indices. */
@NullMarked
package iga.engine.selection;

import org.jspecify.annotations.NullMarked;
