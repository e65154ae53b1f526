/** The IIIF Image and Presentation APIs, version 3. Any origin may read them. */
@NullMarked
package it.leggio.web.iiif;

import org.jspecify.annotations.NullMarked;
