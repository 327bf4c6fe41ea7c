package parsemark.internal.checker.notation.shape;

import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.notation.text.Span;

/** A rule and the text that it was read from. */
public record WrittenRule(Rule rule, Span span) {}
