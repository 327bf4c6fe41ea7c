package parsemark.internal.exercises.result;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Symbol;

/**
 * Evidence for a finding: one of a derivation, a viable prefix and a string.
 *
 * @param run the student's machine on the string, up to the step that goes wrong
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonIgnoreProperties(ignoreUnknown = true)
public record WitnessView(
    @Nullable List<List<String>> derivation,
    @Nullable List<String> prefix,
    @Nullable List<String> string,
    @Nullable List<Step> run) {

  public record Step(String stack, String input, Argument action) {}

  static WitnessView of(Witness witness, Conventions conventions) {
    if (witness instanceof Witness.Derivation derivation) {
      return new WitnessView(
          derivation.forms().stream().map(form -> names(form, conventions)).toList(),
          null,
          null,
          null);
    }
    if (witness instanceof Witness.Prefix prefix) {
      return new WitnessView(null, names(prefix.symbols(), conventions), null, null);
    }
    Witness.Input input = (Witness.Input) witness;
    List<Step> run =
        input.run().stream().map(s -> new Step(s.stack(), s.input(), s.action())).toList();
    return new WitnessView(
        null, null, names(input.symbols(), conventions), run.isEmpty() ? null : run);
  }

  private static List<String> names(List<Symbol> symbols, Conventions conventions) {
    return symbols.stream().map(conventions::name).toList();
  }
}
