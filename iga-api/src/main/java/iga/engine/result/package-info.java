/** What the implementations of the result interfaces share. */
@NullMarked
package iga.engine.result;

import org.jspecify.annotations.NullMarked;
