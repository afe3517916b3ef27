/** How a study measures errors: against a closed form or a finer solution, and beside what rounding alone would give. */
@NullMarked
package iga.engine.study;

import org.jspecify.annotations.NullMarked;
