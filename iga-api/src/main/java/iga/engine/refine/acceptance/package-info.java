/** The one check that every answer to a tolerance must pass, and the loop that refines until it does. */
@NullMarked
package iga.engine.refine.acceptance;

import org.jspecify.annotations.NullMarked;
