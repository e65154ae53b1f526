/** Walks {@code stru} to sequences of pages and tracks, across records. */
@NullMarked
package it.leggio.structure;

import org.jspecify.annotations.NullMarked;
