/** Records what an equation declares. Nothing here knows a domain, a mesh or the values of a coefficient. */
@NullMarked
package iga.engine.declaration;

import org.jspecify.annotations.NullMarked;
