package parsemark.internal.app.grading;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Supplier;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.VariantStore;
import parsemark.internal.db.catalog.VariantStore.Variant;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.StoredDocuments;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.variants.Variants;

/** Caches compiled exercises. Revisions and variants never change, so nothing goes stale. */
final class ExerciseCache {
  private static final long NO_VARIANT = 0;
  private static final int BYTES_PER_CHARACTER = 100;

  private final Database db;

  /** The weight is a guess, as an automaton may dwarf its grammar; soft values cover the rest. */
  private final Cache<Key, Exercise> cache =
      Caffeine.newBuilder()
          .maximumWeight(Runtime.getRuntime().maxMemory() / 4)
          .<Key, Exercise>weigher((key, exercise) -> weight(exercise))
          .softValues()
          .executor(Runnable::run)
          .build();

  private record Key(long exerciseId, int revision, long variantId) {}

  ExerciseCache(Database db) {
    this.db = db;
  }

  private static int weight(Exercise exercise) {
    return BYTES_PER_CHARACTER * Math.min(exercise.document().toJson().length(), 100_000);
  }

  Exercise revision(long exerciseId, int revision) {
    return get(new Key(exerciseId, revision, NO_VARIANT), () -> document(exerciseId, revision));
  }

  ExerciseDocument document(long exerciseId, int revision) {
    return StoredDocuments.read(
        db.read(handle -> ExerciseStore.document(handle, exerciseId, revision))
            .orElseThrow(Catalog::noSuchExercise));
  }

  /**
   * A revision on the grammar of a variant, which may have been made from another revision. Inputs
   * that have to be drawn for it are stored, so that no upgrade changes them.
   */
  Exercise variant(long exerciseId, int revision, long variantId) {
    Exercise shared = revision(exerciseId, revision);
    return get(
        new Key(exerciseId, revision, variantId),
        () -> {
          Variant last = db.read(handle -> VariantStore.asOf(handle, variantId, revision));
          if (last.revision() == revision) {
            return StoredDocuments.read(last.document());
          }
          Variant first = db.read(handle -> VariantStore.get(handle, variantId));
          ExerciseDocument carried = carry(exerciseId, first, shared);
          if (!Variants.hasNewInputs(carried, StoredDocuments.read(first.document()))) {
            return carried;
          }
          String json =
              StoredDocuments.write(last.equals(first) ? carried : carry(exerciseId, last, shared));
          return StoredDocuments.read(
              db.write(handle -> VariantStore.carry(handle, variantId, revision, json)));
        });
  }

  private ExerciseDocument carry(long exerciseId, Variant variant, Exercise revision) {
    return Variants.carryOver(
        StoredDocuments.read(variant.document()),
        document(exerciseId, variant.revision()),
        revision);
  }

  void remember(PublishedExercise published) {
    Key key = new Key(published.stored().id(), published.stored().revision(), NO_VARIANT);
    cache.put(key, published.exercise());
  }

  private Exercise get(Key key, Supplier<ExerciseDocument> document) {
    return cache.get(key, same -> Exercise.of(document.get()));
  }
}
