/** Pictures of results. XChart and AWT start slowly, so nothing here is loaded unless a picture is asked for. */
@NullMarked
package iga.cli.plot;

import org.jspecify.annotations.NullMarked;
