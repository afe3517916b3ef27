/**
 * The study of one singular or infinite end, in the logarithm of the distance, where power laws are smooth: which
 * condition can hold there, whether it brings a continuous spectrum, and what it costs to cut it off.
 */
@NullMarked
package iga.engine.unbounded.endpoint;

import org.jspecify.annotations.NullMarked;
