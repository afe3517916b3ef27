/** Takes a problem and a method to a spectrum, by the road that fits. */
@NullMarked
package iga.engine;

import org.jspecify.annotations.NullMarked;
