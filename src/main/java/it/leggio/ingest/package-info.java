/** Brings the catalogue up to date with folders: scan, compare, read in parallel, commit. */
@NullMarked
package it.leggio.ingest;

import org.jspecify.annotations.NullMarked;
