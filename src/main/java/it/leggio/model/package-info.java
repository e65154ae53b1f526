/** A MAG record as immutable values. An absent text is empty, an absent number is null. */
@NullMarked
package it.leggio.model;

import org.jspecify.annotations.NullMarked;
