/** Single numbers: those of 32 digits, and those of few. */
@NullMarked
package iga.linalg.arithmetic;

import org.jspecify.annotations.NullMarked;
