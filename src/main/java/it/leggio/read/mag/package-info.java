/** Reads MAG 1.5 to 2.0.1 as it is found, valid or not, into the model. */
@NullMarked
package it.leggio.read.mag;

import org.jspecify.annotations.NullMarked;
