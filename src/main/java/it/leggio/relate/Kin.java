package it.leggio.relate;

import it.leggio.catalog.Card;
import java.util.List;
import java.util.Map;

/**
 * The records that one record is related to, each in one list only.
 *
 * @param named the record that each {@code dc:relation} names, by its text, where the visitor can find one
 * @param siblings other parts of its first parent
 * @param moreParts whether it has more parts than are listed
 */
public record Kin(
        List<Card> parents,
        List<Card> parts,
        boolean moreParts,
        List<Card> siblings,
        List<Card> similar,
        Map<String, Card> named) {}
