/** Checks that a plugin keeps the contract of its interface, for use from any test framework. */
@NullMarked
package iga.api.check;

import org.jspecify.annotations.NullMarked;
