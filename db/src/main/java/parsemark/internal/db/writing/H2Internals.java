package parsemark.internal.db.writing;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/** The private parts of H2 that {@link H2File} needs. An H2 that lacks one fails at the start. */
final class H2Internals {
  private static final Method WRITE_HEADER;
  private static final Field CURRENT_VERSION;
  private static final Field USERS_OF_VERSION;

  static {
    try {
      WRITE_HEADER = RandomAccessStore.class.getDeclaredMethod("writeStoreHeader");
      CURRENT_VERSION = MVStore.class.getDeclaredField("currentTxCounter");
      USERS_OF_VERSION = MVStore.TxCounter.class.getDeclaredField("counter");
    } catch (ReflectiveOperationException changed) {
      throw new LinkageError("This version of H2 cannot be made durable.", changed);
    }
    AccessibleObject.setAccessible(
        new AccessibleObject[] {WRITE_HEADER, CURRENT_VERSION, USERS_OF_VERSION}, true);
  }

  private H2Internals() {}

  static void writeHeader(MVStore store) {
    try {
      WRITE_HEADER.invoke(store.getFileStore());
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("Cannot write the header of the file.", failure);
    }
  }

  /**
   * Whether statements spin. When a rollback fails, H2 can count one user of the store's current
   * version too few. While that count is negative, every statement loops without end as it starts.
   */
  static boolean spins(MVStore store) {
    try {
      Object version = CURRENT_VERSION.get(store);
      // A version that has just been replaced has a negative count by right.
      return USERS_OF_VERSION.getInt(version) < 0 && version.equals(CURRENT_VERSION.get(store));
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(impossible.getMessage(), impossible);
    }
  }

  /** Lets the threads that spin go on. The store frees no more space, so it must be closed. */
  static void endSpinning(MVStore store) {
    try {
      USERS_OF_VERSION.setInt(CURRENT_VERSION.get(store), Integer.MAX_VALUE / 2);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(impossible.getMessage(), impossible);
    }
  }
}
