/** Turns what cataloguers wrote into values that can be compared: dates, names, codes, links, filing keys. */
@NullMarked
package it.leggio.normalize;

import org.jspecify.annotations.NullMarked;
