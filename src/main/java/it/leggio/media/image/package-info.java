/** Decodes images within a memory budget, keeps them as pyramids of tiles, and cuts pictures out of those. */
@NullMarked
package it.leggio.media.image;

import org.jspecify.annotations.NullMarked;
