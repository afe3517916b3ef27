/** Meeting a tolerance: what the ways of refining a mesh share. */
@NullMarked
package iga.engine.refine;

import org.jspecify.annotations.NullMarked;
