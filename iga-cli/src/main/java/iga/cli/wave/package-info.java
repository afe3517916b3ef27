/** What {@code iga wave} reads besides a problem and a method, and what it writes as the wave runs. */
@NullMarked
package iga.cli.wave;

import org.jspecify.annotations.NullMarked;
