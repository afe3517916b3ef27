/** Finds plugins, and keeps the faults of one from passing as the library's. */
@NullMarked
package iga.engine.plugin;

import org.jspecify.annotations.NullMarked;
