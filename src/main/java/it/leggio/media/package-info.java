/** Turns the access policy's grants into files, pictures and playable copies. */
@NullMarked
package it.leggio.media;

import org.jspecify.annotations.NullMarked;
