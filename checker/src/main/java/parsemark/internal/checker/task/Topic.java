package parsemark.internal.checker.task;

import parsemark.internal.checker.explain.Message;

/** The chapter of a course under which a kind is listed, in the order of a syllabus. */
public enum Topic {
  GRAMMARS,
  TOP_DOWN,
  BOTTOM_UP,
  FINITE_AUTOMATA;

  public Message heading() {
    return Message.of("kinds.topic." + Options.spelling(this));
  }

  /** The heading in English. */
  public String title() {
    return heading().text();
  }
}
