/** The options that state a problem and a method, turned into the library's values. */
@NullMarked
package iga.cli.problem;

import org.jspecify.annotations.NullMarked;
