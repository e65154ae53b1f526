/** What making derived files is bounded by: disk, memory and outside programs. */
@NullMarked
package it.leggio.media.cache;

import org.jspecify.annotations.NullMarked;
