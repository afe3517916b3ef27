/** Numbers of 32 digits. The plugin interfaces use them too, so this package depends on no other. */
@NullMarked
package iga.engine.arithmetic;

import org.jspecify.annotations.NullMarked;
