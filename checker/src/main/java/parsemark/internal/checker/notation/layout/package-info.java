/** Turns Markdown, LaTeX, HTML, spreadsheet cells and drawings into lines, grids and graphs. */
@NullMarked
package parsemark.internal.checker.notation.layout;

import org.jspecify.annotations.NullMarked;
