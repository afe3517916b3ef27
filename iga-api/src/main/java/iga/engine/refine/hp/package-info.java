/**
 * Meets a tolerance on a problem that does not separate, by choosing the degree and a graded mesh for each axis. Start
 * at {@link iga.engine.refine.hp.HpSolve}.
 */
@NullMarked
package iga.engine.refine.hp;

import org.jspecify.annotations.NullMarked;
