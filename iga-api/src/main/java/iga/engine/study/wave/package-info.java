/** Central differences in time, on the K and M of any second-order problem. */
@NullMarked
package iga.engine.study.wave;

import org.jspecify.annotations.NullMarked;
