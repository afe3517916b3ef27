/** Finds plugins, and keeps the faults of one from passing as the library's. */
@NullMarked
package iga.engine.plugins;

import org.jspecify.annotations.NullMarked;
