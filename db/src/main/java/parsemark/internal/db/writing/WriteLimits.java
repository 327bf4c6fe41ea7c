package parsemark.internal.db.writing;

import java.time.Duration;

/**
 * How long one write to an H2 file may take.
 *
 * @param slow after this time it is reported, and new writes are refused until it ends
 * @param stuck after this time it is given up, and the file is opened again
 * @param reopening if that takes longer than this, the process is given up
 */
public record WriteLimits(Duration slow, Duration stuck, Duration reopening) {
  public static final WriteLimits USUAL =
      new WriteLimits(Duration.ofSeconds(20), Duration.ofSeconds(60), Duration.ofSeconds(60));
}
