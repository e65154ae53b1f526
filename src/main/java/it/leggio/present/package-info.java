/** What every door shares when it shows a record: messages, labels and addresses. */
@NullMarked
package it.leggio.present;

import org.jspecify.annotations.NullMarked;
