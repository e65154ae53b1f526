/** The data folder: its format version, its lock, and what it keeps that cannot be rebuilt. */
@NullMarked
package it.leggio.store;

import org.jspecify.annotations.NullMarked;
