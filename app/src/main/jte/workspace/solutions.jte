@import static parsemark.internal.app.layout.Words.say
@import java.net.URLEncoder
@import java.nio.charset.StandardCharsets
@import java.util.List
@import parsemark.internal.app.drawing.*
@import parsemark.internal.app.layout.*
@import parsemark.internal.app.workspace.*
@import parsemark.internal.exercises.Solution
@param Frame frame
@param PersonalSheet personal
@param List<Solution> solutions
@param boolean staff
@template.layout.page(frame = frame, lead = staff && personal.exercise().document().variants() ? say("workspace.solution.of-original") : say("workspace.solution.heading"), width = "wide", styles = List.of("sheet.css", "drawings.css"), actions = @`
  @template.workspace.onward(personal = personal, showsSolutions = false)
  <a class="button" href="${personal.url("")}">${say("workspace.marked.back")}</a>
`, content = @`
  <div class="workspace">
    <aside aria-label="${say("workspace.reference.label")}">
      @template.workspace.reference(work = Worksheet.solved(personal.exercise()))
    </aside>
    <div class="stack loose">
      @for(int i = 0; i < solutions.size(); i++)
        !{Solution solution = solutions.get(i); var steps = solution.working();}
        <section class="task card stack" id="${Worksheet.anchorOf(solution.id())}">
          <div class="task-head"><h2><span class="task-number">${i + 1}</span> @template.layout.words(message = solution.title())</h2></div>
          <p class="prompt muted small">@template.layout.words(message = solution.prompt())</p>
          @template.workspace.written(text = solution.text(), table = solution.table(), diagram = solution.diagram(), label = Words.text(solution.title()))
          @if(staff)
            !{String download = personal.url("/solution/download?task=" + URLEncoder.encode(solution.id(), StandardCharsets.UTF_8));}
            <div class="actions small">
              <span class="muted">${say("workspace.solution.download")}</span>
              <a class="button small" href="${download}">${say("workspace.solution.text")}</a>
              @if(solution.diagram() != null)
                @if(Drawing.of(solution.diagram()).isPresent())
                  <a class="button small" href="${download + "&format=svg"}">SVG</a>
                @endif
                <a class="button small" href="${download + "&format=graphviz"}">Graphviz</a>
              @endif
            </div>
          @endif
          @if(!steps.isEmpty())
            <details open="${steps.size() <= 12}">
              <summary>${say("workspace.solution.working")}</summary>
              <ol class="working">
                @for(var step : steps.subList(0, Math.min(steps.size(), PageLimits.MAX_STEPS)))
                  <li>
                    <h3>@template.layout.words(message = step.heading())</h3>
                    @for(var line : PageLimits.shortened(step.lines()))
                      <p>@template.layout.words(message = line)</p>
                    @endfor
                    @if(step.table() != null)
                      @template.workspace.table(table = step.table(), label = Words.text(step.heading()))
                    @endif
                  </li>
                @endfor
              </ol>
              @if(steps.size() > PageLimits.MAX_STEPS)
                <p class="hint">${say("workspace.solution.omitted", steps.size() - PageLimits.MAX_STEPS)}</p>
              @endif
            </details>
          @endif
        </section>
      @endfor
    </div>
  </div>
`)
