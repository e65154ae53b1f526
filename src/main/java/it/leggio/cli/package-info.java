/** The {@code leggio} command. Only {@code serve} and {@code demo} start Quarkus. */
@NullMarked
package it.leggio.cli;

import org.jspecify.annotations.NullMarked;
