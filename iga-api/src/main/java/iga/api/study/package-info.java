/** Studies that solve one problem several ways: convergence under refinement, and methods side by side. */
@NullMarked
package iga.api.study;

import org.jspecify.annotations.NullMarked;
