@import static parsemark.internal.app.layout.Words.say
@import parsemark.internal.app.drawing.Flaws
@import parsemark.internal.app.workspace.PageLimits
@import parsemark.internal.checker.task.*
@param String text
@param Table table
@param Diagram diagram
@param String label
<%-- An answer as a picture or a table where it has one, and always in plain notation. --%>
@if(diagram != null)
  @template.drawing.automaton(diagram = diagram, flaws = Flaws.NONE, name = label)
@endif
@if(table != null && diagram == null)
  @template.workspace.table(table = table, label = label)
@endif
!{String shown = PageLimits.shortened(text);}
@if(diagram != null || table != null)
  <details><summary>${say("workspace.reading.plain")}</summary><pre data-whole="${shown.equals(text) ? "true" : null}">${shown}</pre></details>
@else
  <pre data-whole="${shown.equals(text) ? "true" : null}">${shown}</pre>
@endif
