/** How a problem is solved: the discretisation, the plugins, the modes wanted, and the resources to use. */
@NullMarked
package iga.api.method;

import org.jspecify.annotations.NullMarked;
