/** Weak forms: K and M as lists of terms, and the equations that list them. */
@NullMarked
package iga.engine.form;

import org.jspecify.annotations.NullMarked;
