/** Arithmetic in about 32 digits, for the few sums whose cancellation would otherwise cost the last digits. */
@NullMarked
package iga.engine.arithmetic;

import org.jspecify.annotations.NullMarked;
