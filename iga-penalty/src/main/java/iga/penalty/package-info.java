/** The built-in boundary penalties. */
@NullMarked
package iga.penalty;

import org.jspecify.annotations.NullMarked;
