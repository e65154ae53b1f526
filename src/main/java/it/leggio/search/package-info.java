/** A reader's search: its state, its syntax, its ranking, and the marks on what it finds. */
@NullMarked
package it.leggio.search;

import org.jspecify.annotations.NullMarked;
