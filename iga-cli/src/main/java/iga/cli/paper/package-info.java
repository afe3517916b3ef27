/** The tables and figures of Deng and Calo's paper, recomputed and checked against what it prints. */
@NullMarked
package iga.cli.paper;

import org.jspecify.annotations.NullMarked;
