package parsemark.internal.db;

/** Counts the rows and bytes of one step of a long job, so that the step stays short and small. */
final class StepSize {
  static final int MAX_ROWS = 200;

  private static final int MAX_BYTES = 1 << 20;

  private int rows;
  private long bytes;

  void add(long bytesOfRow) {
    rows++;
    bytes += bytesOfRow;
  }

  boolean isFull() {
    return rows >= MAX_ROWS || bytes >= MAX_BYTES;
  }
}
