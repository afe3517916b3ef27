/** Searches of a function by its bounds on ever smaller boxes, which no feature is too narrow or too far away for. */
@NullMarked
package iga.engine.coefficient.search;

import org.jspecify.annotations.NullMarked;
