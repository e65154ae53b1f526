/** The field table, the query tree, and the ports that a search engine implements. */
@NullMarked
package it.leggio.catalog;

import org.jspecify.annotations.NullMarked;
