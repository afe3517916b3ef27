/** Geometry files. */
@NullMarked
package iga.cli.geometry;

import org.jspecify.annotations.NullMarked;
