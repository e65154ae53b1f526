/** Puts the parts together from the settings, for the commands and the server alike. */
@NullMarked
package it.leggio.library;

import org.jspecify.annotations.NullMarked;
