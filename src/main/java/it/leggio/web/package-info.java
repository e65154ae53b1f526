/** What every route shares: the open library, the visit, and the headers of every response. */
@NullMarked
package it.leggio.web;

import org.jspecify.annotations.NullMarked;
