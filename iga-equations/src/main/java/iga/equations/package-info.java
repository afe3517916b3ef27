/** Equations, each stated as a weak form on the exported interface alone. */
@NullMarked
package iga.equations;

import org.jspecify.annotations.NullMarked;
