package parsemark.internal.checker.task;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names something that one task hands on and later ones build upon, such as the FOLLOW sets. Each
 * family declares the work that it gives, in the engine's own types. A row that was not asked for,
 * or from which nothing may be carried, holds the reference.
 *
 * @param <T> what a {@link StudentWork} holds under this name
 */
public final class Work<T> {
  /**
   * An answer on which other tasks may be based, handed on only when it is good enough for that.
   */
  public static final Work<Subject> SUBJECT = named("subject");

  private final String name;
  private final boolean onlyFromAbove;
  private final List<Work<?>> sources;
  private final @Nullable Function<StudentWork, Optional<Earlier<T>>> derivation;

  private Work(
      String name,
      boolean onlyFromAbove,
      List<Work<?>> sources,
      @Nullable Function<StudentWork, Optional<Earlier<T>>> derivation) {
    this.name = name;
    this.onlyFromAbove = onlyFromAbove;
    this.sources = sources;
    this.derivation = derivation;
  }

  /** Work that a task gets wherever on the sheet it was done. */
  public static <T> Work<T> named(String name) {
    return new Work<>(name, false, List.of(), null);
  }

  /** Work that a sheet may ask for again and again, so that a task gets the nearest above it. */
  public static <T> Work<T> fromAbove(String name) {
    return new Work<>(name, true, List.of(), null);
  }

  /**
   * Work that the method gives from other work, where the sheet does not ask for it.
   *
   * @param derivation the result of {@link StudentWork#own}
   * @param sources all other work that the derivation looks at
   */
  public static <T> Work<T> derived(
      String name, Function<StudentWork, Optional<Earlier<T>>> derivation, Work<?>... sources) {
    return new Work<>(name, false, List.of(sources), derivation);
  }

  /** Whether a task that needs this goes without it when it is given further down the sheet. */
  public boolean isOnlyFromAbove() {
    return onlyFromAbove;
  }

  /** This and all that it is derived from. */
  Stream<Work<?>> withSources() {
    return Stream.concat(Stream.of(this), sources.stream().flatMap(Work::withSources));
  }

  Optional<Earlier<T>> in(StudentWork student) {
    return derivation == null ? student.answered(this) : derivation.apply(student);
  }

  @Override
  public String toString() {
    return name;
  }
}
