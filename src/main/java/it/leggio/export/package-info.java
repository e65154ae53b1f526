/** Records in other people's formats: IIIF manifests and collections, and PDF. */
@NullMarked
package it.leggio.export;

import org.jspecify.annotations.NullMarked;
