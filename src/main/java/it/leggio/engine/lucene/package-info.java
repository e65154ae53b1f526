/** The catalogue's ports over an embedded Lucene index. */
@NullMarked
package it.leggio.engine.lucene;

import org.jspecify.annotations.NullMarked;
