/** One axis: its operator, its space with the end conditions imposed, and its banded pencil. */
@NullMarked
package iga.engine.axis;

import org.jspecify.annotations.NullMarked;
