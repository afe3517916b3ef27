/** What comes back. The library implements the interfaces here, and may add to them. Any thread may use a result. */
@NullMarked
package iga.api.result;

import org.jspecify.annotations.NullMarked;
