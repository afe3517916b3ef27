/** Reading text as people save it, and quoting it back in messages. */
@NullMarked
package iga.cli.text;

import org.jspecify.annotations.NullMarked;
