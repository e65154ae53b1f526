/** Turns failures into designed pages for readers and problem documents for programs. */
@NullMarked
package it.leggio.web.errors;

import org.jspecify.annotations.NullMarked;
