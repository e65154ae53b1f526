package it.leggio.inventory;

import it.leggio.access.Visitor;
import java.io.IOException;
import java.util.List;

/** The only door to the rows. A visitor gets those of the collections that they are staff of, and no others. */
public record Inventory(SheetPort<FileRow> fileSheet, SheetPort<RecordRow> recordSheet) {
    public Rows<FileRow> files(Visitor visitor, RowQuery query, List<Condition> conditions) throws IOException {
        return select(fileSheet, visitor, query, conditions);
    }

    public Rows<RecordRow> records(Visitor visitor, RowQuery query, List<Condition> conditions) throws IOException {
        return select(recordSheet, visitor, query, conditions);
    }

    private static <T extends Line> Rows<T> select(
            SheetPort<T> sheet, Visitor visitor, RowQuery query, List<Condition> conditions) throws IOException {
        Condition theirs = new Condition.Among(FileField.COLLECTION, visitor.collections(), false);
        return new Rows<>(sheet, query, visitor.everywhere() ? SheetPort.ANY : theirs::holds, conditions);
    }
}
