package parsemark.internal.checker.task.lrtable;

import java.util.Arrays;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrTable;

/** Which row of a student's LR table stands for which row of the reference, one to one. */
final class RowMatching {
  static final int NONE = -1;

  private final int[] referenceRows;
  private final int[] writtenRows;

  RowMatching(LrTable written, LrTable reference) {
    referenceRows = new int[written.rows().size()];
    writtenRows = new int[reference.rows().size()];
    Arrays.fill(referenceRows, NONE);
    Arrays.fill(writtenRows, NONE);
  }

  int referenceOf(int writtenRow) {
    return referenceRows[writtenRow];
  }

  int writtenFor(int referenceRow) {
    return writtenRows[referenceRow];
  }

  boolean areFree(int writtenRow, int referenceRow) {
    return referenceRows[writtenRow] == NONE && writtenRows[referenceRow] == NONE;
  }

  /** Pairs the rows unless one of them is taken. */
  boolean pair(int writtenRow, int referenceRow) {
    boolean free = areFree(writtenRow, referenceRow);
    if (free) {
      referenceRows[writtenRow] = referenceRow;
      writtenRows[referenceRow] = writtenRow;
    }
    return free;
  }

  /** A student's entry in the reference's numbering. A target that stands for no row is NONE. */
  LrAction translate(LrAction written) {
    return written instanceof LrAction.Shift shift
        ? new LrAction.Shift(referenceRows[shift.target()])
        : written;
  }
}
