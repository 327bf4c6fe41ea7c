package parsemark.internal.app.accounts;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategy;
import java.text.Normalizer;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.web.Problem;
import parsemark.internal.checker.explain.Message;

/** Hashes and checks passwords. */
final class Passwords {
  static final int MIN_LENGTH = 8;
  private static final int MAX_LENGTH = 256;
  private static final int COST = 10;

  /** Each one who waits holds a request thread, and submissions need those too. */
  private static final int MAX_WAITING = 128;

  /** Digests a password beyond bcrypt's 72 bytes first, so that all of it counts. */
  private static final LongPasswordStrategy LONG =
      LongPasswordStrategies.hashSha512(BCrypt.Version.VERSION_2A);

  /** Leaves half of the cores to marking while a whole class signs in. */
  private static final Semaphore CORES =
      new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);

  private Passwords() {}

  /** Why this cannot be a new password, if it cannot. */
  static Optional<Message> objection(String password, String username) {
    if (password.codePointCount(0, password.length()) < MIN_LENGTH) {
      return Optional.of(Message.of("accounts.password.at-least", MIN_LENGTH));
    }
    if (password.length() > MAX_LENGTH) {
      return Optional.of(Message.of("accounts.password.at-most", MAX_LENGTH));
    }
    if (password.equalsIgnoreCase(username)) {
      return Optional.of(Message.of("accounts.password.like-username"));
    }
    return Optional.empty();
  }

  static String hash(String password) {
    return inTurn(() -> BCrypt.with(LONG).hashToString(COST, characters(password)));
  }

  /** Takes as long without a hash as with one, so that time does not tell which names exist. */
  static boolean matches(String password, @Nullable String hash) {
    if (hash == null) {
      hash(password);
      return false;
    }
    BCrypt.Verifyer verifier = BCrypt.verifyer(BCrypt.Version.VERSION_2A, LONG);
    return inTurn(() -> verifier.verify(characters(password), hash).verified);
  }

  /** Keyboards differ in how they compose an accented letter. */
  private static char[] characters(String password) {
    return Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
  }

  private static <T> T inTurn(Supplier<T> work) {
    if (CORES.getQueueLength() >= MAX_WAITING) {
      throw Problem.unavailable(Message.of("accounts.sign-in.busy"));
    }
    CORES.acquireUninterruptibly();
    try {
      return work.get();
    } finally {
      CORES.release();
    }
  }
}
