/** The subcommands. */
@NullMarked
package iga.cli.command;

import org.jspecify.annotations.NullMarked;
