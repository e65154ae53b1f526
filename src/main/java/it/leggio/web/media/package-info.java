/** Sends the files and pictures that the access policy grants. */
@NullMarked
package it.leggio.web.media;

import org.jspecify.annotations.NullMarked;
