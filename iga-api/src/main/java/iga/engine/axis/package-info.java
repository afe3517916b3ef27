/** The problem on one axis, and the identities that hold at its ends. */
@NullMarked
package iga.engine.axis;

import org.jspecify.annotations.NullMarked;
