/** The problem on one axis: its interval, its coefficients and the conditions at its ends. */
@NullMarked
package iga.engine.axis;

import org.jspecify.annotations.NullMarked;
