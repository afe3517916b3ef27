/** What the implementations of the result interfaces share. */
@NullMarked
package iga.engine.modes;

import org.jspecify.annotations.NullMarked;
