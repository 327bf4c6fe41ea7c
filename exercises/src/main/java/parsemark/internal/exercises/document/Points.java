package parsemark.internal.exercises.document;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Adds points up as people do: 0.7 and 0.1 make 0.8. */
public final class Points {
  private Points() {}

  public static <T> double sum(List<T> parts, ToDoubleFunction<T> points) {
    BigDecimal sum = BigDecimal.ZERO;
    for (T part : parts) {
      sum = sum.add(BigDecimal.valueOf(points.applyAsDouble(part)));
    }
    return sum.doubleValue();
  }
}
