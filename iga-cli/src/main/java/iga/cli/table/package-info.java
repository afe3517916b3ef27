/** Functions from files of two columns, as spreadsheets and instruments save them. */
@NullMarked
package iga.cli.table;

import org.jspecify.annotations.NullMarked;
