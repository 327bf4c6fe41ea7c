package parsemark.internal.checker.explain;

/** A stretch of a worded message: words, or a typeset formula that a page sets apart from them. */
public record Piece(String text, boolean formula) {}
