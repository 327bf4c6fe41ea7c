package parsemark.internal.checker.notation.grammars;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Warning;

/** What a grammar's author is told about its reading: one warning per code, with its instances. */
public final class Guesses {
  private static final int MAX_LISTED = 12;

  private final Map<String, Set<String>> instances = new LinkedHashMap<>();

  /** Notes an instance under a code, which names an entry of the bundle {@code warnings}. */
  void add(String code, Object instance) {
    instances.computeIfAbsent(code, any -> new LinkedHashSet<>()).add(instance.toString());
  }

  List<Warning> warnings() {
    return instances.entrySet().stream()
        .map(entry -> warning(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static Warning warning(String code, Set<String> instances) {
    return new Warning(
        code, Message.of("warnings." + code, Argument.Series.of(instances, MAX_LISTED)));
  }
}
