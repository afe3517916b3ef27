/** The entry point, {@link iga.api.Iga}. */
@NullMarked
package iga.api;

import org.jspecify.annotations.NullMarked;
