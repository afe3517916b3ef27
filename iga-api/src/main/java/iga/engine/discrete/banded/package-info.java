/** A weak form on one axis as a pair of band matrices, summed to about 32 digits. */
@NullMarked
package iga.engine.discrete.banded;

import org.jspecify.annotations.NullMarked;
