@import static parsemark.internal.app.layout.Words.say
@import java.util.List
@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.app.workspace.MarkedSheet marked
@template.layout.page(frame = frame, width = "wide", script = "stepper.js", styles = List.of("sheet.css", "marks.css", "drawings.css"), content = @`
  @template.workspace.score(points = marked.points(), most = marked.maxPoints(), facts = @`${say("workspace.example.story")}`)
  @template.workspace.marked(marked = marked)
`)
