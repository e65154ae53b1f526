package it.leggio.relate;

import it.leggio.catalog.Card;
import java.util.List;
import java.util.Map;

/** A record's parents and parts. */
record Family(List<Card> parents, List<Card> parts, boolean moreParts, Map<String, Card> named) {}
