package parsemark.internal.checker.task.cause;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.analysis.Budget;

class CauseGraphTest {
  /** Each edge is a source and its effect, such as "ab". */
  private static CauseGraph<String> graph(String... edges) {
    CauseGraph<String> graph = new CauseGraph<>();
    Stream.of(edges).forEach(edge -> graph.add(edge.substring(1), edge.substring(0, 1)));
    return graph;
  }

  private static String causes(CauseGraph<String> graph, String faults) {
    return faults
        .chars()
        .mapToObj(Character::toString)
        .map(graph::causeOf)
        .collect(Collectors.joining());
  }

  @Test
  void causesThatAreTracedTogetherGetTheirNearestEffects() {
    CauseGraph<String> together = graph("ab", "bc", "dc");
    together.trace(List.of("a", "d"));
    CauseGraph<String> inTurn = graph("ab", "bc", "dc");
    inTurn.trace(List.of("a"));
    inTurn.trace(List.of("d"));

    assertThat(causes(together, "abcd")).isEqualTo("aadd");
    assertThat(causes(inTurn, "abcd")).isEqualTo("aaad");
  }

  @Test
  void theEarliestFaultOfATopmostCycleIsItsCause() {
    CauseGraph<String> graph = graph("ab", "ba", "cd", "dc", "da");
    graph.traceRest(List.of("a", "b", "c", "d"));

    assertThat(causes(graph, "abcd")).isEqualTo("cccc");
  }

  @Test
  void aFaultThatIsInsistedOnEndsAChain() {
    CauseGraph<String> graph = graph("ab", "bc");
    graph.insistOn("b");
    graph.trace(List.of("a"));
    graph.trace(List.of("b"));

    assertThat(causes(graph, "abc")).isEqualTo("abb");
  }

  @Test
  void faultsThatDoNotShowArePassedOver() {
    CauseGraph<String> unseen = graph("xy", "ya", "xb");
    unseen.traceUnseen("x", "ab"::contains, Budget.forRequest("The test"));
    CauseGraph<String> chain = graph("ax", "xb", "bc");
    chain.trace(List.of("a"));

    assertThat(causes(unseen, "ab")).isEqualTo("bb");
    assertThat(chain.links("abc"::contains)).containsEntry("b", "a").containsEntry("c", "b");
  }

  @Test
  void noCauseFollowsFromAnother() {
    Random random = new Random(1);
    List<Integer> faults = IntStream.range(0, 9).boxed().toList();
    for (int round = 0; round < 300; round++) {
      List<List<Integer>> sources =
          faults.stream()
              .map(
                  fault ->
                      faults.stream()
                          .filter(other -> !other.equals(fault) && random.nextInt(7) == 0)
                          .toList())
              .toList();
      CauseGraph<Integer> graph = CauseGraph.of(faults, sources::get);
      for (int fault : faults) {
        Set<Integer> before = new HashSet<>(Set.of(fault));
        faults.forEach(
            step -> List.copyOf(before).forEach(each -> before.addAll(sources.get(each))));
        List<Integer> causes =
            before.stream().filter(each -> graph.causeOf(each).equals(each)).toList();
        assertThat(causes).as("%s", sources).contains(graph.causeOf(fault));
        if (causes.contains(fault)) {
          assertThat(causes).as("%s", sources).hasSize(1);
        }
      }
    }
  }
}
