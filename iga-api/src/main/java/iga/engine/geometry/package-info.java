/** The domain: its patches and their maps, and coefficients pulled back to a parametric box. */
@NullMarked
package iga.engine.geometry;

import org.jspecify.annotations.NullMarked;
