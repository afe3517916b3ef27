/** What is solved: a domain, conditions on its faces, and the coefficients of the operator. */
@NullMarked
package iga.api.problem;

import org.jspecify.annotations.NullMarked;
