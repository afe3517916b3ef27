/** Plain coordinates on their way to becoming patches: polygons cut into cells, and control points cleared of noise. */
@NullMarked
package iga.engine.shape;

import org.jspecify.annotations.NullMarked;
