/** Dense arithmetic that the iterative solvers share: blocks of long vectors, and small eigenproblems. */
@NullMarked
package iga.solvers.block;

import org.jspecify.annotations.NullMarked;
