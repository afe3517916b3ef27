/** Plain coordinates on their way to becoming patches: polygons cut into cells, and control points cleared of noise. */
@NullMarked
package iga.engine.geometry.build;

import org.jspecify.annotations.NullMarked;
