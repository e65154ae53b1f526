/** Finds the files that grants name, and makes and keeps scaled copies of images. */
@NullMarked
package it.leggio.media;

import org.jspecify.annotations.NullMarked;
