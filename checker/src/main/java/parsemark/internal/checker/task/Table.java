package parsemark.internal.checker.task;

import java.util.List;
import parsemark.internal.checker.explain.Argument;

/** Plain notation under headings, for a page or a solution sheet. A cell may hold several lines. */
public record Table(List<? extends Argument> header, List<List<String>> rows) {}
