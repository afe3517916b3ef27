/** Turns a method into a plan: meshes, degrees, and plugins in place of names. */
@NullMarked
package iga.engine.solve.plan;

import org.jspecify.annotations.NullMarked;
