/** The terms that a penalty adds on the lines of a mesh: faces, breaks, interfaces and the knot lines between them. */
@NullMarked
package iga.engine.discrete.penalty;

import org.jspecify.annotations.NullMarked;
