/** The JSON API. Its names are a promise: docs/api.md lists them. */
@NullMarked
package it.leggio.web.api;

import org.jspecify.annotations.NullMarked;
