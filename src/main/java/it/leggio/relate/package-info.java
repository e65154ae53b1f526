/** How records stand to one another: the pieces of a set, wholes and their parts, and records that are alike. */
@NullMarked
package it.leggio.relate;

import org.jspecify.annotations.NullMarked;
