/** Measurements that run outside the product, on seeded corpora. */
@NullMarked
package it.leggio.bench;

import org.jspecify.annotations.NullMarked;
