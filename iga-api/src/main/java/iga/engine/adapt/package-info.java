/** Meeting a tolerance: error estimates, and the choice of the next degree and mesh. */
@NullMarked
package iga.engine.adapt;

import org.jspecify.annotations.NullMarked;
