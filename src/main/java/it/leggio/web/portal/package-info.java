/** The public pages. Each template gets view records, which hold all that it shows. */
@NullMarked
package it.leggio.web.portal;

import org.jspecify.annotations.NullMarked;
