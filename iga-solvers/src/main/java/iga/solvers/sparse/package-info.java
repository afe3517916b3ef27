/** The sparse factorisation of K - &sigma; M: its order, its fronts, its inertia and its solves. */
@NullMarked
package iga.solvers.sparse;

import org.jspecify.annotations.NullMarked;
