package parsemark.internal.checker.notation.tables;

import parsemark.internal.checker.analysis.Ll1Table.Cell;
import parsemark.internal.checker.grammar.Rule;

/** A rule in a cell of an LL(1) table. A student's may belong to another row, or to none. */
public record LlEntry(Cell cell, Rule rule) {}
