package parsemark.internal.db.sql;

/** Counts the rows and bytes of one step of a long job, so that the step stays short and small. */
public final class StepSize {
  public static final int MAX_ROWS = 200;

  private static final int MAX_BYTES = 1 << 20;

  private int rows;
  private long bytes;

  public void add(long bytesOfRow) {
    rows++;
    bytes += bytesOfRow;
  }

  public boolean isFull() {
    return rows >= MAX_ROWS || bytes >= MAX_BYTES;
  }
}
