package parsemark.internal.db.erasure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import parsemark.internal.db.Database;
import parsemark.internal.db.schema.Table;
import parsemark.internal.db.sql.StepSize;

/**
 * Does what "on delete cascade" does, in many short transactions. A row goes only after all that it
 * owns, so a deletion that is cut short can begin again from the same row.
 */
public final class SteppedDelete {
  private final Database db;
  private final Runnable beforeStep;
  private final List<RowKey> pending = new ArrayList<>();
  private StepSize size = new StepSize();

  public SteppedDelete(Database db, Runnable beforeStep) {
    this.db = db;
    this.beforeStep = beforeStep;
  }

  /** Deletes a row and all that it owns, but for a last few rows that wait for {@link #flush}. */
  public void add(RowKey owner) {
    for (Table.Child child : owner.table().children()) {
      Map<String, Object> having = new HashMap<>();
      child
          .columns()
          .forEach(
              (its, owners) -> having.put(its, Objects.requireNonNull(owner.key().get(owners))));
      // What the owner also owns directly has gone before, and need not be sought for each row.
      boolean ownsMore =
          child.table().children().stream().anyMatch(next -> !owner.table().owns(next.table()));
      RowKey.forEach(db, child.table(), having, ownsMore ? this::add : this::addAlone);
    }
    addAlone(owner);
  }

  private void addAlone(RowKey row) {
    pending.add(row);
    size.add(row.bytes());
    if (size.isFull()) {
      flush();
    }
  }

  public void flush() {
    if (!pending.isEmpty()) {
      beforeStep.run();
      List<RowKey> rows = List.copyOf(pending);
      db.change(handle -> rows.forEach(row -> row.delete(handle)));
      pending.clear();
      size = new StepSize();
    }
  }
}
