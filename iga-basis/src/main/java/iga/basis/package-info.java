/** The built-in basis families. */
@NullMarked
package iga.basis;

import org.jspecify.annotations.NullMarked;
