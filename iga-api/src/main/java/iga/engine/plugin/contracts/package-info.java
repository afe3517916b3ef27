/** The cases that each kind of plugin is tried on, and what must hold in them. */
@NullMarked
package iga.engine.plugin.contracts;

import org.jspecify.annotations.NullMarked;
